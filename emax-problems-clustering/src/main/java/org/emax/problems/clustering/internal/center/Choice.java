package org.emax.problems.clustering.internal.center;

import java.util.Arrays;
import java.util.BitSet;
import org.emax.api.search.SearchContext;
import org.emax.problems.clustering.Distances;

/** What one solve has left to decide: which of the free sites join the required ones. Immutable. */
final class Choice {
    private final Distances distances;
    private final Curve curve;
    private final BitSet required;
    private final int[] freeSites;
    private final int centers;
    private final double[] toRequired;

    Choice(Distances distances, int k, SearchContext context) {
        this.distances = distances;
        this.curve = new Curve(context.risk());
        this.required = context.required();
        this.freeSites =
                context.allowed().stream().filter(site -> !required.get(site)).toArray();
        this.centers = Math.min(k - required.cardinality(), freeSites.length);
        this.toRequired = new double[distances.clients().size()];
        Arrays.setAll(toRequired, point -> distances.fromNearest(required, point));
    }

    Distances distances() {
        return distances;
    }

    Curve curve() {
        return curve;
    }

    int points() {
        return toRequired.length;
    }

    /** Returns the number of free sites. Everywhere in this package a site is a position among them. */
    int sites() {
        return freeSites.length;
    }

    /** Returns how many free sites open. */
    int centers() {
        return centers;
    }

    int element(int site) {
        return freeSites[site];
    }

    double distance(int site, int point) {
        return distances.from(freeSites[site], point);
    }

    /** Returns a point's distance from the nearest required site, which may be infinite. */
    double toRequired(int point) {
        return toRequired[point];
    }

    /** Returns each point's distance from the nearest center when these sites open. */
    double[] served(int[] sites) {
        BitSet open = firstStage(sites);
        double[] served = new double[points()];
        Arrays.setAll(served, point -> distances.fromNearest(open, point));
        return served;
    }

    BitSet firstStage(int[] sites) {
        BitSet firstStage = (BitSet) required.clone();
        Arrays.stream(sites).forEach(site -> firstStage.set(freeSites[site]));
        return firstStage;
    }

    int[] sitesOf(BitSet firstStage) {
        return firstStage.stream()
                .map(element -> Arrays.binarySearch(freeSites, element))
                .filter(site -> site >= 0)
                .toArray();
    }
}
