package org.emax.tests.models;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;

/** A toy problem for tests to bend: every scenario must hold two different elements. */
class Quorum implements CoveringProblem {
    static final List<Scenario> WEATHER = List.of(
            Scenario.of("wet", 0.6).withInflation(3), Scenario.of("dry", 0.4).withInflation(0.5));

    private final List<Element> elements;
    private final List<Scenario> scenarios;

    Quorum(List<Scenario> scenarios, double... costs) {
        this.scenarios = scenarios;
        this.elements = IntStream.range(0, costs.length)
                .mapToObj(index -> new Element("m" + index, costs[index]))
                .toList();
    }

    Quorum() {
        this(WEATHER, 1, 10, 12, 30);
    }

    @Override
    public String kind() {
        return "quorum";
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
    public double serviceCost(int scenario, BitSet held) {
        return held.cardinality() >= 2 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        model.addRow(atLeast(2));
    }

    Row atLeast(int count) {
        return Row.sum(IntStream.range(0, elements.size()).toArray()).atLeast(count);
    }
}
