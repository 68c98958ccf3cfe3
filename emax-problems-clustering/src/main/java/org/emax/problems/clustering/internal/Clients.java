package org.emax.problems.clustering.internal;

import org.emax.problems.clustering.internal.geometry.NearestSites;

/** The clients of one scenario, each with its facilities, nearest first. Lists are fetched as far as they are read. */
final class Clients {
    private static final int FIRST_LENGTH = 32;

    private final NearestSites nearest;
    private final Demand demand;
    private final double[] amounts;
    private final int[][] sites;
    private final double[][] distances;

    Clients(NearestSites nearest, Demand demand) {
        this.nearest = nearest;
        this.demand = demand;
        this.amounts = demand.amounts();
        this.sites = new int[amounts.length][];
        this.distances = new double[amounts.length][];
        for (int client = 0; client < amounts.length; client++) {
            fetch(client, FIRST_LENGTH);
        }
    }

    private void fetch(int client, int length) {
        NearestSites.Ranked ranked = nearest.first(demand.clients()[client], length);
        sites[client] = ranked.sites();
        distances[client] = ranked.distances();
    }

    int count() {
        return amounts.length;
    }

    /** Returns whether a client has a facility of some rank. */
    boolean has(int client, int rank) {
        if (rank >= sites[client].length) {
            fetch(client, 2 * rank + 1);
        }
        return rank < sites[client].length;
    }

    /** Returns a facility of a rank that the client is known to have. */
    int facility(int client, int rank) {
        return sites[client][rank];
    }

    /** Returns a client's facilities as far as they have been read, for inner loops and not to be changed. */
    int[] facilities(int client) {
        return sites[client];
    }

    /** Returns the cost of serving a client from its facility of some rank: infinity past the last. */
    double cost(int client, int rank) {
        double[] known = distances[client];
        if (rank < known.length) {
            return amounts[client] * known[rank];
        }
        return has(client, rank) ? cost(client, rank) : Double.POSITIVE_INFINITY;
    }

    /** Returns the cost of serving a client in the dearest way, or 0 if there is none. */
    double dearest(int client) {
        return amounts[client] * nearest.last(demand.clients()[client]);
    }
}
