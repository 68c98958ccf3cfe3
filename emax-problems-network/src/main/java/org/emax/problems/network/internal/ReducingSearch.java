package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.emax.api.Deadline;
import org.emax.api.Element;

/**
 * A {@link TreeSearch} for many terminals, in which every part is first shrunk by a {@link SteinerReduction}, and then
 * falls into independent halves wherever one node holds it together. Every bound returned is at most the best cost.
 */
final class ReducingSearch {
    private static final int ASCENTS_BEFORE_BRANCHING = 3;

    /** What a reduction counts for in the effort. */
    private static final int ASCENTS_PER_REDUCTION = 4;

    private final Topology topology;
    private final TreeSearch search;
    private final Deadline deadline;

    ReducingSearch(Topology topology, TreeSearch search, Deadline deadline) {
        this.topology = topology;
        this.search = search;
        this.deadline = deadline;
    }

    /** Returns a bound on the part that joins some nodes by the usable edges. */
    double reduce(int[] joined, double[] usable, int depth) {
        boolean[] reached = topology.reach(joined[0], edge -> usable[edge] < Element.NOT_FOR_SALE);
        if (!Arrays.stream(joined).allMatch(node -> reached[node])) {
            return search.bestCost();
        }
        SteinerReduction reduction = new SteinerReduction(topology, joined, usable, deadline);
        double toBeat = search.bestCost() - reduction.takenCost();
        ReducingSearch rest = part(reduction.topology(), reduction.terminals(), reduction.prices(), toBeat);
        double bound = rest.explore(reduction.terminals(), reduction.prices(), depth);
        search.spend(ASCENTS_PER_REDUCTION + rest.search.ascents());
        if (rest.search.bestCost() < toBeat) {
            search.keep(reduction.restore(rest.search.best()));
        }
        return bound >= rest.search.bestCost() ? search.bestCost() : reduction.takenCost() + bound;
    }

    private ReducingSearch part(Topology network, int[] terminals, double[] prices, double toBeat) {
        SteinerSolver.Tools tools = new SteinerSolver.Tools(network);
        return new ReducingSearch(
                network, new TreeSearch(tools, terminals, prices, search.ascentsLeft(), toBeat, deadline), deadline);
    }

    private double explore(int[] terminals, double[] usable, int depth) {
        double bound = search.ascend(terminals, usable);
        Optional<Hinge> hinge = bound < search.cutoff() && search.hasEffortLeft(depth)
                ? Hinge.of(topology, terminals)
                : Optional.empty();
        if (hinge.isPresent()) {
            return Math.max(bound, halve(hinge.get(), terminals, usable, depth));
        }
        double ruledOut = 0;
        for (int again = 0; again < ASCENTS_BEFORE_BRANCHING && bound < search.cutoff(); again++) {
            ruledOut += search.ruleOut(terminals, usable);
            bound = Math.max(bound, search.ascend(terminals, usable));
        }
        int node = search.branchNode();
        if (bound >= search.cutoff()) {
            return search.bestCost();
        }
        if (node < 0 || !search.hasEffortLeft(depth)) {
            return bound;
        }
        if (ruledOut > TreeSearch.WORTHWHILE_REDUCTION) {
            return Math.max(bound, reduce(terminals, usable, depth + 1));
        }
        double through = reduce(TreeSearch.with(terminals, node), usable, depth + 1);
        if (!search.hasEffortLeft(depth)) {
            return bound;
        }
        search.bar(node, usable);
        return Math.max(bound, Math.min(through, reduce(terminals, usable, depth + 1)));
    }

    /** The first half is solved whatever it costs, and the second only if the two can beat the best tree. */
    private double halve(Hinge hinge, int[] terminals, double[] usable, int depth) {
        BitSet edges = new BitSet();
        double bound = 0;
        for (boolean beyond : new boolean[] {true, false}) {
            int[] own = hinge.terminals(terminals, beyond);
            double[] prices = hinge.prices(topology, usable, beyond);
            double toBeat = beyond ? Double.POSITIVE_INFINITY : search.bestCost() - bound;
            ReducingSearch half = part(topology, own, prices, toBeat);
            double least = half.reduce(own, prices, depth + 1);
            search.spend(half.search.ascents());
            if (!(half.search.bestCost() < toBeat)) {
                return least >= toBeat ? search.bestCost() : bound + least;
            }
            bound += least;
            edges.or(half.search.best());
        }
        search.keep(edges);
        return bound >= search.cutoff() ? search.bestCost() : bound;
    }
}
