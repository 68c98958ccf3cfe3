package org.emax.problems.network.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.emax.problems.network.Network;

/**
 * Grows moats around one scenario's terminals as Goemans and Williamson do. A moat stops when it touches the root or a
 * stopped moat, or when it passes a test and so becomes a core. There are at most n merges, of O(m) and one test each.
 */
final class Moats {
    /**
     * A moat that stopped by passing the test. The forest joins any two of its nodes by a path of at most twice its dual.
     *
     * @param nodes its nodes at that moment
     * @param dual the total width of all moats inside it
     * @param terminal one of its terminals
     */
    record Core(int[] nodes, double dual, int terminal) {}

    private enum State {
        UNREACHED,
        GROWING,
        STOPPED
    }

    private final Network network;
    private final double[] costs;
    private final Predicate<int[]> isCore;
    private final BitSet forest = new BitSet();
    private final List<Core> cores = new ArrayList<>();

    /** By node: the node that names its moat. A growing moat is named by one of its terminals. */
    private final int[] moat;

    /** By node: the total width of the moats around it. */
    private final double[] depth;

    private final State[] state;
    private final double[] dual;

    Moats(Network network, double[] costs, int root, int[] terminals, Predicate<int[]> isCore) {
        this.network = network;
        this.costs = costs;
        this.isCore = isCore;
        moat = IntStream.range(0, network.nodes().size()).toArray();
        depth = new double[moat.length];
        dual = new double[moat.length];
        state = new State[moat.length];
        Arrays.fill(state, State.UNREACHED);
        state[root] = State.STOPPED;
        Arrays.stream(terminals).forEach(this::growUnlessCore);
        for (int edge = nextTightEdge(); edge >= 0; edge = nextTightEdge()) {
            grow(timeToTighten(edge));
            merge(edge);
        }
    }

    /** Returns the edges that became tight. Each tree of them holds the root or one core. */
    BitSet forest() {
        return forest;
    }

    List<Core> cores() {
        return cores;
    }

    private void growUnlessCore(int name) {
        int[] nodes = IntStream.range(0, moat.length)
                .filter(node -> moat[node] == name)
                .toArray();
        state[name] = isCore.test(nodes) ? State.STOPPED : State.GROWING;
        if (state[name] == State.STOPPED) {
            cores.add(new Core(nodes, dual[name], name));
        }
    }

    private int nextTightEdge() {
        int next = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < costs.length; edge++) {
            double time = timeToTighten(edge);
            if (time < soonest) {
                soonest = time;
                next = edge;
            }
        }
        return next;
    }

    private double timeToTighten(int edge) {
        int from = network.from(edge);
        int to = network.to(edge);
        int speed = (isGrowing(from) ? 1 : 0) + (isGrowing(to) ? 1 : 0);
        return speed == 0 || moat[from] == moat[to]
                ? Double.POSITIVE_INFINITY
                : Math.max(0, costs[edge] - depth[from] - depth[to]) / speed;
    }

    private boolean isGrowing(int node) {
        return state[moat[node]] == State.GROWING;
    }

    private void grow(double time) {
        for (int node = 0; node < moat.length; node++) {
            if (isGrowing(node)) {
                depth[node] += time;
                dual[node] += moat[node] == node ? time : 0;
            }
        }
    }

    private void merge(int edge) {
        forest.set(edge);
        boolean fromGrows = isGrowing(network.from(edge));
        int name = moat[fromGrows ? network.from(edge) : network.to(edge)];
        int absorbed = moat[fromGrows ? network.to(edge) : network.from(edge)];
        Arrays.setAll(moat, node -> moat[node] == absorbed ? name : moat[node]);
        dual[name] += dual[absorbed];
        if (state[absorbed] == State.STOPPED) {
            state[name] = State.STOPPED;
        } else {
            growUnlessCore(name);
        }
    }
}
