package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.Element;

/**
 * Branch-and-bound for one Steiner tree on {@link DualAscent}, with as many ascents as it is given. Each ascent yields a
 * bound, a tree on its tight arcs, and slacks that rule edges out; when those stop falling away, a node is made a
 * terminal in one branch and deleted in the other.
 */
final class TreeSearch {
    /** Another ascent, from the next root, beats branching while each rules out this share of the edges. */
    static final double WORTHWHILE_REDUCTION = 0.1;

    private static final int DEEPEST = 200;

    private final Topology topology;
    private final DualAscent ascent;
    private final TreeGrower grower;
    private final SlackDistances distances;
    private final int[] terminals;
    private final double[] prices;
    private final int mostAscents;
    private final Deadline deadline;
    private final boolean wholePrices;
    private BitSet best = new BitSet();
    private double bestCost;
    private int ascents;
    private int root;
    private double lastAscent;
    private int branchNode;

    /** Looks only for trees below a cost, which stands as the best until one is found. */
    TreeSearch(
            SteinerSolver.Tools tools,
            int[] terminals,
            double[] prices,
            int mostAscents,
            double toBeat,
            Deadline deadline) {
        this.topology = tools.topology();
        this.ascent = tools.ascent();
        this.grower = tools.grower();
        this.distances = tools.distances();
        this.bestCost = toBeat;
        this.terminals = terminals;
        this.prices = prices;
        this.mostAscents = mostAscents;
        this.deadline = deadline;
        this.wholePrices = mostAscents > 1
                && toBeat == Math.rint(toBeat)
                && Arrays.stream(prices)
                        .allMatch(price -> price == Element.NOT_FOR_SALE || (price == Math.rint(price) && price < 1e9));
    }

    /** Returns the bound at which a part can hold no better tree. With whole prices, all sums here are exact. */
    double cutoff() {
        return wholePrices ? bestCost - 0.5 : bestCost * (1 - 1e-10);
    }

    double ascend(int[] joined, double[] usable) {
        root = terminals[ascents++ % terminals.length];
        lastAscent = ascent.run(root, joined, usable, null);
        if (lastAscent < cutoff()) {
            RootedTree tree = grower.join(root, joined, usable, ascent.slack());
            branchNode = mostAscents > 1 ? busiestNode(tree, joined, usable) : -1;
            keep(tree);
            if (mostAscents > 1 && lastAscent < cutoff()) {
                keep(grower.join(root, joined, usable, null));
            }
        }
        return lastAscent;
    }

    BitSet best() {
        return best;
    }

    double bestCost() {
        return bestCost;
    }

    /** Returns the node that the latest ascent suggests branching on, or -1. */
    int branchNode() {
        return branchNode;
    }

    int ascents() {
        return ascents;
    }

    int ascentsLeft() {
        return Math.max(2, mostAscents - ascents);
    }

    /** Counts ascents that were run on a part. */
    void spend(int count) {
        ascents += count;
    }

    /** Keeps a tree that was found on a part, if it is the best. */
    void keep(BitSet edges) {
        double cost = edges.stream().mapToDouble(edge -> prices[edge]).sum();
        if (cost < bestCost) {
            bestCost = cost;
            best = edges;
        }
    }

    private void keep(RootedTree tree) {
        tree.prune(terminals);
        if (tree.cost(prices) < bestCost) {
            bestCost = tree.cost(prices);
            best = tree.edges();
        }
    }

    /** Returns a bound, up to the best cost, on the part that the latest ascent was run on. */
    double explore(int[] joined, double[] usable, double known, int depth) {
        double bound = known;
        while (bound < cutoff() && hasEffortLeft(depth) && ruleOut(joined, usable) > WORTHWHILE_REDUCTION) {
            bound = Math.max(bound, ascend(joined, usable));
        }
        int node = branchNode;
        if (bound >= cutoff()) {
            return bestCost;
        }
        if (node < 0 || !hasEffortLeft(depth)) {
            return bound;
        }
        int[] withNode = with(joined, node);
        double through = explore(withNode, usable.clone(), Math.max(bound, ascend(withNode, usable)), depth + 1);
        if (!hasEffortLeft(depth)) {
            return bound;
        }
        bar(node, usable);
        return Math.min(through, explore(joined, usable, Math.max(bound, ascend(joined, usable)), depth + 1));
    }

    static int[] with(int[] joined, int node) {
        return IntStream.concat(Arrays.stream(joined), IntStream.of(node)).toArray();
    }

    void bar(int node, double[] usable) {
        Arrays.stream(topology.outgoing(node)).forEach(arc -> usable[Topology.edgeOf(arc)] = Element.NOT_FOR_SALE);
    }

    boolean hasEffortLeft(int depth) {
        return ascents < mostAscents && depth < DEEPEST && !deadline.expired();
    }

    /** Deletes each edge that no better tree can use in either direction, and returns the share deleted. */
    double ruleOut(int[] joined, double[] usable) {
        double[] slack = ascent.slack();
        distances.measure(root, joined, slack);
        double room = cutoff() - lastAscent;
        int live = 0;
        int deleted = 0;
        for (int edge = 0; edge < usable.length; edge++) {
            if (usable[edge] < Element.NOT_FOR_SALE) {
                live++;
                if (distances.through(2 * edge, slack) >= room && distances.through(2 * edge + 1, slack) >= room) {
                    usable[edge] = Element.NOT_FOR_SALE;
                    deleted++;
                }
            }
        }
        return deleted / Math.max(1.0, live);
    }

    /** Returns the non-terminal most involved in the tree and the tight arcs, or -1 if none is left. */
    private int busiestNode(RootedTree tree, int[] joined, double[] usable) {
        int[] involvement = new int[topology.nodeCount()];
        for (int arc = 0; arc < topology.arcCount(); arc++) {
            if (usable[Topology.edgeOf(arc)] < Element.NOT_FOR_SALE && topology.head(arc) != topology.tail(arc)) {
                int weight = tree.entering(topology.head(arc)) == arc ? 1000 : ascent.slack()[arc] == 0 ? 100 : 1;
                involvement[topology.head(arc)] += weight;
                involvement[topology.tail(arc)] += weight;
            }
        }
        Arrays.stream(joined).forEach(node -> involvement[node] = 0);
        int busiest = 0;
        for (int node = 1; node < involvement.length; node++) {
            busiest = involvement[node] > involvement[busiest] ? node : busiest;
        }
        return involvement[busiest] > 0 ? busiest : -1;
    }
}
