package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Wong's dual ascent (1984) for the directed cut relaxation of Steiner tree. The set of nodes that reach a terminal over
 * tight arcs pays the least slack of the arcs entering it, until the root is among them. Growing the set with the fewest
 * entering arcs first gives bounds that are usually within a percent. One thread reuses an instance.
 */
final class DualAscent {
    /** A set keeps growing until it has this many times the entering arcs of the next, to save rebuilding it. */
    private static final double PATIENCE = 1.25;

    private final Topology topology;
    private final NodeHeap waiting;
    private final double[] slack;
    private final boolean[] active;
    private final boolean[] rooted;
    private final int[] visit;
    private final int[] stack;
    private final int[] cut;
    private int cutSize;
    private int stamp;

    DualAscent(Topology topology) {
        this.topology = topology;
        waiting = new NodeHeap(topology.nodeCount());
        slack = new double[topology.arcCount()];
        active = new boolean[topology.nodeCount()];
        rooted = new boolean[topology.nodeCount()];
        visit = new int[topology.nodeCount()];
        stack = new int[topology.nodeCount()];
        cut = new int[topology.arcCount()];
    }

    /** Returns each arc's unpaid price after a run. The arcs without any lead from the root to every terminal. */
    double[] slack() {
        return slack;
    }

    /**
     * Returns a lower bound on the cheapest tree: infinity if there is none.
     *
     * @param paidCuts if given, receives the entering arcs of finite price of each set that pays
     */
    double run(int root, int[] terminals, double[] prices, @Nullable Consumer<int[]> paidCuts) {
        for (int edge = 0; edge < prices.length; edge++) {
            slack[2 * edge] = prices[edge];
            slack[2 * edge + 1] = prices[edge];
        }
        Arrays.fill(rooted, false);
        Arrays.fill(visit, 0);
        stamp = 0;
        markRooted(root);
        for (int terminal : terminals) {
            active[terminal] = true;
            waiting.push(terminal, 0);
        }
        double bound = 0;
        while (!waiting.isEmpty()) {
            bound += grow(waiting.pop(), paidCuts);
        }
        return bound;
    }

    /** Returns what was paid on each edge, in its dearer direction, given the prices of the latest run. */
    double[] loads(double[] prices) {
        double[] loads = prices.clone();
        for (int edge = 0; edge < loads.length; edge++) {
            double unpaid = slack[2 * edge] < slack[2 * edge + 1] ? slack[2 * edge] : slack[2 * edge + 1];
            loads[edge] -= Double.isFinite(unpaid) ? unpaid : 0;
        }
        return loads;
    }

    private double grow(int terminal, @Nullable Consumer<int[]> paidCuts) {
        active[terminal] = false;
        stamp++;
        cutSize = 0;
        double paid = 0;
        boolean alone = !rooted[terminal] && absorb(terminal);
        while (alone) {
            double least = compactCut();
            if (least == Double.POSITIVE_INFINITY) {
                return least;
            }
            if (!waiting.isEmpty() && cutSize > PATIENCE * waiting.leastKey()) {
                active[terminal] = true;
                waiting.push(terminal, cutSize);
                break;
            }
            if (paidCuts != null) {
                paidCuts.accept(Arrays.copyOf(cut, cutSize));
            }
            paid += least;
            alone = pay(least);
        }
        return paid;
    }

    /** Drops the arcs that now lie inside the set, and returns the least slack of the rest. */
    private double compactCut() {
        double least = Double.POSITIVE_INFINITY;
        int kept = 0;
        for (int index = 0; index < cutSize; index++) {
            int arc = cut[index];
            if (visit[topology.tail(arc)] != stamp) {
                cut[kept++] = arc;
                least = slack[arc] < least ? slack[arc] : least;
            }
        }
        cutSize = kept;
        return least;
    }

    private boolean pay(double amount) {
        int entering = cutSize;
        boolean alone = true;
        for (int index = 0; index < entering; index++) {
            int arc = cut[index];
            slack[arc] -= amount;
            if (slack[arc] == 0 && alone && visit[topology.tail(arc)] != stamp) {
                alone = absorb(topology.tail(arc));
            }
        }
        return alone;
    }

    /** Adds all that reaches a node over tight arcs. Returns false on meeting the root's side or another active terminal. */
    private boolean absorb(int start) {
        int size = 0;
        stack[size++] = start;
        visit[start] = stamp;
        while (size > 0) {
            int node = stack[--size];
            if (rooted[node] || active[node]) {
                return false;
            }
            for (int out : topology.outgoing(node)) {
                int neighbour = topology.head(out);
                if (visit[neighbour] == stamp) {
                    continue;
                }
                if (slack[Topology.reverse(out)] == 0) {
                    visit[neighbour] = stamp;
                    stack[size++] = neighbour;
                } else if (slack[Topology.reverse(out)] < Double.POSITIVE_INFINITY) {
                    cut[cutSize++] = Topology.reverse(out);
                }
            }
        }
        return true;
    }

    private void markRooted(int root) {
        int size = 0;
        stack[size++] = root;
        rooted[root] = true;
        while (size > 0) {
            for (int arc : topology.outgoing(stack[--size])) {
                if (slack[arc] == 0 && !rooted[topology.head(arc)]) {
                    rooted[topology.head(arc)] = true;
                    stack[size++] = topology.head(arc);
                }
            }
        }
    }
}
