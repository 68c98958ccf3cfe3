package org.emax.core.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.emax.api.Budget;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Plan;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** A problem whose scenarios are copies of another's, each with its own probability and its whole cost scaled. */
public final class ScenarioCopies implements CoveringProblem {
    /**
     * One copy.
     *
     * @param source the scenario copied
     * @param suffix what its id gains
     * @param probability its chance
     * @param scale the factor on its prices and its service cost, above 0
     */
    public record Copy(int source, String suffix, double probability, double scale) {}

    private final CoveringProblem original;
    private final List<Copy> copies;
    private final List<Scenario> scenarios;

    /** Copies scenarios, each at least once. */
    public ScenarioCopies(CoveringProblem original, List<Copy> copies) {
        this.original = original;
        this.copies = List.copyOf(copies);
        this.scenarios = copies.stream().map(copy -> scenarioOf(original, copy)).toList();
    }

    /** Returns the problem with other probabilities and the same costs. */
    static ScenarioCopies reweighted(CoveringProblem original, IntToDoubleFunction probability) {
        return new ScenarioCopies(
                original,
                IntStream.range(0, original.scenarios().size())
                        .mapToObj(source -> new Copy(source, "", probability.applyAsDouble(source), 1))
                        .toList());
    }

    private static Scenario scenarioOf(CoveringProblem original, Copy copy) {
        Scenario source = original.scenarios().get(copy.source());
        Scenario renamed = source.withId(source.id() + copy.suffix()).withProbability(copy.probability());
        if (copy.scale() == 1 || !source.hasRecourse()) {
            return renamed;
        }
        return source.hasOwnPrices()
                ? renamed.withPrices(Arrays.stream(source.prices(original.elements()))
                        .map(price -> price * copy.scale())
                        .toArray())
                : renamed.withInflation(source.inflation() * copy.scale());
    }

    CoveringProblem original() {
        return original;
    }

    List<Copy> copies() {
        return copies;
    }

    /** Returns a plan in which each copy rents what its source does. */
    public Plan lift(Plan plan) {
        return Plan.of(
                plan.firstStage(),
                copies.stream().map(copy -> plan.secondStage(copy.source())).toList());
    }

    /** Returns a plan for the original in which each scenario follows the copy that is cheapest unscaled. */
    public Plan mapBack(Plan plan) {
        double[] cheapest = new double[original.scenarios().size()];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        List<BitSet> secondStages = new ArrayList<>(Collections.nCopies(cheapest.length, new BitSet()));
        for (int index = 0; index < copies.size(); index++) {
            Copy copy = copies.get(index);
            double unscaled = plan.scenarioCost(this, index) / copy.scale();
            if (unscaled <= cheapest[copy.source()]) {
                cheapest[copy.source()] = unscaled;
                secondStages.set(copy.source(), plan.secondStage(index));
            }
        }
        return Plan.of(plan.firstStage(), secondStages);
    }

    @Override
    public String kind() {
        return original.kind();
    }

    @Override
    public List<Element> elements() {
        return original.elements();
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public List<Budget> budgets() {
        return original.budgets();
    }

    @Override
    public double serviceCost(int scenario, BitSet held) {
        Copy copy = copies.get(scenario);
        return copy.scale() * original.serviceCost(copy.source(), held);
    }

    @Override
    public String explainUncovered(int scenario, BitSet held) {
        return original.explainUncovered(copies.get(scenario).source(), held);
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        Copy copy = copies.get(scenario);
        original.formulate(copy.source(), new ScenarioModel() {
            @Override
            public int addVariable(double upper, double cost) {
                return model.addVariable(upper, copy.scale() * cost);
            }

            @Override
            public void addRow(Row row) {
                model.addRow(row);
            }

            @Override
            public void addSeparator(Separator separator) {
                model.addSeparator(separator);
            }

            @Override
            public boolean prefersExplicitRows() {
                return model.prefersExplicitRows();
            }
        });
    }
}
