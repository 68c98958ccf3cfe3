package org.emax.problems.clustering.internal.stock;

import java.util.Arrays;

/**
 * Solves a transportation problem with limited arcs from any tolls on its sources, by successive shortest paths. At the
 * tolls given, each client takes from its cheapest sources. Paths over the sources alone then move load from those that
 * have too much to those that have too little, each step handing a client on, and the tolls change so that every client
 * stays with its cheapest. Good tolls leave few paths, each in about O(sources^2).
 *
 * <p>One more node, the yard, takes what a source does not ship. Only a source without a toll may leave anything there.
 */
final class Balancer {
    /** A smaller share of all needs is rounding. */
    private static final double RESIDUE = 1e-13;

    private static final int NONE = -1;

    private final int yard;
    private final Flows flows;
    private final double[] tolls;
    private final double[] idle;
    private final double[] excess;
    private final double residue;

    // The latest search. A node's tentative length is infinite once it is settled.
    private final double[] lengths;
    private final double[] tentative;
    private final int[] parents;
    private final int[] handed;

    private long steps;

    /**
     * Takes a problem in which one source could serve all clients but for its supply.
     *
     * @param needs by client, above 0
     * @param supplies by source
     * @param shares by source, the most of any client's need that it may send
     * @param costs by source and client, infinite without an arc
     * @param startTolls by source, not negative
     */
    Balancer(double[] needs, double[] supplies, double[] shares, double[][] costs, double[] startTolls) {
        this.yard = supplies.length;
        this.residue = RESIDUE * Arrays.stream(needs).sum();
        this.flows = new Flows(needs, shares, costs, residue);
        this.tolls = Arrays.copyOf(startTolls, yard + 1);
        this.idle = new double[yard];
        this.excess = new double[yard + 1];
        this.lengths = new double[yard + 1];
        this.tentative = new double[yard + 1];
        this.parents = new int[yard + 1];
        this.handed = new int[yard + 1];
        double[] prices = flows.takeCheapest(tolls);
        if (Arrays.stream(shares).anyMatch(share -> share < 1)) {
            // A source that can send each client little hardly moves the prices, and would take a path for each client.
            Gains gains = new Gains(needs);
            for (int source = 0; source < yard; source++) {
                if (shares[source] < 1) {
                    tolls[source] = gains.of(prices, costs[source]).last(supplies[source] / shares[source]);
                }
            }
            flows.takeCheapest(tolls);
        }
        for (int source = 0; source < yard; source++) {
            double spare = supplies[source] - flows.load(source);
            idle[source] = tolls[source] == 0 ? Math.max(0, spare) : 0;
            excess[source] = idle[source] - spare;
            excess[yard] -= excess[source];
        }
    }

    /** Moves all the load that can be moved, and returns whether the supplies suffice. */
    boolean balance() {
        for (int node = 0; node <= yard; node++) {
            while (excess[node] > residue) {
                startSearch();
                tentative[node] = 0;
                int end = nearestDeficit();
                if (end == NONE) {
                    break;
                }
                raiseTolls(end);
                push(node, end);
            }
        }
        return Arrays.stream(excess).allMatch(amount -> amount <= residue * excess.length);
    }

    private void startSearch() {
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        Arrays.fill(tentative, Double.POSITIVE_INFINITY);
    }

    /** The yard goes first at a tie, which keeps its toll that of every source with something idle. */
    private int nearestDeficit() {
        for (int node = Flows.least(tentative);
                tentative[node] < Double.POSITIVE_INFINITY;
                node = Flows.least(tentative)) {
            lengths[node] = tentative[node];
            tentative[node] = Double.POSITIVE_INFINITY;
            steps += 2L * tentative.length;
            if (excess[node] < -residue) {
                return node;
            } else if (node == yard) {
                leaveYard();
            } else {
                leaveSource(node);
            }
        }
        return NONE;
    }

    private void leaveYard() {
        for (int source = 0; source < yard; source++) {
            reach(source, lengths[yard] + tolls[source] - tolls[yard], yard, NONE);
        }
    }

    private void leaveSource(int giver) {
        if (idle[giver] > residue) {
            reach(yard, lengths[giver], giver, NONE);
            if (excess[yard] < -residue) {
                return;
            }
        }
        double base = lengths[giver] - tolls[giver];
        double[] leastCosts = flows.leastCostsFrom(giver);
        for (int taker = 0; taker < yard; taker++) {
            if (base + leastCosts[taker] + tolls[taker] < tentative[taker]
                    && lengths[taker] == Double.POSITIVE_INFINITY) {
                double length = base + flows.handoverCost(giver, taker) + tolls[taker];
                reach(taker, Math.max(lengths[giver], length), giver, flows.handed(giver, taker));
            }
        }
    }

    private void reach(int node, double length, int parent, int client) {
        if (length < tentative[node] && lengths[node] == Double.POSITIVE_INFINITY) {
            tentative[node] = length;
            parents[node] = parent;
            handed[node] = client;
        }
    }

    private void raiseTolls(int end) {
        for (int node = 0; node <= yard; node++) {
            tolls[node] += lengths[node] < lengths[end] ? lengths[end] - lengths[node] : 0;
        }
    }

    private void push(int start, int end) {
        double amount = Math.min(excess[start], -excess[end]);
        for (int node = end; node != start; node = parents[node]) {
            // Skip a source that only passes a client on, or its sliver of that client would limit every push.
            while (handed[node] != NONE && parents[node] != start && handed[parents[node]] == handed[node]) {
                parents[node] = parents[parents[node]];
            }
            if (handed[node] != NONE) {
                amount = Math.min(amount, flows.most(parents[node], node, handed[node]));
            } else if (node == yard) {
                amount = Math.min(amount, idle[parents[node]]);
            }
        }
        for (int node = end; node != start; node = parents[node]) {
            if (handed[node] != NONE) {
                flows.handOver(parents[node], node, handed[node], amount);
            } else if (node == yard) {
                idle[parents[node]] -= amount;
            } else {
                idle[node] += amount;
            }
        }
        excess[start] -= amount;
        excess[end] += amount;
    }

    /**
     * Returns by source whether it is part of the bottleneck, where the supplies do not suffice: those with too much load,
     * and all to which they can hand any.
     */
    boolean[] bottleneck() {
        startSearch();
        for (int source = 0; source < yard; source++) {
            tentative[source] = excess[source] > residue ? 0 : Double.POSITIVE_INFINITY;
        }
        nearestDeficit();
        boolean[] reached = new boolean[yard];
        for (int source = 0; source < yard; source++) {
            reached[source] = lengths[source] < Double.POSITIVE_INFINITY;
        }
        return reached;
    }

    double sent(int source, int client) {
        return flows.sent(source, client);
    }

    /** Returns what one more unit of a source's supply would save. */
    double toll(int source) {
        return idle[source] > residue ? 0 : Math.max(0, tolls[source] - tolls[yard]);
    }

    /** Returns the number of arcs and nodes looked at. */
    long steps() {
        return steps + flows.steps();
    }
}
