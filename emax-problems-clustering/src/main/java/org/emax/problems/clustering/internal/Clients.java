package org.emax.problems.clustering.internal;

/**
 * The clients of one scenario.
 *
 * @param ranked each one's facilities, nearest first
 * @param amounts each one's demand
 */
record Clients(NearestSites.Ranked[] ranked, double[] amounts) {
    int count() {
        return amounts.length;
    }

    int choices(int client) {
        return ranked[client].sites().length;
    }

    int facility(int client, int rank) {
        return ranked[client].sites()[rank];
    }

    /** Returns the cost of serving a client from its facility of some rank: infinity past the last. */
    double cost(int client, int rank) {
        double[] distances = ranked[client].distances();
        return rank < distances.length ? amounts[client] * distances[rank] : Double.POSITIVE_INFINITY;
    }
}
