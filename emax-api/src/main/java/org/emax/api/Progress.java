package org.emax.api;

/**
 * The state of a solve at one moment.
 *
 * @param seconds the time since it began
 * @param cost the cost of the best plan, or infinity before the first
 * @param lowerBound the best proven bound
 */
public record Progress(double seconds, double cost, double lowerBound) {
    /** Returns {@code (cost - lowerBound) / cost}: 0 at cost 0, and 1 before the first plan. */
    public double gap() {
        if (cost == Double.POSITIVE_INFINITY) {
            return 1;
        }
        return cost == 0 ? 0 : Math.max(0, (cost - lowerBound) / cost);
    }
}
