package org.emax.api.search;

/** Solves one scenario as an ordinary one-stage problem, exactly or not. */
@FunctionalInterface
public interface CoverOracle {
    /**
     * Returns a cheap way to cover a scenario. The answer depends on the arguments alone.
     *
     * @param prices each element's price, not to be changed: 0 if already held, infinite if it cannot be had. The
     *     elements of finite price cover the scenario.
     * @param withBound whether the caller will read the lower bound, so that it is worth computing
     */
    Cover cover(int scenario, double[] prices, boolean withBound);
}
