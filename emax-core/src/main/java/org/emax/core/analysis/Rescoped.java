package org.emax.core.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emax.api.Budget;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.CutOracle;
import org.emax.api.search.Oracles;

/** A problem with only some of its scenarios, or with their chances or prices changed. What each needs is the same. */
final class Rescoped implements CoveringProblem {
    private final CoveringProblem whole;
    private final int[] kept;
    private final List<Scenario> scenarios;

    private Rescoped(CoveringProblem whole, int[] kept, UnaryOperator<Scenario> change) {
        this.whole = whole;
        this.kept = kept;
        this.scenarios =
                Arrays.stream(kept).mapToObj(whole.scenarios()::get).map(change).toList();
    }

    static CoveringProblem only(CoveringProblem whole, int... kept) {
        return new Rescoped(whole, kept, UnaryOperator.identity());
    }

    static CoveringProblem withEach(CoveringProblem whole, UnaryOperator<Scenario> change) {
        return new Rescoped(whole, IntStream.range(0, whole.scenarios().size()).toArray(), change);
    }

    @Override
    public String kind() {
        return whole.kind();
    }

    @Override
    public List<Element> elements() {
        return whole.elements();
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public double serviceCost(int scenario, BitSet held) {
        return whole.serviceCost(kept[scenario], held);
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        whole.formulate(kept[scenario], model);
    }

    @Override
    public List<Budget> budgets() {
        return whole.budgets();
    }

    @Override
    public String explainUncovered(int scenario, BitSet held) {
        return whole.explainUncovered(kept[scenario], held);
    }

    /** Only the oracles that are handed their prices carry over; the others know the whole problem's scenarios. */
    @Override
    public Oracles oracles() {
        return new Oracles() {
            @Override
            public Optional<CoverOracle> coverOracle() {
                return whole.oracles()
                        .coverOracle()
                        .map(oracle ->
                                (scenario, prices, withBound) -> oracle.cover(kept[scenario], prices, withBound));
            }

            @Override
            public Optional<CutOracle> cutOracle() {
                return whole.oracles()
                        .cutOracle()
                        .map(oracle ->
                                (scenario, prices, firstStage) -> oracle.cut(kept[scenario], prices, firstStage));
            }
        };
    }
}
