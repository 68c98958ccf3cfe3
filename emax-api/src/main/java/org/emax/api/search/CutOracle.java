package org.emax.api.search;

/** Gives Benders cuts faster than the scenario's linear program does. */
@FunctionalInterface
public interface CutOracle {
    /**
     * Returns a cut that is valid everywhere and as high as possible at a fractional first stage. The answer depends on
     * the arguments alone.
     *
     * @param prices the scenario's second-stage prices, not to be changed, all finite
     * @param firstStage the amount of each element bought, from 0 to 1, not to be changed
     */
    Cut cut(int scenario, double[] prices, double[] firstStage);
}
