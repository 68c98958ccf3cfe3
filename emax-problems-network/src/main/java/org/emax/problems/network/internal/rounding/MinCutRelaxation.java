package org.emax.problems.network.internal.rounding;

import java.util.ArrayList;
import java.util.List;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.rounding.Relaxation;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.internal.Topology;

/**
 * The paper's MC LP. As far as the first stage leaves its terminal joined to the root, a scenario pays for a whole
 * minimum cut, with no credit for the edges already cut. So the value can exceed the optimum, but by at most a factor 2
 * (Golovin, Goyal, Polishchuk, Ravi and Sysikaski). One potential per node stands in for the paper's row per path.
 */
final class MinCutRelaxation implements Relaxation {
    private final MinCut problem;
    private final Topology topology;

    MinCutRelaxation(MinCut problem) {
        this.problem = problem;
        this.topology = new Topology(problem.network());
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        double[] prices = problem.scenarios().get(scenario).prices(problem.elements());
        int[] terminals = problem.terminals(scenario);
        double wholeCut = MinimumCuts.between(topology, prices, terminals, problem.root()).stream()
                .mapToDouble(edge -> prices[edge])
                .sum();
        for (int terminal : terminals) {
            int stillJoined = model.addVariable(1, wholeCut);
            model.addRow(Row.sum(potential(terminal), stillJoined).atLeast(1));
        }
    }

    @Override
    public double provenShare() {
        return 0.5;
    }

    @Override
    public int sharedColumns() {
        return topology.nodeCount();
    }

    /** A node's potential is at most its distance from the root, with the amounts bought as lengths. */
    @Override
    public List<Row> sharedRows() {
        List<Row> rows = new ArrayList<>();
        rows.add(Row.sum(potential(problem.root())).atMost(0));
        for (int node = 0; node < topology.nodeCount(); node++) {
            for (int arc : topology.outgoing(node)) {
                rows.add(Row.sum(potential(node), Topology.edgeOf(arc))
                        .add(potential(topology.head(arc)), -1)
                        .atLeast(0));
            }
        }
        return rows;
    }

    private int potential(int node) {
        return 2 * topology.edgeCount() + node;
    }
}
