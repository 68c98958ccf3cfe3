package org.emax.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.Method;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.core.internal.Tolerances;

/** Makes the plans of one analysis for one problem, and lets each objective profit from the others' plans. */
final class Planner {
    /** The rest of a step's time is for the rentals. */
    private static final double SOLVE_FRACTION = 0.8;

    private final CoveringProblem problem;
    private final Schedule schedule;
    private final Completer completer;
    private final List<Candidate> candidates = new ArrayList<>();

    Planner(CoveringProblem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        this.completer = new Completer(problem, schedule);
    }

    /** Returns a result whose rentals are good in every scenario, whatever its weight. */
    Result optimise(SolveOptions options, Deadline deadline) {
        Result result = schedule.solveEvenIfLate(problem, options, Schedule.part(deadline, SOLVE_FRACTION));
        return RevisedResult.of(result, keep(completer.improve(Candidate.of(problem, result), deadline)), options);
    }

    /** Returns the plan that buys exactly these elements now. */
    Candidate buy(List<String> firstStage, Deadline deadline) {
        return keep(completer.complete(firstStage, deadline));
    }

    /** Returns the plan that buys enough now for every scenario, and is left free to rent where that pays. */
    Candidate buyAllThatIsNeeded(Deadline deadline) {
        Candidate stocked = FullStock.plan(problem, schedule, Schedule.part(deadline, SOLVE_FRACTION));
        return keep(completer.improve(stocked, deadline));
    }

    private Candidate keep(Candidate candidate) {
        candidates.add(candidate);
        return candidate;
    }

    /** Returns every plan made so far. */
    List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    /**
     * Returns the result with the cheapest plan that is known under its objective: a solve that stops at a gap can be
     * beaten by a plan made for another. The paper's method keeps its own first stage, as it is meant to be unaided.
     */
    Result withCheapestPlan(Result result) {
        if (result.method() == Method.PAPER) {
            return result;
        }
        Candidate cheapest = Candidate.of(problem, result);
        double least = result.cost();
        for (Candidate candidate : candidates) {
            double cost = candidate.cost(result.objective());
            if (cost < least * (1 - Tolerances.IMPROVEMENT)) {
                cheapest = candidate;
                least = cost;
            }
        }
        return RevisedResult.of(result, cheapest, schedule.options());
    }
}
