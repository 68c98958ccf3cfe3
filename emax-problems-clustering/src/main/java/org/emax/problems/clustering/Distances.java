package org.emax.problems.clustering;

import java.util.BitSet;
import java.util.List;
import org.emax.api.InvalidInputException;
import org.emax.api.Place;
import org.jspecify.annotations.Nullable;

/** The distance from each site to each client. Immutable and thread-safe. */
public final class Distances {
    private final List<Place> sites;
    private final List<Place> clients;
    private final double @Nullable [][] table;

    private Distances(List<Place> sites, List<Place> clients, double @Nullable [][] table) {
        this.sites = List.copyOf(sites);
        this.clients = List.copyOf(clients);
        this.table = table;
    }

    /** Returns the distances between places with coordinates of one kind, computed as they are asked for. */
    public static Distances between(List<Place> sites, List<Place> clients) {
        if (!sites.isEmpty() && !clients.isEmpty()) {
            // A pair without a distance is refused now, by name, rather than in the middle of a solve.
            sites.forEach(site -> site.distanceTo(clients.get(0)));
            clients.forEach(client -> sites.get(0).distanceTo(client));
        }
        return new Distances(sites, clients, null);
    }

    /**
     * Returns given distances, which need not be metric.
     *
     * @param table a row per site and a column per client: not negative, and infinite where the site cannot serve
     */
    public static Distances of(List<Place> sites, List<Place> clients, double[][] table) {
        if (table.length != sites.size()) {
            throw new InvalidInputException(
                    "distances has " + table.length + " rows; it needs one for each of " + sites.size() + " sites");
        }
        double[][] copy = new double[table.length][];
        for (int site = 0; site < table.length; site++) {
            copy[site] = table[site].clone();
            if (copy[site].length != clients.size()) {
                throw new InvalidInputException("the distances from '" + sites.get(site) + "' number "
                        + copy[site].length + "; there must be one for each of " + clients.size() + " clients");
            }
            for (int client = 0; client < clients.size(); client++) {
                if (!(copy[site][client] >= 0)) {
                    throw new InvalidInputException("distance " + copy[site][client] + " from '" + sites.get(site)
                            + "' to '" + clients.get(client) + "' must be 0 or more");
                }
            }
        }
        return new Distances(sites, clients, copy);
    }

    /** Returns the places that serve. */
    public List<Place> sites() {
        return sites;
    }

    /** Returns the places that are served. */
    public List<Place> clients() {
        return clients;
    }

    /** Returns whether the distances come from coordinates, and so are metric. */
    public boolean isGeometric() {
        return table == null;
    }

    /** Returns the distance from a site to a client: infinity if it cannot serve it. */
    public double from(int site, int client) {
        return table == null ? sites.get(site).distanceTo(clients.get(client)) : table[site][client];
    }

    /** Returns the distance to a client from the nearest of some sites: infinity if none can serve it. */
    public double fromNearest(BitSet openSites, int client) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int site = openSites.nextSetBit(0); site >= 0; site = openSites.nextSetBit(site + 1)) {
            nearest = Math.min(nearest, from(site, client));
        }
        return nearest;
    }
}
