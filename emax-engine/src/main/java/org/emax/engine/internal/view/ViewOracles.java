package org.emax.engine.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.emax.api.Deadline;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Cut;
import org.emax.api.search.CutOracle;
import org.emax.api.search.Oracles;
import org.emax.api.search.RecourseOracle;
import org.emax.api.search.StagedOracle;

/** A problem's oracles for copies of its scenarios. Only those that are handed their prices carry over. */
record ViewOracles(Oracles inner, IntFunction<ProblemView.Copy> copies) implements Oracles {
    @Override
    public Optional<CoverOracle> coverOracle() {
        return inner.coverOracle().map(oracle -> new CopiedCovers(oracle, copies));
    }

    @Override
    public Optional<CutOracle> cutOracle() {
        return inner.cutOracle().map(oracle -> (scenario, prices, firstStage) -> {
            ProblemView.Copy copy = copies.apply(scenario);
            Cut cut = oracle.cut(copy.source(), times(prices, 1 / copy.scale()), firstStage);
            return times(cut, copy.scale());
        });
    }

    @Override
    public Optional<RecourseOracle> recourseOracle(int scenario) {
        ProblemView.Copy copy = copies.apply(scenario);
        return inner.recourseOracle(copy.source())
                .map(oracle -> query -> oracle.solve(new RecourseOracle.Query(
                                query.held(),
                                times(query.prices(), 1 / copy.scale()),
                                query.gap(),
                                query.wantsValues(),
                                query.share()))
                        .map(found -> new RecourseOracle.Solution(
                                times(found.cut(), copy.scale()),
                                found.perShare().stream()
                                        .map(slope -> slope * copy.scale())
                                        .findAny(),
                                found.isFeasible(),
                                found.rented(),
                                found.values(),
                                found.work())));
    }

    private static Cut times(Cut cut, double factor) {
        return new Cut(cut.constant() * factor, times(cut.savings(), factor));
    }

    private static double[] times(double[] values, double factor) {
        return factor == 1
                ? values
                : Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private record CopiedCovers(CoverOracle oracle, IntFunction<ProblemView.Copy> copies) implements CoverOracle {
        @Override
        public Cover cover(int scenario, double[] prices, boolean withBound) {
            ProblemView.Copy copy = copies.apply(scenario);
            return scaled(oracle.cover(copy.source(), times(prices, 1 / copy.scale()), withBound), copy.scale());
        }

        @Override
        public Cover coverHarder(int scenario, double[] prices, int effort, Deadline deadline) {
            ProblemView.Copy copy = copies.apply(scenario);
            return scaled(
                    oracle.coverHarder(copy.source(), times(prices, 1 / copy.scale()), effort, deadline), copy.scale());
        }

        @Override
        public Optional<double[]> interest(int scenario) {
            return oracle.interest(copies.apply(scenario).source());
        }

        @Override
        public Optional<StagedOracle> staged() {
            return oracle.staged().map(staged -> new CopiedBounds(staged, copies));
        }

        private static Cover scaled(Cover cover, double scale) {
            return new Cover(
                    cover.elements(), cover.cost() * scale, cover.lowerBound() * scale, times(cover.loads(), scale));
        }
    }

    private record CopiedBounds(StagedOracle oracle, IntFunction<ProblemView.Copy> copies) implements StagedOracle {

        @Override
        public List<int[]> sets() {
            return oracle.sets();
        }

        @Override
        public Bound bound(int scenario, double[] prices, double[] rents) {
            ProblemView.Copy copy = copies.apply(scenario);
            Bound found = oracle.bound(copy.source(), times(prices, 1 / copy.scale()), times(rents, 1 / copy.scale()));
            return new Bound(found.lowerBound() * copy.scale(), found.uses(), times(found.loads(), copy.scale()));
        }
    }
}
