package org.emax.api.search;

import java.util.Optional;
import org.emax.api.Deadline;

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

    /**
     * Returns a cover with its bound, working harder to bring the two together. By default, no harder.
     *
     * @param effort about how many times the work of {@link #cover} may be spent
     * @param deadline when to settle for what has been found
     */
    default Cover coverHarder(int scenario, double[] prices, int effort, Deadline deadline) {
        return cover(scenario, prices, true);
    }

    /**
     * Returns by element a guess, above 0, at how likely a scenario's cover is to take it. First-stage costs are first shared
     * among the scenarios in that proportion, which matters where there are more alternatives than rounds to try them in. Give it for
     * all scenarios or for none.
     */
    default Optional<double[]> interest(int scenario) {
        return Optional.empty();
    }

    /** Returns a bound that tells bought from rented, for the thread that uses this oracle. It takes over where this one stalls. */
    default Optional<StagedOracle> staged() {
        return Optional.empty();
    }
}
