package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Boykov and Kolmogorov's maximum flow (2004) on undirected capacities: two search trees that are repaired after each
 * augmentation rather than grown again. Where a flow crosses a whole mesh, that beats {@link MaxFlow}'s many phases
 * several times over, though it has no polynomial bound. One thread reuses an instance.
 */
final class TreeFlow {
    private static final int FREE = -1;
    private static final int SOURCE = 0;
    private static final int SINK = 1;
    private static final int TOP = -1;
    private static final int ORPHAN = -2;

    private final Topology topology;
    private final double[] residual;
    private final int[] side;

    /** The arc from a node to its parent. With {@code ^ 1 ^ side} it becomes the arc that the flow takes. */
    private final int[] up;

    private final int[] depth;
    private final int[] checkedAt;
    private final NodeQueue active;
    private final NodeQueue orphans;
    private int time;

    TreeFlow(Topology topology) {
        this.topology = topology;
        residual = new double[topology.arcCount()];
        side = new int[topology.nodeCount()];
        up = new int[topology.nodeCount()];
        depth = new int[topology.nodeCount()];
        checkedAt = new int[topology.nodeCount()];
        active = new NodeQueue(topology.nodeCount());
        orphans = new NodeQueue(topology.nodeCount());
    }

    /** Returns the maximum flow under capacities by edge. No path to the sink may be all infinite. */
    double run(double[] capacities, int[] sources, int sink) {
        for (int edge = 0; edge < capacities.length; edge++) {
            residual[2 * edge] = capacities[edge];
            residual[2 * edge + 1] = capacities[edge];
        }
        Arrays.fill(side, FREE);
        time = 0;
        Arrays.stream(sources).forEach(source -> plant(source, SOURCE));
        plant(sink, SINK);
        double total = 0;
        while (!active.isEmpty()) {
            int node = active.remove();
            for (int bridge = grow(node); bridge >= 0; bridge = grow(node)) {
                total += augment(bridge);
                time++;
                while (!orphans.isEmpty()) {
                    adopt(orphans.remove());
                }
            }
        }
        return total;
    }

    /** After a run, returns the edges of the minimum cut nearest to the sources. */
    BitSet cutEdges() {
        BitSet edges = new BitSet(topology.edgeCount());
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if ((side[topology.tail(2 * edge)] == SOURCE) != (side[topology.head(2 * edge)] == SOURCE)) {
                edges.set(edge);
            }
        }
        return edges;
    }

    /** After a run with these capacities, returns the flow on each edge, or infinity where that is its capacity. */
    double[] flows(double[] capacities) {
        double[] flows = capacities.clone();
        for (int edge = 0; edge < flows.length; edge++) {
            flows[edge] = Double.isFinite(flows[edge]) ? Math.abs(flows[edge] - residual[2 * edge]) : flows[edge];
        }
        return flows;
    }

    private void plant(int node, int tree) {
        side[node] = tree;
        up[node] = TOP;
        depth[node] = 0;
        checkedAt[node] = 0;
        active.add(node);
    }

    /** Claims a node's free neighbours, and returns an arc with room from the sources' tree to the sink's, or -1. */
    private int grow(int node) {
        int tree = side[node];
        if (tree == FREE) {
            return -1;
        }
        for (int arc : topology.outgoing(node)) {
            int neighbour = topology.head(arc);
            if (side[neighbour] != tree && residual[arc ^ tree] > 0) {
                if (side[neighbour] != FREE) {
                    return arc ^ tree;
                }
                side[neighbour] = tree;
                up[neighbour] = Topology.reverse(arc);
                depth[neighbour] = depth[node] + 1;
                checkedAt[neighbour] = checkedAt[node];
                active.add(neighbour);
            }
        }
        return -1;
    }

    private double augment(int bridge) {
        double amount = Math.min(residual[bridge], Math.min(room(topology.tail(bridge)), room(topology.head(bridge))));
        residual[bridge] -= amount;
        residual[Topology.reverse(bridge)] += amount;
        send(topology.tail(bridge), amount);
        send(topology.head(bridge), amount);
        return amount;
    }

    private double room(int start) {
        double room = Double.POSITIVE_INFINITY;
        int flip = 1 ^ side[start];
        for (int node = start; up[node] != TOP; node = topology.head(up[node])) {
            room = residual[up[node] ^ flip] < room ? residual[up[node] ^ flip] : room;
        }
        return room;
    }

    private void send(int start, double amount) {
        int flip = 1 ^ side[start];
        int node = start;
        while (up[node] != TOP) {
            int arc = up[node] ^ flip;
            int parent = topology.head(up[node]);
            residual[arc] -= amount;
            residual[Topology.reverse(arc)] += amount;
            if (residual[arc] == 0) {
                up[node] = ORPHAN;
                orphans.add(node);
            }
            node = parent;
        }
    }

    private void adopt(int orphan) {
        int tree = side[orphan];
        int nearest = Integer.MAX_VALUE;
        int chosen = ORPHAN;
        for (int arc : topology.outgoing(orphan)) {
            if (side[topology.head(arc)] == tree && residual[arc ^ 1 ^ tree] > 0) {
                int distance = distanceToTop(topology.head(arc));
                if (distance < nearest) {
                    nearest = distance;
                    chosen = arc;
                }
            }
        }
        up[orphan] = chosen;
        if (chosen == ORPHAN) {
            release(orphan, tree);
        } else {
            depth[orphan] = nearest + 1;
            checkedAt[orphan] = time;
        }
    }

    private void release(int node, int tree) {
        side[node] = FREE;
        for (int arc : topology.outgoing(node)) {
            int neighbour = topology.head(arc);
            if (side[neighbour] == tree) {
                if (residual[arc ^ 1 ^ tree] > 0) {
                    active.add(neighbour);
                }
                if (up[neighbour] == Topology.reverse(arc)) {
                    up[neighbour] = ORPHAN;
                    orphans.add(neighbour);
                }
            }
        }
    }

    /** Returns a node's depth, or the largest int below an orphan, and marks its path so that it is walked once. */
    private int distanceToTop(int start) {
        int steps = 0;
        int node = start;
        while (up[node] >= 0 && checkedAt[node] != time) {
            node = topology.head(up[node]);
            steps++;
        }
        if (up[node] == ORPHAN) {
            return Integer.MAX_VALUE;
        }
        int distance = steps + depth[node];
        node = start;
        for (int step = 0; step < steps; step++) {
            depth[node] = distance - step;
            checkedAt[node] = time;
            node = topology.head(up[node]);
        }
        return distance;
    }
}
