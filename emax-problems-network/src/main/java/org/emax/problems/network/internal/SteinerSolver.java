package org.emax.problems.network.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.search.Cover;

/** Solves one Steiner tree problem, as well as some effort allows. One ascent alone is a fast heuristic with a bound. */
final class SteinerSolver {
    /** Below 1, since the edges along one detour all draw on the same slack. */
    static final double DETOUR_SHARE = 0.35;

    private static final int FEW_TERMINALS = 8;

    /** From this many terminals, the reduction tests remove more than the ascents do. */
    private static final int MANY_TERMINALS = 40;

    /** The working arrays for one network, which one thread reuses. */
    record Tools(Topology topology, DualAscent ascent, TreeGrower grower, SlackDistances distances) {
        Tools(Topology topology) {
            this(topology, new DualAscent(topology), new TreeGrower(topology), new SlackDistances(topology));
        }
    }

    private final Tools tools;

    SteinerSolver(Topology topology) {
        this.tools = new Tools(topology);
    }

    /** Returns a tree through the terminals, the root first among them, without a bound. */
    Cover join(int[] terminals, double[] prices) {
        RootedTree tree = terminals.length <= FEW_TERMINALS
                ? tools.grower.joinFromTerminals(terminals[0], terminals, prices)
                : tools.grower.join(terminals[0], terminals, prices, null);
        return new Cover(tree.edges(), tree.cost(prices), 0);
    }

    /** Returns such a tree with a bound, and the first ascent's loads. */
    Cover solve(int[] terminals, double[] prices, int ascents, Deadline deadline) {
        TreeSearch search = new TreeSearch(tools, terminals, prices, ascents, Double.POSITIVE_INFINITY, deadline);
        double bound = search.ascend(terminals, prices);
        double[] loads = tools.ascent.loads(prices);
        if (ascents == 1) {
            relieveDetours(loads, terminals, prices);
        } else if (bound < search.cutoff() && terminals.length >= MANY_TERMINALS) {
            bound = Math.max(bound, new ReducingSearch(tools.topology, search, deadline).reduce(terminals, prices, 0));
        } else {
            bound = search.explore(terminals, prices.clone(), bound, 0);
        }
        return new Cover(search.best(), search.bestCost(), bound, loads);
    }

    /** The ascent also loads edges far from any good tree. Those would stay unused at a lower price than their load. */
    private void relieveDetours(double[] loads, int[] terminals, double[] prices) {
        double[] slack = tools.ascent.slack();
        int[] loaded =
                IntStream.range(0, loads.length).filter(edge -> loads[edge] > 0).toArray();
        BitSet ends = new BitSet();
        for (int edge : loaded) {
            ends.set(tools.topology.tail(2 * edge));
            ends.set(tools.topology.head(2 * edge));
        }
        tools.distances.measure(terminals[0], terminals, slack, ends);
        for (int edge : loaded) {
            double through =
                    Math.min(tools.distances.through(2 * edge, slack), tools.distances.through(2 * edge + 1, slack));
            double detour = through - (prices[edge] - loads[edge]);
            if (Double.isFinite(detour)) {
                loads[edge] = Math.max(0, loads[edge] - DETOUR_SHARE * detour);
            }
        }
    }
}
