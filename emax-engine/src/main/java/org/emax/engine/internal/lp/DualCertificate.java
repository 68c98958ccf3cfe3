package org.emax.engine.internal.lp;

import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;
import org.emax.engine.internal.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Proves an LP's bound from any multipliers y of its rows, by weak duality. With reduced costs r = c - yA, every
 * feasible x costs at least the sum of y times the limit on its side, plus the least that each r x can be within its
 * column's bounds. It takes one pass over the rows whose multiplier is not 0.
 */
final class DualCertificate {
    /** A reduced cost this small, against the terms that made it, is the solver's rounding. */
    private static final double NEGLIGIBLE = 1e-8;

    /** One this small against the costs is the rounding of a double. */
    private static final double RESIDUE = 1e-16;

    private final StoredModel model;
    private final Point point;
    private final double[] duals;
    private final double[] reducedCosts;
    private final double[] columnMagnitudes;
    private final double costUnit;
    private final double allowedGap;
    private double @Nullable [] magnitudes;
    private double bound;
    private double looseness;
    private double rowMagnitude;

    private DualCertificate(StoredModel model, Point point) {
        this.model = model;
        this.point = point;
        duals = new double[model.rowCount()];
        reducedCosts = new double[model.columnCount()];
        columnMagnitudes = new double[model.columnCount()];
        costUnit = 1 / CostScale.forLp(model);
        allowedGap = Point.TOLERANCE * point.magnitude() + NEGLIGIBLE * costUnit;
    }

    /** Returns the point as an optimum if the multipliers prove it one, and otherwise a failure. */
    static LpSolution certify(StoredModel model, Point point, double[] multipliers) {
        if (multipliers.length != model.rowCount()) {
            return LpSolution.without(Outcome.FAILED);
        }
        DualCertificate certificate = new DualCertificate(model, point);
        certificate.addRows(multipliers);
        certificate.addColumns();
        return certificate.verdict();
    }

    /** Returns what multipliers prove where all costs are 0. If that is above 0, the model is infeasible. */
    static LpSolution ofRay(StoredModel model, double[] multipliers) {
        DualCertificate ray = new DualCertificate(model, new Point(new double[0], 0, 0));
        ray.addRows(multipliers);
        double size = ray.rowMagnitude;
        for (int column = 0; column < ray.reducedCosts.length; column++) {
            double reduced = ray.reducedCosts[column];
            double cheapest = reduced > 0 ? model.lower(column) : model.upper(column);
            if (reduced == 0
                    || (Double.isInfinite(cheapest)
                            && Math.abs(reduced) <= Tolerances.ROUNDING_RESIDUE * ray.columnMagnitudes[column])) {
                ray.reducedCosts[column] = 0;
            } else {
                ray.bound += reduced * cheapest;
                size += ray.columnMagnitudes[column] * Math.abs(cheapest);
            }
        }
        return new LpSolution(
                Outcome.INFEASIBLE,
                new double[0],
                Double.POSITIVE_INFINITY,
                ray.bound - Tolerances.ROUNDING_RESIDUE * size,
                ray.duals,
                ray.reducedCosts);
    }

    private void addRows(double[] multipliers) {
        for (int index = 0; index < duals.length; index++) {
            double dual = multipliers[index];
            if (dual == 0 || !Double.isFinite(dual)) {
                continue;
            }
            Row row = model.row(index);
            double limit = dual > 0 ? row.lower() : row.upper();
            if (Double.isInfinite(limit)) {
                continue;
            }
            duals[index] = dual;
            bound += dual * limit;
            rowMagnitude += Math.abs(dual * limit);
            for (int term = 0; term < row.size(); term++) {
                double share = dual * row.coefficient(term);
                reducedCosts[row.column(term)] -= share;
                columnMagnitudes[row.column(term)] += Math.abs(share);
            }
        }
    }

    private void addColumns() {
        for (int column = 0; column < reducedCosts.length; column++) {
            double reduced = reducedCosts[column] + model.cost(column);
            reducedCosts[column] = reduced;
            if (reduced == 0) {
                continue;
            }
            double value = point.values()[column];
            double cheapest = reduced > 0 ? model.lower(column) : model.upper(column);
            if (value != cheapest
                    && Math.abs(reduced) <= NEGLIGIBLE * (costUnit + columnMagnitudes[column])
                    && !isSlope(column)) {
                if (Double.isInfinite(cheapest)) {
                    reducedCosts[column] = 0;
                    bound += Math.min(0, reduced * value);
                    continue;
                }
                // Over a wide range, rounding loosens the bound without making the answer wrong.
                looseness += reduced * (value - cheapest);
            }
            bound += reduced * cheapest;
        }
    }

    /** Returns whether a small reduced cost is only small because its column is counted in too small a unit. */
    private boolean isSlope(int column) {
        double beyondRounding = Math.abs(reducedCosts[column]) - NEGLIGIBLE * columnMagnitudes[column];
        if (beyondRounding <= RESIDUE * costUnit) {
            return false;
        }
        double[] sizes = magnitudes == null ? Magnitudes.of(model, Double.POSITIVE_INFINITY) : magnitudes;
        magnitudes = sizes;
        return beyondRounding * sizes[column] > allowedGap;
    }

    private LpSolution verdict() {
        if (!Double.isFinite(bound)
                || !(Math.abs(point.objective() - bound) <= allowedGap + looseness + NEGLIGIBLE * rowMagnitude)) {
            return LpSolution.without(Outcome.FAILED);
        }
        return new LpSolution(
                Outcome.OPTIMAL,
                point.values(),
                point.objective(),
                Math.min(bound, point.objective()),
                duals,
                reducedCosts);
    }
}
