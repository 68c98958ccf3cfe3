package org.emax.api.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.emax.api.Deadline;
import org.emax.api.Plan;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpBackend;

/** A running solve, as a problem's own search sees it. Only emax implements this interface; it may gain methods. */
public interface SearchContext {
    /** Returns the objective, applied to the problem's scenarios. */
    RiskMeasure risk();

    /** Returns a copy of the elements that the first stage must hold. */
    BitSet required();

    /** Returns a copy of the elements that the first stage may hold, the required ones among them. */
    BitSet allowed();

    /**
     * Returns the solver, with every capability filled in and its answers checked. Where all columns have finite
     * bounds, an LP's bound and reduced costs are derived from its duals, so they hold whatever the solver's tolerances.
     */
    LpBackend backend();

    /** Returns when to stop. */
    Deadline deadline();

    /** Returns the seed for any random choice. */
    long seed();

    /** Returns the best plan so far. */
    Plan bestPlan();

    /** Returns its cost. */
    double bestCost();

    /** Returns the best bound so far. */
    double lowerBound();

    /** Returns the bound that would end the solve with the best plan so far. */
    double sufficientBound();

    /** Returns whether the gap is met or the deadline has expired. */
    boolean isDone();

    /** Returns how much of each element the core's latest relaxation buys now, if it has solved one. */
    Optional<double[]> fractionalFirstStage();

    /**
     * Completes a first stage in every scenario, and keeps the plan if it is the best so far.
     *
     * @return whether it was kept
     */
    boolean offer(BitSet firstStage);

    /** Records a proven lower bound on the cost of every plan. */
    void raiseBound(double bound);

    /** Runs independent tasks, numbered from 0, on the solve's threads, and returns their results in order. */
    <T> List<T> inParallel(int tasks, IntFunction<T> task);
}
