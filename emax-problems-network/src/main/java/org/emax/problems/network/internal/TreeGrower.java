package org.emax.problems.network.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Grows trees from a root, by cheapest edges or by shortest paths. One thread reuses an instance and its trees. */
final class TreeGrower {
    private final Topology topology;
    private final NodeHeap heap;
    private final double[] distance;
    private final int[] via;
    private final int[] path;
    private final boolean[] wanted;
    private final RootedTree paths;
    private final RootedTree spanning;

    TreeGrower(Topology topology) {
        this.topology = topology;
        heap = new NodeHeap(topology.nodeCount());
        distance = new double[topology.nodeCount()];
        via = new int[topology.nodeCount()];
        path = new int[topology.nodeCount()];
        wanted = new boolean[topology.nodeCount()];
        paths = new RootedTree(topology);
        spanning = new RootedTree(topology);
    }

    /** Prim's minimum spanning tree, O(m log n), of the nodes of another tree, or of all that the root reaches. */
    RootedTree span(int root, double[] prices, @Nullable RootedTree within) {
        start(root);
        spanning.reset(root);
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (node != root) {
                spanning.attach(via[node]);
            }
            distance[node] = -1;
            for (int arc : topology.outgoing(node)) {
                int head = topology.head(arc);
                if (prices[Topology.edgeOf(arc)] < distance[head] && (within == null || within.contains(head))) {
                    reach(arc, prices[Topology.edgeOf(arc)]);
                }
            }
        }
        return spanning;
    }

    /**
     * A Steiner tree within twice the optimum: joins the nearest terminal again and again (Takahashi and Matsuyama),
     * in one continued run of Dijkstra's algorithm, then spans the nodes found and prunes.
     *
     * @param slack if given, only arcs without any may be used, and they must reach every terminal
     */
    RootedTree join(int root, int[] terminals, double[] prices, double @Nullable [] slack) {
        RootedTree tree = span(root, prices, joinPaths(root, terminals, prices, slack));
        tree.prune(terminals);
        return tree;
    }

    /** Returns the paths that {@link #join} starts from, in the direction in which they were found. */
    RootedTree joinPaths(int root, int[] terminals, double[] prices, double @Nullable [] slack) {
        start(root);
        paths.reset(root);
        int left = 0;
        for (int terminal : terminals) {
            left += wanted[terminal] || terminal == root ? 0 : 1;
            wanted[terminal] = terminal != root;
        }
        while (left > 0) {
            int node = heap.pop();
            if (wanted[node]) {
                left -= attachPathTo(node);
            } else {
                relax(node, prices, slack);
            }
        }
        return paths;
    }

    /**
     * The same tree, but for ties, found by searching from the terminals afresh for each one joined. Where they are few,
     * and what is free already comes near them, that visits only a small part of a large network.
     */
    RootedTree joinFromTerminals(int root, int[] terminals, double[] prices) {
        paths.reset(root);
        attachFree(0, prices);
        if (paths.size() == 1) {
            return join(root, terminals, prices, null);
        }
        for (int met = meetTree(terminals, prices); met >= 0; met = meetTree(terminals, prices)) {
            int before = paths.size();
            for (int node = met; via[node] >= 0; node = topology.tail(via[node])) {
                paths.attach(Topology.reverse(via[node]));
            }
            attachFree(before, prices);
        }
        paths.prune(terminals);
        RootedTree tree = span(root, prices, paths);
        tree.prune(terminals);
        return tree;
    }

    /** Adds all that the tree reaches for nothing, from its nodes after some position. */
    private void attachFree(int from, double[] prices) {
        for (int position = from; position < paths.size(); position++) {
            for (int arc : topology.outgoing(paths.node(position))) {
                if (prices[Topology.edgeOf(arc)] == 0 && !paths.contains(topology.head(arc))) {
                    paths.attach(arc);
                }
            }
        }
    }

    /** Returns the node of the tree that is nearest to a terminal outside it, or -1 if there is no such terminal. */
    private int meetTree(int[] terminals, double[] prices) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        for (int terminal : terminals) {
            if (!paths.contains(terminal)) {
                distance[terminal] = 0;
                via[terminal] = -1;
                heap.push(terminal, 0);
            }
        }
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (paths.contains(node)) {
                return node;
            }
            relax(node, prices, null);
        }
        return -1;
    }

    /** Returns each node's distance from a tree, in an array that the next call overwrites. */
    double[] distancesFrom(RootedTree tree, double[] prices) {
        start(tree.node(0));
        for (int position = 1; position < tree.size(); position++) {
            distance[tree.node(position)] = 0;
        }
        for (int position = 1; position < tree.size(); position++) {
            relax(tree.node(position), prices, null);
        }
        while (!heap.isEmpty()) {
            relax(heap.pop(), prices, null);
        }
        return distance;
    }

    private int attachPathTo(int terminal) {
        int length = 0;
        for (int node = terminal; !paths.contains(node); node = topology.tail(via[node])) {
            path[length++] = via[node];
        }
        int joined = 0;
        while (length > 0) {
            int arc = path[--length];
            paths.attach(arc);
            reach(arc, 0);
            joined += wanted[topology.head(arc)] ? 1 : 0;
            wanted[topology.head(arc)] = false;
        }
        return joined;
    }

    private void start(int root) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        distance[root] = 0;
        heap.push(root, 0);
    }

    private void relax(int node, double[] prices, double @Nullable [] slack) {
        for (int arc : topology.outgoing(node)) {
            double length = distance[node] + prices[Topology.edgeOf(arc)];
            if (length < distance[topology.head(arc)] && (slack == null || slack[arc] == 0)) {
                reach(arc, length);
            }
        }
    }

    private void reach(int arc, double key) {
        distance[topology.head(arc)] = key;
        via[topology.head(arc)] = arc;
        heap.push(topology.head(arc), key);
    }
}
