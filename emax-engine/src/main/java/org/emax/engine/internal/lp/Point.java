package org.emax.engine.internal.lp;

import java.util.List;
import java.util.Optional;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.api.lp.StoredModel;

/**
 * Values that were checked against a model.
 *
 * @param magnitude the sum of the sizes of the objective's terms, against which its rounding errors are measured
 */
record Point(double[] values, double objective, double magnitude) {
    /** How far a solver's answer may be off, relative to the numbers involved. */
    static final double TOLERANCE = 1e-6;

    /** Returns the values, moved inside their bounds, if they satisfy the model's relaxation. */
    static Optional<Point> feasible(StoredModel model, double[] claimed) {
        if (claimed.length != model.columnCount()) {
            return Optional.empty();
        }
        double[] values = new double[claimed.length];
        for (int column = 0; column < values.length; column++) {
            double value = Math.max(model.lower(column), Math.min(model.upper(column), claimed[column]));
            if (!(Math.abs(value - claimed[column]) <= TOLERANCE * Math.max(1, Math.abs(value)))
                    || Double.isInfinite(value)) {
                return Optional.empty();
            }
            // Adding 0 turns -0 into 0.
            values[column] = value + 0.0;
        }
        for (int row = 0; row < model.rowCount(); row++) {
            if (violates(claimed, model.row(row))) {
                return Optional.empty();
            }
        }
        return Optional.of(priced(model, values));
    }

    /** Returns the values, rounded where the model is integer, if they satisfy it. */
    static Optional<Point> whole(StoredModel model, double[] claimed) {
        return feasible(model, claimed).flatMap(point -> point.rounded(model));
    }

    /** Returns the separator's rows that the values miss by more than a solver's tolerance. */
    static List<Row> violatedRows(double[] values, Separator separator) {
        return separator.violatedRows(values).stream()
                .filter(row -> violates(values, row))
                .toList();
    }

    private Optional<Point> rounded(StoredModel model) {
        double[] whole = values.clone();
        for (int column = 0; column < whole.length; column++) {
            if (model.isInteger(column)) {
                whole[column] = Math.rint(values[column]) + 0.0;
                if (Math.abs(whole[column] - values[column]) > TOLERANCE) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(priced(model, whole));
    }

    private static Point priced(StoredModel model, double[] values) {
        double objective = 0;
        double magnitude = 0;
        for (int column = 0; column < values.length; column++) {
            double term = model.cost(column) * values[column];
            objective += term;
            magnitude += Math.abs(term);
        }
        return new Point(values, objective, magnitude);
    }

    private static boolean violates(double[] values, Row row) {
        double violation = row.violation(values);
        return !(violation <= TOLERANCE || violation <= TOLERANCE * sizeOfTerms(values, row));
    }

    /** Returns the sum of the sizes of a row's terms, against which a miss is measured. */
    static double sizeOfTerms(double[] values, Row row) {
        double size = 0;
        for (int term = 0; term < row.size(); term++) {
            size += Math.abs(row.coefficient(term) * values[row.column(term)]);
        }
        return size;
    }
}
