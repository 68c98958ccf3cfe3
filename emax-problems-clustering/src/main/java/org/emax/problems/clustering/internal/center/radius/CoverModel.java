package org.emax.problems.clustering.internal.center.radius;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.search.SearchContext;

/** Asks the backend whether at most k sets make a cover. */
final class CoverModel {
    /**
     * What the backend found, which may be nothing.
     *
     * @param impossible whether it proved that there is no such cover
     * @param sites the sites of one
     */
    record Verdict(boolean impossible, Optional<int[]> sites) {}

    private CoverModel() {}

    /** Solves the LP, and the integer model too if asked to and the LP leaves the question open. */
    static Verdict decide(ReducedSetCover cover, int most, boolean integer, SearchContext context) {
        int sets = cover.sites.length;
        try (LpModel model = context.backend().open()) {
            IntStream.range(0, sets).forEach(set -> model.addColumn(0, 1, 1));
            Arrays.stream(cover.setsOfNeed)
                    .forEach(holders -> model.addRow(Row.sum(holders).atLeast(1)));
            boolean impossible = model.solveLp(context.deadline()).bound() > most + 1e-6;
            if (impossible || !integer) {
                return new Verdict(impossible, Optional.empty());
            }
            IntStream.range(0, sets).forEach(model::setInteger);
            model.addRow(Row.sum(IntStream.range(0, sets).toArray()).atMost(most));
            // Any cover will do, so the widest gap ends the solve.
            LpSolution solution = model.solveMip(MipOptions.toGap(0.5), context.deadline());
            if (!solution.hasValues()) {
                return new Verdict(solution.outcome() == LpSolution.Outcome.INFEASIBLE, Optional.empty());
            }
            return new Verdict(
                    false,
                    Optional.of(IntStream.range(0, sets)
                            .filter(set -> solution.values()[set] > 0.5)
                            .map(set -> cover.sites[set])
                            .toArray()));
        }
    }
}
