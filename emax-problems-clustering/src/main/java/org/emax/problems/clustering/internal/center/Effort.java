package org.emax.problems.clustering.internal.center;

/**
 * How long a {@link MedianDual} keeps climbing.
 *
 * @param steps the steps in a round
 * @param leastGain the share of the way to the goal that a round must gain for another to follow
 */
record Effort(int steps, double leastGain) {
    static final Effort ROOT = new Effort(30, 0.01);
    static final Effort COVERING = new Effort(15, 0.02);
    static final Effort NODE = new Effort(15, 0.05);
    static final Effort PROBE = new Effort(10, 0.05);
}
