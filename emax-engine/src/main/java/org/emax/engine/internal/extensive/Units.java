package org.emax.engine.internal.extensive;

import org.emax.api.Element;
import org.emax.api.Range;
import org.emax.engine.internal.lp.CostScale;
import org.emax.engine.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/**
 * How costs are written into a model: as they are for a file, and on the {@link CostScale} of a known plan for a solver.
 * A solver's costs also stand in rows, where it can tell apart only a narrow range. Every change to a cost lowers it,
 * which keeps the solver's bound valid.
 */
public final class Units {
    /** A coefficient in a row of costs, relative to the known plan, that is too small to be worth its risk. */
    private static final double NEGLIGIBLE = 1e-10;

    /** The same on a column with no upper bound, where one under the solver's tolerance can give a wrong cut. */
    private static final double NEGLIGIBLE_IF_UNBOUNDED = 2e-9;

    /** A bound below this share of the known plan's cost is blurred by the solver's tolerances. */
    private static final double SHARP_SHARE = 0.05;

    private static final double BLUR = 1e-5;

    private final @Nullable CostScale scale;
    private final double ceiling;
    private final double cap;
    private final double columnUnit;
    private final boolean signed;

    private Units(@Nullable CostScale scale, double ceiling, double cap, double columnUnit, boolean signed) {
        this.scale = scale;
        this.ceiling = ceiling;
        this.cap = cap;
        this.columnUnit = columnUnit;
        this.signed = signed;
    }

    /**
     * Returns units whose objective is the true cost.
     *
     * @param columnUnit what the scenarios' cost columns count multiples of
     * @param ceiling the most that an optimal plan spends on one thing, at its scenario's largest weight
     * @param signed whether a scenario's cost may be negative
     */
    public static Units trueCosts(double columnUnit, double ceiling, boolean signed) {
        return new Units(null, ceiling, Double.POSITIVE_INFINITY, columnUnit, signed);
    }

    /** Returns units fit for improving on a plan of this cost, which is above 0. */
    private static Units around(double cost) {
        return new Units(CostScale.forValuesNear(cost), cost * (1 + 1e-9), 2 * cost, 1, false);
    }

    /** Returns units for a problem whose costs may be negative or whose amounts small, so that none may be capped or dropped. */
    static Units general(double size, boolean signed) {
        return new Units(CostScale.forValuesNear(size), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1, signed);
    }

    /** Returns the units for improving on a run's best plan. */
    static Units of(Run run) {
        return run.traits().isPlainCovering()
                ? around(run.scale())
                : general(run.scale(), run.traits().isSigned());
    }

    /** Returns these units with a far higher cap on the cost of a helper, for problems that use slivers of one. */
    Units withMoreHeadroom() {
        return new Units(scale, ceiling, cap * 1e3, columnUnit, signed);
    }

    /** Returns these units without a cap. Lowering a cost may raise a total, or unbound it, where some term is negative. */
    Units uncapped() {
        return new Units(scale, ceiling, Double.POSITIVE_INFINITY, columnUnit, signed);
    }

    /** Returns the lower bound of a column that holds a scenario's cost. */
    double leastCost() {
        return signed ? Double.NEGATIVE_INFINITY : 0;
    }

    /** Returns how much of a helper an optimal plan can use. A solver's model caps the helper's cost instead. */
    double mostUsable(double cost, double weight) {
        return scale == null ? ceiling / (weight * cost) : Double.POSITIVE_INFINITY;
    }

    /** Returns what the cost of a scenario with this largest weight is multiplied by in its cost column. */
    double columnFactor(double largestWeight) {
        return (scale == null || signed ? 1 : largestWeight) / columnUnit;
    }

    /** Returns the cost of a column with these bounds, as the cost column of a scenario with this weight counts it. */
    double toColumn(double cost, Range range, double largestWeight) {
        double counted = columnFactor(largestWeight) * cost;
        boolean onlyAdds = cost >= 0 && range.lower() >= 0;
        double negligible = Double.isFinite(range.upper()) ? NEGLIGIBLE : NEGLIGIBLE_IF_UNBOUNDED;
        // Amounts may be so large that a tiny cost matters, but only those that are not whole are likely to be.
        boolean staysSmall = ceiling < Double.POSITIVE_INFINITY || range.whole();
        return scale != null && onlyAdds && staysSmall && counted < negligible * scale.size() ? 0 : toModel(counted);
    }

    /** Returns whether bounds near a cost whose terms have this size come out precisely. */
    boolean resolves(double size) {
        return scale == null
                || (size >= SHARP_SHARE * scale.size() && SHARP_SHARE * SHARP_SHARE * size <= scale.size());
    }

    /** Returns whether a plan that pays this price, at this weight or more, can be as good as the known one. */
    boolean affords(double price, double weight) {
        return price < Element.NOT_FOR_SALE && weight * price <= ceiling;
    }

    boolean caps(double cost) {
        return cost > cap;
    }

    /** Returns a cost as the model holds it. */
    double toModel(double cost) {
        return scale == null ? cost : scale.toSolver(Math.min(cost, cap));
    }

    /** Returns a solver's objective in true units. */
    double toCost(double objective) {
        return scale == null ? objective : scale.fromSolver(objective);
    }

    /** Returns the bound in true units that a solver's bound proves. */
    double provenBound(double modelBound, double planSize) {
        double bound = toCost(modelBound);
        return scale == null || resolves(signed ? planSize : bound) ? bound : bound - BLUR * scale.size();
    }
}
