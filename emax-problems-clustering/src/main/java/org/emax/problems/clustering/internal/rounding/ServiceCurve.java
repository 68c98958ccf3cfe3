package org.emax.problems.clustering.internal.rounding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/**
 * What one client pays when sites are fractionally open and it takes its unit from the nearest. That is the cost of the
 * best assignment, and it is convex: the largest of D - sum of (D - d_i)+ open_i over all distances D. So a few columns
 * with lazy rows replace a column per site. Each column covers one band of distances, narrow enough that a solver's
 * tolerance at its far end cannot hide its near end; most clients have one band.
 */
final class ServiceCurve {
    private static final double BAND_RATIO = 1e3;

    /** A distance within this ratio of the one before is lowered to it, as their difference would upset a solver. */
    private static final double NEAR_TIE = 1 + 1e-6;

    private final int[] sites;
    private final double[] distances;
    private final List<Double> bandEnds = new ArrayList<>();

    /** Takes at least one site, nearest first, with their finite distances. */
    ServiceCurve(int[] sites, double[] exactDistances) {
        this.sites = sites;
        this.distances = exactDistances.clone();
        for (int rank = 1; rank < distances.length; rank++) {
            distances[rank] = distances[rank] < NEAR_TIE * distances[rank - 1] ? distances[rank - 1] : distances[rank];
        }
        bandEnds.add(0.0);
        double reach = 0;
        for (double distance : distances) {
            if (distance > reach) {
                reach = BAND_RATIO * distance;
                bandEnds.add(distance);
            }
            bandEnds.set(bandEnds.size() - 1, distance);
        }
    }

    int bandCount() {
        return bandEnds.size() - 1;
    }

    /** Returns the distance that a band's column stands for at 1. */
    double width(int band) {
        return bandEnds.get(band + 1) - bandEnds.get(band);
    }

    /** Returns the client's mean distance, given how far each site is open. */
    double distance(IntToDoubleFunction open) {
        int farthest = farthestRank(open);
        double mean = 0;
        double unserved = 1;
        for (int rank = 0; rank <= farthest; rank++) {
            double share = Math.min(unserved, open.applyAsDouble(sites[rank]));
            mean += share * distances[rank];
            unserved -= share;
        }
        return mean;
    }

    BitSet sitesWithin(double radius) {
        BitSet within = new BitSet();
        for (int rank = 0; rank < sites.length && distances[rank] <= radius; rank++) {
            within.set(sites[rank]);
        }
        return within;
    }

    private int farthestRank(IntToDoubleFunction open) {
        double served = 0;
        for (int rank = 0; rank < sites.length; rank++) {
            served += open.applyAsDouble(sites[rank]);
            if (served >= 1 - Separator.TOLERANCE) {
                return rank;
            }
        }
        return sites.length - 1;
    }

    /**
     * Returns the rows that a point violates.
     *
     * @param firstBand the column of the first band, which the others follow
     * @param stages for each stage, the column of site 0; a site is open by the sum over the stages
     */
    List<Row> violatedRows(double[] point, int firstBand, int... stages) {
        int farthest = farthestRank(site -> {
            double open = 0;
            for (int stage : stages) {
                open += point[stage + site];
            }
            return open;
        });
        List<Row> rows = new ArrayList<>();
        for (int band = 0; band < bandCount() && bandEnds.get(band) < distances[farthest]; band++) {
            Row row = row(band, farthest, firstBand + band, stages);
            if (row.violation(point) > Separator.TOLERANCE) {
                rows.add(row);
            }
        }
        return rows;
    }

    private Row row(int band, int farthest, int column, int[] stages) {
        double near = bandEnds.get(band);
        double far = Math.min(distances[farthest], bandEnds.get(band + 1));
        Row.Builder row = Row.builder();
        for (int rank = 0; distances[rank] < far; rank++) {
            for (int stage : stages) {
                row.add(stage + sites[rank], (far - Math.max(near, distances[rank])) / far);
            }
        }
        return row.add(column, width(band) / far).atLeast((far - near) / far);
    }
}
