package org.emax.engine.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Scenario;
import org.emax.api.lp.Row;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.scenario.BendersCut;
import org.emax.engine.internal.scenario.Effort;
import org.emax.engine.internal.scenario.Requests;
import org.emax.engine.internal.scenario.ScenarioLayer;

/** For a covering problem, answers whether a first stage leaves every scenario coverable by what is for sale in it. */
public final class Coverage {
    /** A feasibility cut that lacks less than this much of an element may be all rounding. */
    private static final double LEAST_SHORTFALL = 1e-3;

    private final CoveringProblem problem;

    private final ScenarioLayer layer;

    public Coverage(Run run) {
        this.problem = run.problem();
        this.layer = run.layer();
    }

    /** Returns the first stage together with all that the scenario could rent. */
    public BitSet obtainable(int scenario, BitSet firstStage) {
        BitSet held = (BitSet) firstStage.clone();
        Scenario terms = problem.scenarios().get(scenario);
        if (terms.hasRecourse()) {
            double[] prices = terms.prices(problem.elements());
            for (int element = 0; element < prices.length; element++) {
                if (prices[element] < Element.NOT_FOR_SALE) {
                    held.set(element);
                }
            }
        }
        return held;
    }

    /** Returns false if it is proven that these elements do not cover the scenario. */
    public boolean covers(int scenario, BitSet held) {
        Requests.Serve request = new Requests.Serve((BitSet) held.clone(), Effort.PLAIN, 0);
        return !layer.ask(new int[] {scenario}, any -> request).get(0).isImpossible();
    }

    /** Returns the scenarios that no second stage completes after this first stage. */
    public int[] stranded(BitSet firstStage) {
        return stranded(IntStream.range(0, problem.scenarios().size()).toArray(), firstStage);
    }

    /** The same among some scenarios. */
    int[] stranded(int[] among, BitSet firstStage) {
        Requests.IsStranded request = new Requests.IsStranded(firstStage);
        List<Boolean> stranded = layer.ask(among, scenario -> request);
        return IntStream.range(0, among.length)
                .filter(stranded::get)
                .map(index -> among[index])
                .toArray();
    }

    /**
     * Returns rows that every feasible first stage keeps, and that this one, which strands the scenario, breaks: one of
     * the elements that it lacks, and a feasibility cut where the rows give one.
     */
    public List<Row> needs(int scenario, BitSet firstStage, BitSet allowed) {
        Row oneOf = Row.sum(missingOneOf(scenario, firstStage, allowed)).atLeast(1);
        BendersCut cut = layer.ask(new int[] {scenario}, any -> new Requests.Shortfall(firstStage))
                .get(0);
        Row.Builder enough = Row.builder();
        for (int term = 0; term < cut.elements().length; term++) {
            enough.add(cut.elements()[term], cut.savings()[term] / cut.constant());
        }
        return cut.constant() > LEAST_SHORTFALL
                ? List.of(oneOf, enough.atLeast(1 - Tolerances.INTEGRALITY))
                : List.of(oneOf);
    }

    /** Returns whether some second stage completes this first stage. */
    public boolean canComplete(int scenario, BitSet firstStage) {
        return covers(scenario, obtainable(scenario, firstStage));
    }

    /**
     * For a first stage that a scenario cannot complete, returns a minimal set of which every feasible first stage
     * holds at least one element and this one holds none.
     */
    private int[] missingOneOf(int scenario, BitSet firstStage, BitSet allowed) {
        BitSet useless = obtainable(scenario, firstStage);
        int[] candidates =
                allowed.stream().filter(element -> !useless.get(element)).toArray();
        absorb(scenario, useless, candidates, 0, candidates.length);
        return Arrays.stream(candidates)
                .filter(element -> !useless.get(element))
                .toArray();
    }

    /** Grows a set that does not cover by as many of the candidates as keep it so, halving on failure. */
    private void absorb(int scenario, BitSet useless, int[] candidates, int from, int to) {
        Arrays.stream(candidates, from, to).forEach(useless::set);
        if (covers(scenario, useless)) {
            Arrays.stream(candidates, from, to).forEach(useless::clear);
            if (to - from > 1) {
                int middle = (from + to) >>> 1;
                absorb(scenario, useless, candidates, from, middle);
                absorb(scenario, useless, candidates, middle, to);
            }
        }
    }
}
