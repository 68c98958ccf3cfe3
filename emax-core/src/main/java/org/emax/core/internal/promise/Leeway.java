package org.emax.core.internal.promise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emax.api.Amounts;
import org.emax.api.Budget;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.FirstStageRow;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.search.Cut;
import org.emax.api.search.Oracles;
import org.emax.api.search.RecourseOracle;
import org.emax.engine.internal.view.ScaledModel;

/** A problem's rows with second stages that cost nothing, to ask how little of one limit has to be given up. */
final class Leeway implements RowProblem {
    private final CoveringProblem inner;
    private final List<Element> elements;
    private final List<Budget> budgets;
    private final List<Scenario> scenarios;

    /** Takes the problem's elements at the costs to minimise and in any ranges, and the budgets that still hold. */
    Leeway(CoveringProblem inner, List<Element> elements, List<Budget> budgets) {
        this.inner = inner;
        this.elements = List.copyOf(elements);
        this.budgets = List.copyOf(budgets);
        this.scenarios = inner.scenarios().stream().map(this::rentingForNothing).toList();
    }

    private Scenario rentingForNothing(Scenario scenario) {
        return scenario.hasRecourse()
                ? scenario.withPrices(Arrays.stream(scenario.prices(inner.elements()))
                        .map(price -> price < Element.NOT_FOR_SALE ? 0 : price)
                        .toArray())
                : scenario;
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        inner.formulate(scenario, new ScaledModel(model, 0));
    }

    /** Only whether a second stage exists is of interest, so the cut on what it costs is dropped. */
    @Override
    public Oracles oracles() {
        return new Oracles() {
            @Override
            public Optional<RecourseOracle> recourseOracle(int scenario) {
                return inner.oracles()
                        .recourseOracle(scenario)
                        .map(oracle -> query -> oracle.solve(query).map(Leeway.this::forNothing));
            }
        };
    }

    private RecourseOracle.Solution forNothing(RecourseOracle.Solution found) {
        return found.isFeasible()
                ? new RecourseOracle.Solution(
                        new Cut(0, new double[elements.size()]), true, found.rented(), found.values(), found.work())
                : found;
    }

    @Override
    public boolean allowsShortfall() {
        return inner.allowsShortfall();
    }

    @Override
    public String kind() {
        return inner.kind();
    }

    @Override
    public List<Element> elements() {
        return elements;
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public List<Budget> budgets() {
        return budgets;
    }

    @Override
    public List<FirstStageRow> firstStageRows() {
        return inner.firstStageRows();
    }

    @Override
    public BitSet owned() {
        return inner.owned();
    }

    @Override
    public Amounts ownedAmounts() {
        return inner.ownedAmounts();
    }
}
