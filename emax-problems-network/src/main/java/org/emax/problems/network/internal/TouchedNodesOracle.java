package org.emax.problems.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.search.StagedOracle;
import org.emax.problems.network.SteinerTree;

/**
 * Prices the rows of {@link TouchedNodes} into a dual ascent. A bought arc then also pays for the first purchase at its
 * head and a further one at its tail, and a rented arc earns back a further one at its head. That price is cut to the
 * cheapest rent there, so that no arc costs less than nothing. One thread reuses an instance.
 */
final class TouchedNodesOracle implements StagedOracle {

    /** With more nodes to a terminal, edges are so short that renting one next to it escapes the rows. */
    private static final int MOST_NODES = 30;

    private final SteinerTree problem;
    private final Topology topology;
    private final SteinerSolver.Tools tools;
    private final double[] bought;
    private final double[] cheaper;

    TouchedNodesOracle(SteinerTree problem, Topology topology) {
        this.problem = problem;
        this.topology = topology;
        this.tools = new SteinerSolver.Tools(topology);
        this.bought = new double[topology.arcCount()];
        this.cheaper = new double[topology.arcCount()];
    }

    static boolean helps(Topology topology, double terminals) {
        return topology.nodeCount() <= MOST_NODES * terminals;
    }

    @Override
    public List<int[]> sets() {
        List<int[]> sets = new ArrayList<>(TouchedNodes.edgesByNode(topology));
        sets.set(problem.root(), new int[0]);
        return sets;
    }

    private int first(int node) {
        return topology.edgeCount() + 2 * node;
    }

    private int further(int node) {
        return first(node) + 1;
    }

    @Override
    public Bound bound(int scenario, double[] offered, double[] rents) {
        double[] prices = offered.clone();
        for (int arc = 0; arc < bought.length; arc++) {
            int column = further(topology.head(arc));
            prices[column] = Math.min(prices[column], rents[Topology.edgeOf(arc)]);
        }
        prices[first(problem.root())] = 0;
        prices[further(problem.root())] = 0;
        for (int arc = 0; arc < bought.length; arc++) {
            int edge = Topology.edgeOf(arc);
            bought[arc] = prices[edge] + prices[first(topology.head(arc))] + prices[further(topology.tail(arc))];
            cheaper[arc] = Math.min(bought[arc], rents[edge] - prices[further(topology.head(arc))]);
        }
        int[] terminals = problem.terminals(scenario);
        double bound = tools.ascent().runDirected(problem.root(), terminals, cheaper);
        return new Bound(bound, uses(terminals), loads(terminals, prices));
    }

    /** Counts what a tree on the tight arcs takes. */
    private double[] uses(int[] terminals) {
        double[] slack = tools.ascent().slack();
        double[] lengths = new double[topology.edgeCount()];
        Arrays.setAll(lengths, edge -> cheaper[2 * edge + (slack[2 * edge] == 0 ? 0 : 1)]);
        RootedTree tree = tools.grower().joinPaths(problem.root(), terminals, lengths, slack);
        double[] uses = new double[first(topology.nodeCount())];
        for (int position = 1; position < tree.size(); position++) {
            int node = tree.node(position);
            int arc = tree.entering(node);
            if (cheaper[arc] == bought[arc]) {
                uses[Topology.edgeOf(arc)]++;
                uses[first(node)]++;
                uses[further(topology.tail(arc))]++;
            } else {
                uses[further(node)]--;
            }
        }
        return uses;
    }

    /** An arc that needs some share of what it costs if bought needs that share of each of its three prices. */
    private double[] loads(int[] terminals, double[] prices) {
        double[] slack = tools.ascent().slack();
        int[] loaded = IntStream.range(0, slack.length)
                .filter(arc -> slack[arc] < cheaper[arc])
                .toArray();
        BitSet ends = new BitSet();
        for (int arc : loaded) {
            ends.set(topology.tail(arc));
            ends.set(topology.head(arc));
        }
        tools.distances().measure(problem.root(), terminals, slack, ends);
        double[] loads = new double[prices.length];
        for (int arc : loaded) {
            double detour = tools.distances().through(arc, slack) - slack[arc];
            double share = (cheaper[arc] - slack[arc] - SteinerSolver.DETOUR_SHARE * detour) / bought[arc];
            for (int column :
                    new int[] {Topology.edgeOf(arc), first(topology.head(arc)), further(topology.tail(arc))}) {
                loads[column] = share > 0 ? Math.max(loads[column], share * prices[column]) : loads[column];
            }
        }
        return loads;
    }
}
