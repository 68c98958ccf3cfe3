package org.emax.core.internal.paper;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.emax.api.Ranking;
import org.emax.core.internal.solve.Completion;
import org.emax.core.internal.solve.Run;

/**
 * The plan where no proven rounding applies: buy what the relaxation buys to at least some threshold, largest amounts
 * first while the budgets last, and complete each scenario. It has no factor.
 */
final class ThresholdRounding {
    private static final double[] THRESHOLDS = {0.5, 0.25, 1e-6};

    private final Run run;
    private final Completion completion;
    private final Set<BitSet> tried = new HashSet<>();

    ThresholdRounding(Run run) {
        this.run = run;
        this.completion = new Completion(run);
    }

    /** Offers the run a plan for each threshold, given the amount bought of each element. */
    void offer(double[] bought) {
        BitSet firstStage = run.domain().required();
        int[] largestFirst = Ranking.descending(bought);
        int next = 0;
        for (double threshold : THRESHOLDS) {
            for (; next < bought.length && bought[largestFirst[next]] >= threshold; next++) {
                BitSet grown = (BitSet) firstStage.clone();
                grown.set(largestFirst[next]);
                firstStage = run.domain().admits(grown) ? grown : firstStage;
            }
            if (tried.add(firstStage)) {
                completion.of(firstStage).ifPresent(run::offer);
            }
        }
    }
}
