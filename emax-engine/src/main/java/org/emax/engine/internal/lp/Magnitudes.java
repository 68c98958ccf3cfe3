package org.emax.engine.internal.lp;

import java.util.Arrays;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/**
 * Estimates how large a model's continuous columns get. A row suggests that a term is as large as its limit, or as its largest
 * other term. Each column takes the least that its rows suggest, so that a big M, or a loose limit, does not count.
 */
final class Magnitudes {
    /** Each pass carries the estimates one step through rows whose limits are 0. */
    private static final int PASSES = 6;

    private Magnitudes() {}

    /**
     * Returns the estimate by column: 0 for one that is whole, or of which nothing is known.
     *
     * @param mostCost what no column is taken to add to the objective
     */
    static double[] of(StoredModel model, double mostCost) {
        double[] known = new double[model.columnCount()];
        for (int pass = 0; pass < PASSES; pass++) {
            double[] least = new double[known.length];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int row = 0; row < model.rowCount(); row++) {
                suggest(model.row(row), known, least);
            }
            for (int column = 0; column < known.length; column++) {
                double size = withinBounds(least[column], model.lower(column), model.upper(column), pass);
                known[column] = model.isInteger(column) ? 0 : Math.min(size, mostCost / Math.abs(model.cost(column)));
            }
        }
        return known;
    }

    /** A bound may only stand for infinity, so it suggests a size only where the rows have long had nothing to say. */
    private static double withinBounds(double suggested, double lower, double upper, int pass) {
        double size = Double.isFinite(suggested)
                ? suggested
                : pass < PASSES / 2 ? 0 : Math.max(finiteSize(lower), finiteSize(upper));
        double nearest = Math.max(0, Math.max(lower, -upper));
        return Math.max(nearest, Math.min(size, Math.max(-lower, upper)));
    }

    private static void suggest(Row row, double[] known, double[] least) {
        double largest = Math.max(finiteSize(row.lower()), finiteSize(row.upper()));
        double second = largest;
        for (int term = 0; term < row.size(); term++) {
            double size = Math.abs(row.coefficient(term)) * known[row.column(term)];
            second = Math.max(second, Math.min(largest, size));
            largest = Math.max(largest, size);
        }
        for (int term = 0; term < row.size(); term++) {
            double coefficient = Math.abs(row.coefficient(term));
            double others = coefficient * known[row.column(term)] == largest ? second : largest;
            // A smaller size may be the residue of a 0.
            if (others > Point.TOLERANCE) {
                least[row.column(term)] = Math.min(least[row.column(term)], others / coefficient);
            }
        }
    }

    private static double finiteSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }
}
