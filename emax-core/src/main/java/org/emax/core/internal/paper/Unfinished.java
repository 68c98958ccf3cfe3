package org.emax.core.internal.paper;

import org.emax.api.lp.LpSolution;
import org.emax.core.internal.solve.Run;

/** Ends the algorithm before it has earned its factor. The plan and the bound so far still stand. */
final class Unfinished extends RuntimeException {
    private final String reason;

    private Unfinished(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    static Unfinished stopped() {
        return new Unfinished("the algorithm was stopped before its end");
    }

    static Unfinished failed(Run run) {
        return new Unfinished("backend '" + run.backend().name() + "' failed on the linear program");
    }

    /** Returns the solution of a program that must have an optimum, if the solver found it. */
    static LpSolution unlessOptimal(LpSolution solution, Run run) {
        if (solution.isOptimal()) {
            return solution;
        }
        throw solution.outcome() == LpSolution.Outcome.STOPPED || run.deadline().expired() ? stopped() : failed(run);
    }

    String reason() {
        return reason;
    }
}
