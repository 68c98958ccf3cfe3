package org.emax.core.internal.auto.band;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.emax.api.search.SearchContext;

/**
 * Proves the Lagrangian bound of a {@link MedianDual} on an instance that is too large to iterate on, by one pass at
 * given prices. Any prices will do, so they may come from a sample. Distances are rounded down to levels, and a pair of
 * a point and a site takes two bytes. Thread-safe.
 */
public final class Certifier {
    /** Sites are numbered by characters. */
    static final int MOST_SITES = Character.MAX_VALUE;

    private static final int LEVELS = 400;

    /** Lists are cut short at this many pairs, about 250 MB. */
    private static final long MOST_PAIRS = 125_000_000;

    /**
     * One point.
     *
     * @param sites those nearer than its last level, by level
     * @param starts by level, where its sites start. At the last one the point counts as served without any.
     */
    private record Levels(int scenario, double mass, char[] sites, char[] starts) {}

    private final List<Levels> points;
    private final double reach;
    private final int sites;
    private final int centers;

    private Certifier(List<Levels> points, double reach, int sites, int centers) {
        this.points = points;
        this.reach = reach;
        this.sites = sites;
        this.centers = Math.min(centers, sites);
    }

    /** Reads a table, with every distance cut off at a reach above 0, unless the solve ends first. */
    public static Optional<Certifier> of(Table table, Choice choice, double reach, SearchContext context) {
        return table.forEachPoint(context, point -> levels(table, point, reach))
                .map(points -> new Certifier(points, reach, table.sites(), choice.centers()));
    }

    private static Levels levels(Table table, int point, double reach) {
        int scenario = table.scenarios(point)[0];
        double[] distances = table.distances(point);
        // A hair less than the true factor, so that no rounding lifts a distance to the next level.
        double perUnit = LEVELS / reach * (1 - 1e-12);
        int last = (int) Math.min(LEVELS, table.toRequired(scenario) * perUnit);
        int[] next = new int[LEVELS + 2];
        for (double distance : distances) {
            if (distance < reach) {
                next[(int) (distance * perUnit) + 1]++;
            }
        }
        Arrays.parallelPrefix(next, Integer::sum);
        while (next[last] > MOST_PAIRS / table.points()) {
            last--;
        }
        char[] starts = new char[last + 1];
        for (int level = 0; level <= last; level++) {
            starts[level] = (char) next[level];
        }
        char[] sites = new char[next[last]];
        for (int site = 0; site < distances.length; site++) {
            if (distances[site] < reach && distances[site] * perUnit < last) {
                sites[next[(int) (distances[site] * perUnit)]++] = (char) site;
            }
        }
        return new Levels(scenario, table.mass(point), sites, starts);
    }

    double reach() {
        return reach;
    }

    /** Returns about the operations of one bound. */
    long work() {
        return points.stream().mapToLong(point -> point.sites.length).sum() / 3;
    }

    /**
     * Returns a bound on what the points pay together.
     *
     * @param unitCost what a unit of mass pays at a distance, which never falls
     * @param unitPrice by scenario, the price of a unit of its mass
     */
    double bound(DoubleUnaryOperator unitCost, IntToDoubleFunction unitPrice) {
        double[] costs = new double[LEVELS + 1];
        Arrays.setAll(costs, level -> unitCost.applyAsDouble(reach * level / LEVELS));
        double[] savings = new double[sites];
        double income = 0;
        for (Levels point : points) {
            double price = Math.min(unitPrice.applyAsDouble(point.scenario), costs[point.starts.length - 1]);
            income += point.mass * price;
            addSavings(point, price, costs, savings);
        }
        Arrays.sort(savings);
        double refunds = Arrays.stream(savings, sites - centers, sites).sum();
        // The margin is above the rounding of both sums, however much they cancel.
        return income - refunds - 2e-16 * (points.size() + centers + 100) * (income + refunds);
    }

    private static void addSavings(Levels point, double price, double[] costs, double[] savings) {
        char[] near = point.sites;
        for (int level = 0; costs[level] < price; level++) {
            double saving = point.mass * (price - costs[level]);
            for (int rank = point.starts[level], end = point.starts[level + 1]; rank < end; rank++) {
                savings[near[rank]] += saving;
            }
        }
    }
}
