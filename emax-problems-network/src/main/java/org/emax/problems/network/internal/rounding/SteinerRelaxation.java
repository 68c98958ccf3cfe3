package org.emax.problems.network.internal.rounding;

import java.util.Arrays;
import org.emax.api.Place;
import org.emax.api.ScenarioModel;
import org.emax.api.rounding.Relaxation;
import org.emax.problems.network.Network;
import org.emax.problems.network.SteinerTree;
import org.emax.problems.network.internal.Topology;

/**
 * The paper's ST LP in cut form. Each terminal sends a unit to the root, first over rented edges and then over bought
 * ones, never back. That is a flow in two copies of the network, with a free one-way step from each node of the rented
 * copy to its twin in the bought copy. A plan need not have this shape, but one at twice its cost does (Dhamdhere, Goyal,
 * Ravi and Singh), so half the value is a bound.
 */
final class SteinerRelaxation implements Relaxation, FlowCuts.Capacities {
    private static final int[] NONE = {};

    private final SteinerTree problem;
    private final int nodes;
    private final int edges;
    private final Topology layers;

    SteinerRelaxation(SteinerTree problem) {
        this.problem = problem;
        this.nodes = problem.network().nodes().size();
        this.edges = problem.elements().size();
        this.layers = layersOf(problem.network());
    }

    /** Bought nodes and edges come first, then rented ones, so an edge's index is its column. The steps come last. */
    private static Topology layersOf(Network network) {
        int nodes = network.nodes().size();
        Network.Builder layers = Network.builder();
        for (int node = 0; node < 2 * nodes; node++) {
            layers.node(Place.named(String.valueOf(node)));
        }
        for (int offset : new int[] {0, nodes}) {
            for (int edge = 0; edge < network.edges().size(); edge++) {
                layers.edge(
                        "", String.valueOf(offset + network.from(edge)), String.valueOf(offset + network.to(edge)), 0);
            }
        }
        for (int node = 0; node < nodes; node++) {
            layers.edge("", String.valueOf(nodes + node), String.valueOf(node), 0);
        }
        return new Topology(layers.build());
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        int[] sources = Arrays.stream(problem.terminals(scenario))
                .map(terminal -> nodes + terminal)
                .toArray();
        model.addSeparator(new FlowCuts(layers, this, sources, problem.root()));
    }

    @Override
    public double provenShare() {
        return 0.5;
    }

    @Override
    public int[] columns(int arc) {
        return Topology.edgeOf(arc) < 2 * edges ? new int[] {Topology.edgeOf(arc)} : NONE;
    }

    @Override
    public boolean isFree(int arc) {
        return layers.tail(arc) >= nodes && layers.head(arc) < nodes;
    }
}
