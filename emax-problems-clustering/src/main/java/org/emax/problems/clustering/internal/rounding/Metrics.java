package org.emax.problems.clustering.internal.rounding;

import java.util.Arrays;
import java.util.Optional;
import org.emax.problems.clustering.Distances;

/** Checks the triangle inequality, on which both proofs rest. Distances between coordinates need no check. */
final class Metrics {
    /** Decimals in a file, and sums of them, are not exact. */
    private static final double ROUNDING = 1 + 1e-9;

    private Metrics() {}

    /** Names a site that cannot serve some client, if there is one. */
    static Optional<String> missingPair(Distances distances) {
        for (int site = 0; !distances.isGeometric() && site < distances.sites().size(); site++) {
            for (int client = 0; client < distances.clients().size(); client++) {
                if (distances.from(site, client) == Double.POSITIVE_INFINITY) {
                    return Optional.of(
                            "the distances are not metric, as there is none " + pair(distances, site, client));
                }
            }
        }
        return Optional.empty();
    }

    /** Names a site and a client that are nearer by way of another client and site, if any are, in O(sites^2 clients). */
    static Optional<String> detourBetweenSites(Distances distances) {
        double[][] table = tableOf(distances);
        for (int site = 0; site < table.length; site++) {
            for (double[] other : table) {
                double apart = Double.POSITIVE_INFINITY;
                for (int client = 0; client < other.length; client++) {
                    apart = Math.min(apart, table[site][client] + other[client]);
                }
                Optional<String> shortcut = shortcut(distances, site, table[site], apart, other);
                if (shortcut.isPresent()) {
                    return shortcut;
                }
            }
        }
        return Optional.empty();
    }

    /** Where the sites are the clients, names two that are nearer the other way round or by way of a third, in O(n^3). */
    static Optional<String> detourBetweenPoints(Distances distances) {
        double[][] table = tableOf(distances);
        for (int point = 0; point < table.length; point++) {
            for (int other = 0; other < table.length; other++) {
                Optional<String> shortcut = shortcut(distances, point, table[point], table[other][point], table[other]);
                if (shortcut.isPresent()) {
                    return shortcut;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> shortcut(
            Distances distances, int site, double[] direct, double toOther, double[] fromOther) {
        for (int client = 0; client < direct.length; client++) {
            if (direct[client] > ROUNDING * (toOther + fromOther[client])) {
                return Optional.of(
                        "the distances are not metric, as there is a shorter way " + pair(distances, site, client));
            }
        }
        return Optional.empty();
    }

    private static double[][] tableOf(Distances distances) {
        double[][] table =
                new double[distances.isGeometric() ? 0 : distances.sites().size()][];
        for (int site = 0; site < table.length; site++) {
            int from = site;
            table[site] = new double[distances.clients().size()];
            Arrays.setAll(table[site], client -> distances.from(from, client));
        }
        return table;
    }

    private static String pair(Distances distances, int site, int client) {
        return "from '" + distances.sites().get(site) + "' to '"
                + distances.clients().get(client) + "'";
    }
}
