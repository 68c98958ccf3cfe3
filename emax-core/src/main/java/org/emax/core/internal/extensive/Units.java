package org.emax.core.internal.extensive;

import org.emax.api.Element;

/**
 * How costs are written into a model. A solver's tolerances are absolute, so it gets costs relative to a known plan's,
 * within a range that it can tell apart. Every change to a cost lowers it, which keeps the solver's bound valid.
 */
public final class Units {
    /** Costs as the user gave them. */
    public static final Units TRUE = new Units(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** What the known plan costs in the model. */
    static final double REFERENCE = 1e4;

    /** A coefficient in a row of costs, relative to the known plan, that is too small to be worth its risk. */
    private static final double NEGLIGIBLE = 1e-10;

    /** A bound below this share of the known plan's cost is blurred by the solver's tolerances. */
    private static final double SHARP_SHARE = 0.05;

    private static final double BLUR = 1e-5;

    private final double reference;
    private final double headroom;

    private Units(double reference, double headroom) {
        this.reference = reference;
        this.headroom = headroom;
    }

    /** Returns units fit for improving on a plan of this cost, which is above 0. */
    static Units around(double cost) {
        return new Units(cost, 2);
    }

    /** Returns these units with a far higher cap on the cost of a helper, for problems that use slivers of one. */
    Units withMoreHeadroom() {
        return new Units(reference, headroom * 1e3);
    }

    boolean isScaled() {
        return reference < Double.POSITIVE_INFINITY;
    }

    /** Returns whether bounds near this cost come out precisely. */
    boolean resolves(double cost) {
        return cost >= SHARP_SHARE * reference;
    }

    /** Returns whether a plan that pays this price, at this weight or more, can be as good as the known one. */
    boolean affords(double price, double weight) {
        return price < Element.NOT_FOR_SALE && weight * price <= reference * (1 + 1e-9);
    }

    boolean caps(double cost) {
        return cost > headroom * reference;
    }

    /** Returns a cost as the model holds it. */
    double toModel(double cost) {
        return isScaled() ? Math.min(cost / reference, headroom) * REFERENCE : cost;
    }

    boolean isNegligible(double modelCost) {
        return isScaled() && modelCost < NEGLIGIBLE * REFERENCE;
    }

    /** Returns the bound in true units that a solver's bound proves. */
    double provenBound(double modelBound) {
        double bound = modelBound / REFERENCE * reference;
        return Math.max(0, resolves(bound) ? bound : bound - BLUR * reference);
    }
}
