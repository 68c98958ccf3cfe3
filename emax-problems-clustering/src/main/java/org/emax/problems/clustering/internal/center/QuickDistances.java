package org.emax.problems.clustering.internal.center;

import java.util.Arrays;
import org.emax.problems.clustering.internal.geometry.Embedding;
import org.jspecify.annotations.Nullable;

/** Distances for the swap search: kept where they fit, and otherwise estimated from coordinates or asked for again. */
public final class QuickDistances {
    private static final long MOST_KEPT_PAIRS = 5_000_000;

    private final SiteChoice choice;
    private final boolean keeps;
    private final double[] @Nullable [] kept;
    private final @Nullable Embedding sites;
    private final @Nullable Embedding points;
    private final double[] scratch;

    public QuickDistances(SiteChoice choice) {
        this.choice = choice;
        this.keeps = (long) choice.sites() * choice.points() <= MOST_KEPT_PAIRS;
        this.kept = new double[choice.sites()][];
        boolean estimates = !keeps && choice.distances().isGeometric();
        this.sites = estimates ? new Embedding(choice.distances().sites()) : null;
        this.points = estimates ? new Embedding(choice.distances().clients()) : null;
        this.scratch = new double[choice.points()];
    }

    public double between(int site, int point) {
        if (sites != null && points != null) {
            return sites.distance(sites.squaredChord(choice.element(site), points, point));
        }
        return keeps ? keptRow(site)[point] : choice.distance(site, point);
    }

    /** Returns a site's distances, valid until the next call. One at or above its limit may be given as infinite. */
    public double[] from(int site, double[] limits) {
        if (sites == null || points == null) {
            return keeps ? keptRow(site) : fill(scratch, site);
        }
        int element = choice.element(site);
        for (int point = 0; point < scratch.length; point++) {
            double squared = sites.squaredChord(element, points, point);
            scratch[point] =
                    squared <= limits[point] * limits[point] ? sites.distance(squared) : Double.POSITIVE_INFINITY;
        }
        return scratch;
    }

    private double[] keptRow(int site) {
        double[] row = kept[site];
        if (row == null) {
            row = fill(new double[choice.points()], site);
            kept[site] = row;
        }
        return row;
    }

    private double[] fill(double[] row, int site) {
        Arrays.setAll(row, point -> choice.distance(site, point));
        return row;
    }
}
