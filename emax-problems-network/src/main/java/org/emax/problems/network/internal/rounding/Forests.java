package org.emax.problems.network.internal.rounding;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.emax.problems.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.WeightedPseudograph;

/** Sets of a network's edges as JGraphT graphs, whose vertices and edges are the network's indices. */
final class Forests {
    private Forests() {}

    static Graph<Integer, Integer> graph(Network network, BitSet edges, IntToDoubleFunction weight) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        IntStream.range(0, network.nodes().size()).forEach(graph::addVertex);
        edges.stream().forEach(edge -> {
            graph.addEdge(network.from(edge), network.to(edge), edge);
            graph.setEdgeWeight(edge, weight.applyAsDouble(edge));
        });
        return graph;
    }

    /** Returns the cheapest forest within both sets that joins what they join, with the bought edges going first. */
    static BitSet withoutCycles(Network network, BitSet bought, BitSet others, double[] prices) {
        BitSet all = (BitSet) bought.clone();
        all.or(others);
        BitSet forest = new BitSet();
        new KruskalMinimumSpanningTree<>(graph(network, all, edge -> bought.get(edge) ? -1 : prices[edge]))
                .getSpanningTree()
                .forEach(forest::set);
        return forest;
    }

    /** Returns the edges of a forest that lie on a path between two of the kept nodes. */
    static BitSet pruned(Network network, BitSet forest, BitSet keptNodes) {
        Graph<Integer, Integer> graph = graph(network, forest, edge -> 0);
        Deque<Integer> suspects = new ArrayDeque<>(graph.vertexSet());
        BitSet needed = (BitSet) forest.clone();
        while (!suspects.isEmpty()) {
            int node = suspects.pop();
            if (!keptNodes.get(node) && graph.degreeOf(node) == 1) {
                Integer edge = graph.edgesOf(node).iterator().next();
                suspects.push(Graphs.getOppositeVertex(graph, edge, node));
                graph.removeEdge(edge);
                needed.clear(edge);
            }
        }
        return needed;
    }
}
