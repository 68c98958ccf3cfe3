package org.emax.problems.clustering.internal.center.swap;

import java.util.Arrays;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;

/**
 * The objective as a concave function g of uncovered mass. A plan costs the integral, over all radii, of g at the mass
 * of the points that are farther than the radius from every center.
 */
final class Curve {
    /** Stands for the infinite mass of a certain point under emax: from here on g rounds to 1. */
    private static final double CERTAIN = 40;

    private final RiskMeasure risk;
    private final Objective.Kind kind;
    private final double rho;
    private final double knee;
    private final double[] masses;

    Curve(RiskMeasure risk) {
        this.risk = risk;
        this.kind = risk.objective().kind();
        this.rho = risk.objective().rho();
        this.knee = 1 - risk.objective().alpha();
        // A point of probability 0 counts in a worst case, so there it gets a mass too small to show in any cost.
        double least = rho * 1e-13 / risk.size();
        double most = switch (kind) {
            case EMAX -> CERTAIN;
            case TOTAL -> Double.POSITIVE_INFINITY;
            default -> knee;
        };
        this.masses = new double[risk.size()];
        Arrays.setAll(masses, point -> Math.max(least, Math.min(most, risk.mass(point))));
    }

    double mass(int point) {
        return masses[point];
    }

    /** Returns the share of the cost that goes to the farthest point whatever its mass. */
    double jump() {
        return rho;
    }

    /** Returns the mass around which g flattens. */
    double knee() {
        return knee;
    }

    double at(double mass) {
        return mass > 0 ? risk.measure(mass) : 0;
    }

    /** Adds a point to a tally, which starts at 0 and gives g through {@link #ofTally} without an exponential. */
    double tally(double tally, int point) {
        return tally + (kind == Objective.Kind.EMAX ? (1 - tally) * risk.probability(point) : masses[point]);
    }

    double ofTally(double tally) {
        return kind == Objective.Kind.EMAX ? tally : at(tally);
    }
}
