package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dinic's maximum flow on real capacities, O(n^2 m) and far less on the local cuts that scenarios ask for. Each
 * augmentation empties an arc exactly, so it ends whatever the rounding. One thread reuses an instance.
 */
public final class MaxFlow {
    private final Topology topology;
    private final double[] residual;
    private final int[] level;
    private final int[] nextArc;
    private final int[] queue;
    private final int[] path;
    private int reached;

    public MaxFlow(Topology topology) {
        this.topology = topology;
        residual = new double[topology.arcCount()];
        level = new int[topology.nodeCount()];
        nextArc = new int[topology.nodeCount()];
        queue = new int[topology.nodeCount()];
        path = new int[topology.nodeCount()];
    }

    /**
     * Returns the maximum flow from the sources to a sink that is not among them, or stops once it has enough.
     *
     * @param capacities by arc; no path to the sink may be all infinite
     */
    public double run(double[] capacities, int[] sources, int sink, double enough) {
        boolean[] sinks = new boolean[level.length];
        sinks[sink] = true;
        return run(capacities, sources, sinks, enough);
    }

    /** The same into any of the nodes that are marked as sinks. */
    double run(double[] capacities, int[] sources, boolean[] sinks, double enough) {
        System.arraycopy(capacities, 0, residual, 0, residual.length);
        return resume(sources, sinks, enough);
    }

    /** Adds to an arc's capacity, and keeps the flow. */
    void widen(int arc, double more) {
        residual[arc] += more;
    }

    /** Goes on from the latest flow, and returns what that adds. */
    double resume(int[] sources, boolean[] sinks, double enough) {
        double total = 0;
        while (total < enough && layer(sources, sinks)) {
            for (int source : sources) {
                total += blockingFlow(source, sinks);
            }
        }
        return total;
    }

    /** After a maximum flow, returns the arcs that leave the smallest source side of a minimum cut. */
    public int[] cutArcs() {
        IntStream.Builder arcs = IntStream.builder();
        for (int index = 0; index < reached; index++) {
            for (int arc : topology.outgoing(queue[index])) {
                if (level[topology.head(arc)] < 0) {
                    arcs.add(arc);
                }
            }
        }
        return arcs.build().toArray();
    }

    private boolean layer(int[] sources, boolean[] sinks) {
        Arrays.fill(level, -1);
        int sinkLevel = Integer.MAX_VALUE;
        reached = 0;
        for (int source : sources) {
            level[source] = 0;
            queue[reached++] = source;
        }
        for (int index = 0; index < reached; index++) {
            int node = queue[index];
            nextArc[node] = 0;
            if (level[node] >= sinkLevel) {
                level[node] = sinks[node] ? level[node] : -1;
                continue;
            }
            for (int arc : topology.outgoing(node)) {
                int head = topology.head(arc);
                if (residual[arc] > 0 && level[head] < 0) {
                    level[head] = level[node] + 1;
                    queue[reached++] = head;
                    sinkLevel = sinks[head] ? level[head] : sinkLevel;
                }
            }
        }
        return sinkLevel < Integer.MAX_VALUE;
    }

    private double blockingFlow(int source, boolean[] sinks) {
        double total = 0;
        int depth = 0;
        int node = source;
        while (true) {
            if (sinks[node]) {
                double amount = Double.POSITIVE_INFINITY;
                int bottleneck = 0;
                for (int step = 0; step < depth; step++) {
                    if (residual[path[step]] < amount) {
                        amount = residual[path[step]];
                        bottleneck = step;
                    }
                }
                for (int step = 0; step < depth; step++) {
                    residual[path[step]] -= amount;
                    residual[Topology.reverse(path[step])] += amount;
                }
                total += amount;
                depth = bottleneck;
                node = topology.tail(path[depth]);
                continue;
            }
            int[] arcs = topology.outgoing(node);
            int next = nextArc[node];
            while (next < arcs.length
                    && !(residual[arcs[next]] > 0 && level[topology.head(arcs[next])] == level[node] + 1)) {
                next++;
            }
            nextArc[node] = next;
            if (next < arcs.length) {
                path[depth++] = arcs[next];
                node = topology.head(arcs[next]);
            } else if (depth == 0) {
                return total;
            } else {
                node = topology.tail(path[--depth]);
                nextArc[node]++;
            }
        }
    }
}
