package org.emax.problems.clustering.internal;

import java.util.BitSet;
import org.emax.api.search.Cover;

/** Rounds fractional openings to a cover of one scenario, and improves it by opening and closing facilities. */
final class OpenFacilities {
    private final Clients clients;
    private final double[] prices;
    private final boolean[] open;

    /** By facility: the change in cost from opening it if closed, or from closing it if open. */
    private final double[] change;

    /** By client, the rank of its second open facility. */
    private final int[] seconds;

    private final BitSet serving = new BitSet();

    OpenFacilities(Clients clients, double[] prices, double[] openings) {
        this.clients = clients;
        this.prices = prices;
        this.open = new boolean[prices.length];
        this.seconds = new int[clients.count()];
        this.change = new double[prices.length];
        for (int facility = 0; facility < prices.length; facility++) {
            open[facility] = openings[facility] > 0.4;
        }
        for (int client = 0; client < clients.count(); client++) {
            if (!clients.has(client, nextOpen(client, 0))) {
                open[cheapestFor(client)] = true;
            }
        }
    }

    private int cheapestFor(int client) {
        int best = 0;
        for (int rank = 1; clients.has(client, rank); rank++) {
            if (prices[clients.facility(client, rank)] + clients.cost(client, rank)
                    < prices[clients.facility(client, best)] + clients.cost(client, best)) {
                best = rank;
            }
        }
        return clients.facility(client, best);
    }

    private int nextOpen(int client, int from) {
        int rank = from;
        while (clients.has(client, rank) && !open[clients.facility(client, rank)]) {
            rank++;
        }
        return rank;
    }

    Cover improve() {
        while (true) {
            double cost = assess();
            BitSet flips = new BitSet();
            for (int facility = 0; facility < prices.length; facility++) {
                if (change[facility] < -1e-12 * cost) {
                    flips.set(facility);
                }
            }
            if (flips.isEmpty()) {
                return new Cover(serving, cost, 0);
            }
            keepIndependent(flips);
            flips.stream().forEach(facility -> open[facility] = !open[facility]);
        }
    }

    /** Of the flips that could change one client's service, keeps only the best. The gains of those left add up. */
    private void keepIndependent(BitSet flips) {
        BitSet outdone = new BitSet();
        for (int client = 0; client < clients.count(); client++) {
            int best = -1;
            for (int rank = 0; rank <= seconds[client] && clients.has(client, rank); rank++) {
                int facility = clients.facility(client, rank);
                if (flips.get(facility)) {
                    boolean leads = best < 0
                            || change[facility] < change[best]
                            || (change[facility] == change[best] && facility < best);
                    if (best >= 0) {
                        outdone.set(leads ? best : facility);
                    }
                    best = leads ? facility : best;
                }
            }
        }
        flips.andNot(outdone);
    }

    /** Returns the cost of the facilities that serve, and of their service, and works out every change. */
    private double assess() {
        for (int facility = 0; facility < prices.length; facility++) {
            change[facility] = open[facility] ? -prices[facility] : prices[facility];
        }
        serving.clear();
        double cost = 0;
        for (int client = 0; client < clients.count(); client++) {
            int first = nextOpen(client, 0);
            int facility = clients.facility(client, first);
            double service = clients.cost(client, first);
            cost += service + (serving.get(facility) ? 0 : prices[facility]);
            serving.set(facility);
            seconds[client] = nextOpen(client, first + 1);
            change[facility] += clients.cost(client, seconds[client]) - service;
            for (int rank = 0; rank < first; rank++) {
                change[clients.facility(client, rank)] -= service - clients.cost(client, rank);
            }
        }
        return cost;
    }
}
