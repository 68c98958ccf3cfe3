package org.emax.problems.network.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Element;

/**
 * An articulation point with terminals on both sides. Every tree holds it, and is a tree of each side.
 *
 * @param beyond the nodes that it cuts off from the first terminal
 */
record Hinge(int node, BitSet beyond) {
    /** Returns the hinge that divides the terminals most evenly, by Hopcroft and Tarjan's depth-first search. */
    static Optional<Hinge> of(Topology topology, int[] terminals) {
        int nodes = topology.nodeCount();
        int[] order = new int[nodes];
        int[] rank = new int[nodes];
        int[] lowest = new int[nodes];
        int[] tried = new int[nodes];
        int[] below = new int[nodes];
        Arrays.fill(rank, -1);
        Arrays.stream(terminals).forEach(terminal -> below[terminal] = 1);
        Deque<Integer> path = new ArrayDeque<>(List.of(terminals[0]));
        rank[terminals[0]] = 0;
        int seen = 1;
        int evenest = 0;
        Hinge best = null;
        while (path.size() > 1 || tried[terminals[0]] < topology.outgoing(terminals[0]).length) {
            int node = path.element();
            if (tried[node] < topology.outgoing(node).length) {
                int next = topology.head(topology.outgoing(node)[tried[node]++]);
                if (rank[next] < 0) {
                    order[seen] = next;
                    lowest[next] = seen;
                    rank[next] = seen++;
                    path.push(next);
                }
                lowest[node] = Math.min(lowest[node], rank[next]);
                continue;
            }
            path.pop();
            int parent = path.element();
            lowest[parent] = Math.min(lowest[parent], lowest[node]);
            below[parent] += below[node];
            // One terminal more may be the hinge itself, which both sides have.
            int evenness = Math.min(below[node], terminals.length - below[node] - 1);
            if (lowest[node] >= rank[parent] && evenness > evenest) {
                evenest = evenness;
                best = new Hinge(
                        parent, Arrays.stream(order, rank[node], seen).collect(BitSet::new, BitSet::set, BitSet::or));
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns one side's terminals, the hinge first. */
    int[] terminals(int[] all, boolean isBeyond) {
        return IntStream.concat(
                        IntStream.of(node),
                        Arrays.stream(all).filter(terminal -> terminal != node && beyond.get(terminal) == isBeyond))
                .toArray();
    }

    /** Returns prices at which only one side's edges can be had. */
    double[] prices(Topology topology, double[] all, boolean isBeyond) {
        double[] prices = new double[all.length];
        Arrays.setAll(
                prices,
                edge -> (beyond.get(topology.head(2 * edge)) || beyond.get(topology.tail(2 * edge))) == isBeyond
                        ? all[edge]
                        : Element.NOT_FOR_SALE);
        return prices;
    }
}
