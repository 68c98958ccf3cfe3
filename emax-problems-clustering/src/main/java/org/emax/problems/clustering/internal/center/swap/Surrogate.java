package org.emax.problems.clustering.internal.center.swap;

/**
 * The objective near one plan, as a sum over the points of a rising function of each one's distance: g is replaced, at
 * every radius, by its slope around the mass that the plan leaves uncovered there. It only ranks swaps.
 */
final class Surrogate {
    private static final int BINS = 48;

    /** Where a point starts to count as the worst case. */
    private static final double RIM = 0.97 * BINS;

    private final Curve curve;
    private final double farthest;
    private final double binsPerUnit;
    private final double[] slopes = new double[BINS + 1];
    private final double[] heights = new double[BINS + 1];

    Surrogate(Curve curve, double[] served, double farthest) {
        this.curve = curve;
        this.farthest = farthest;
        this.binsPerUnit = BINS / Math.max(farthest, 1e-300);
        double[] masses = new double[BINS + 1];
        for (int point = 0; point < served.length; point++) {
            masses[Math.min(BINS, (int) (served[point] * binsPerUnit))] += weight(point);
        }
        double uncovered = 0;
        for (int bin = BINS; bin >= 0; bin--) {
            double low = Math.max(Double.MIN_NORMAL, uncovered - curve.knee() / 4);
            double high = uncovered + masses[bin] / 2 + curve.knee() / 4;
            slopes[bin] = (curve.at(high) - curve.at(low)) / (high - low) / binsPerUnit;
            uncovered += masses[bin];
        }
        for (int bin = 0; bin < BINS; bin++) {
            heights[bin + 1] = heights[bin] + slopes[bin];
        }
    }

    double cost(int point, double distance) {
        if (distance == Double.POSITIVE_INFINITY) {
            return 100 * farthest;
        }
        double position = Math.min(distance * binsPerUnit, 100 * BINS);
        int bin = Math.min(BINS, (int) position);
        double cost = weight(point) * (heights[bin] + slopes[bin] * (position - bin));
        return position > RIM ? cost + curve.jump() * (position - RIM) / binsPerUnit : cost;
    }

    private double weight(int point) {
        double mass = curve.mass(point);
        return mass < 1 ? mass : 1;
    }
}
