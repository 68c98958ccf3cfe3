package org.emax.problems.clustering.internal;

import java.util.BitSet;
import org.emax.api.search.Cover;

/** Rounds fractional openings to a cover of one scenario, and improves it by opening and closing single facilities. */
final class OpenFacilities {
    private final Clients clients;
    private final double[] prices;
    private final boolean[] open;

    /** By facility: the change in cost from opening it if closed, or from closing it if open. */
    private final double[] change;

    private final BitSet serving = new BitSet();

    OpenFacilities(Clients clients, double[] prices, double[] openings) {
        this.clients = clients;
        this.prices = prices;
        this.open = new boolean[prices.length];
        this.change = new double[prices.length];
        for (int facility = 0; facility < prices.length; facility++) {
            open[facility] = openings[facility] > 0.4;
        }
        for (int client = 0; client < clients.count(); client++) {
            if (nextOpen(client, 0) == clients.choices(client)) {
                open[cheapestFor(client)] = true;
            }
        }
    }

    private int cheapestFor(int client) {
        int best = 0;
        for (int rank = 1; rank < clients.choices(client); rank++) {
            if (prices[clients.facility(client, rank)] + clients.cost(client, rank)
                    < prices[clients.facility(client, best)] + clients.cost(client, best)) {
                best = rank;
            }
        }
        return clients.facility(client, best);
    }

    private int nextOpen(int client, int from) {
        int rank = from;
        while (rank < clients.choices(client) && !open[clients.facility(client, rank)]) {
            rank++;
        }
        return rank;
    }

    Cover improve() {
        while (true) {
            double cost = assess();
            int best = -1;
            for (int facility = 0; facility < prices.length; facility++) {
                if (change[facility] < (best < 0 ? -1e-12 * cost : change[best])) {
                    best = facility;
                }
            }
            if (best < 0) {
                return new Cover(serving, cost, 0);
            }
            open[best] = !open[best];
        }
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
            change[facility] += clients.cost(client, nextOpen(client, first + 1)) - service;
            for (int rank = 0; rank < first; rank++) {
                change[clients.facility(client, rank)] -= service - clients.cost(client, rank);
            }
        }
        return cost;
    }
}
