package org.emax.problems.clustering.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.emax.api.Place;
import org.emax.api.Ranking;
import org.emax.api.drawing.Drawing;
import org.emax.problems.clustering.Distances;

/** Numbers clients and sites as one list of places: the clients first, then the sites that are not also clients. */
final class SiteMap {
    private static final int NEAR_SITES = 4;
    private static final int LANDMARKS = 6;

    private final Distances distances;
    private final List<Place> places;
    private final int[] placeOfSite;

    SiteMap(Distances distances) {
        this.distances = distances;
        this.places = new ArrayList<>(distances.clients());
        this.placeOfSite = new int[distances.sites().size()];
        Map<String, Integer> clientById = new HashMap<>();
        for (int client = 0; client < places.size(); client++) {
            clientById.put(places.get(client).id(), client);
        }
        for (int site = 0; site < placeOfSite.length; site++) {
            // Ids default to positions, so an equal id alone does not make it the same place.
            Integer twin = clientById.get(distances.sites().get(site).id());
            if (twin != null && distances.from(site, twin) == 0) {
                placeOfSite[site] = twin;
            } else {
                placeOfSite[site] = places.size();
                places.add(distances.sites().get(site));
            }
        }
    }

    List<Place> places() {
        return places;
    }

    int placeOf(int site) {
        return placeOfSite[site];
    }

    OptionalInt nearest(int client, BitSet open) {
        OptionalInt nearest = OptionalInt.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
            double distance = distances.from(site, client);
            if (distance < least) {
                least = distance;
                nearest = OptionalInt.of(placeOfSite[site]);
            }
        }
        return nearest;
    }

    /** Ties each place to its nearest of the other kind, for the detail, and to a few landmarks, for the whole. */
    void addSpacings(Drawing.Builder drawing) {
        int clients = distances.clients().size();
        int stride = Math.max(1, placeOfSite.length / LANDMARKS);
        for (int client = 0; client < clients; client++) {
            int to = client;
            double[] fromSites = IntStream.range(0, placeOfSite.length)
                    .mapToDouble(site -> distances.from(site, to))
                    .toArray();
            IntStream.concat(
                            Arrays.stream(Ranking.ascending(fromSites)).limit(NEAR_SITES),
                            IntStream.iterate(0, site -> site < fromSites.length, site -> site + stride))
                    .forEach(site -> space(drawing, site, to));
        }
        for (int site = 0; site < placeOfSite.length; site++) {
            int from = site;
            double[] toClients = IntStream.range(0, clients)
                    .mapToDouble(client -> distances.from(from, client))
                    .toArray();
            Arrays.stream(Ranking.ascending(toClients))
                    .limit(NEAR_SITES)
                    .forEach(client -> space(drawing, from, client));
        }
    }

    private void space(Drawing.Builder drawing, int site, int client) {
        double distance = distances.from(site, client);
        if (Double.isFinite(distance)) {
            drawing.spacing(placeOfSite[site], client, distance);
        }
    }
}
