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
    private final int[] scanned;

    /** By node of the growing set, what the set had paid when it joined. */
    private final double[] joinedAt;

    /** The nodes next to the set, by what it will have paid when they join. */
    private final NodeHeap outside;

    /** The arcs that have entered the set, some of which lie inside it by now. */
    private final int[] arcs;

    private int listed;
    private int entering;
    private int stamp;

    DualAscent(Topology topology) {
        this.topology = topology;
        waiting = new NodeHeap(topology.nodeCount());
        slack = new double[topology.arcCount()];
        active = new boolean[topology.nodeCount()];
        rooted = new boolean[topology.nodeCount()];
        visit = new int[topology.nodeCount()];
        stack = new int[topology.nodeCount()];
        scanned = new int[topology.nodeCount()];
        joinedAt = new double[topology.nodeCount()];
        outside = new NodeHeap(topology.nodeCount());
        arcs = new int[topology.arcCount()];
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
        return ascend(root, terminals, paidCuts);
    }

    /** The same for a price on each arc. */
    double runDirected(int root, int[] terminals, double[] arcPrices) {
        System.arraycopy(arcPrices, 0, slack, 0, slack.length);
        return ascend(root, terminals, null);
    }

    private double ascend(int root, int[] terminals, @Nullable Consumer<int[]> paidCuts) {
        Arrays.fill(rooted, false);
        Arrays.fill(visit, 0);
        Arrays.fill(scanned, 0);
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

    /** Grows a terminal's set by Dijkstra's algorithm. What each arc has paid is taken off its slack at the end. */
    private double grow(int terminal, @Nullable Consumer<int[]> paidCuts) {
        active[terminal] = false;
        stamp++;
        listed = 0;
        entering = 0;
        outside.clear();
        double paid = 0;
        boolean alone = absorb(terminal, 0);
        while (alone) {
            if (outside.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            double tight = outside.leastKey();
            int node = outside.pop();
            if (visit[node] == stamp) {
                continue;
            }
            if (tight > paid && !waiting.isEmpty() && entering > PATIENCE * waiting.leastKey()) {
                active[terminal] = true;
                waiting.push(terminal, entering);
                break;
            }
            if (tight > paid && paidCuts != null) {
                paidCuts.accept(Arrays.stream(arcs, 0, listed)
                        .filter(arc -> visit[topology.tail(arc)] != stamp)
                        .toArray());
            }
            paid = tight;
            alone = absorb(node, paid);
        }
        settle(paid);
        return paid;
    }

    private void settle(double paid) {
        for (int index = 0; index < listed; index++) {
            int arc = arcs[index];
            double from = joinedAt[topology.head(arc)];
            double to = visit[topology.tail(arc)] == stamp ? joinedAt[topology.tail(arc)] : paid;
            // Written as the key was, so that a tight arc comes to exactly 0.
            double left = from + slack[arc] - to;
            slack[arc] = left < slack[arc] ? left : slack[arc];
        }
    }

    /** Adds all that reaches a node over tight arcs. Returns false on meeting the root's side or another active terminal. */
    private boolean absorb(int start, double paid) {
        int size = 0;
        stack[size++] = start;
        visit[start] = stamp;
        joinedAt[start] = paid;
        while (size > 0) {
            int node = stack[--size];
            if (rooted[node] || active[node]) {
                return false;
            }
            scanned[node] = stamp;
            for (int out : topology.outgoing(node)) {
                int neighbour = topology.head(out);
                double unpaid = slack[Topology.reverse(out)];
                if (unpaid == Double.POSITIVE_INFINITY) {
                    continue;
                }
                entering += scanned[neighbour] == stamp ? -1 : 1;
                if (visit[neighbour] == stamp) {
                    continue;
                }
                if (unpaid == 0) {
                    visit[neighbour] = stamp;
                    joinedAt[neighbour] = paid;
                    stack[size++] = neighbour;
                } else {
                    arcs[listed++] = Topology.reverse(out);
                    outside.lower(neighbour, paid + unpaid);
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
