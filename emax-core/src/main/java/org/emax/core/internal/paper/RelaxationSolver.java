package org.emax.core.internal.paper;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.emax.api.BackendException;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.InvalidInputException;
import org.emax.api.NoPlanException;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.PluginException;
import org.emax.api.rounding.Relaxation;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.api.rounding.Rounder;
import org.emax.engine.internal.extensive.ExtensiveRelaxation;
import org.emax.engine.internal.solve.Run;

/** Solves the ordinary relaxation of a problem, or a rounder's own, and says what its value proves. */
public final class RelaxationSolver {
    private final Run run;
    private final CoveringProblem problem;
    private final Objective objective;
    private final Plan start;
    private final DoubleConsumer bounds;

    /**
     * Prepares to solve the run's problem, or a reduction of it.
     *
     * @param start any plan for it
     * @param bounds gets each lower bound on the way
     */
    RelaxationSolver(Run run, CoveringProblem problem, Objective objective, Plan start, DoubleConsumer bounds) {
        this.run = run;
        this.problem = problem;
        this.objective = objective;
        this.start = start;
        this.bounds = bounds;
    }

    /** Solves the relaxation of a run's own problem and objective: the one that a rounder rounds, if one is given. */
    public static RelaxedOptimum solve(Run run, Optional<Rounder> rounder) {
        rounder.ifPresent(given -> Premises.obstacle(run.options())
                .or(() -> Premises.of(given, run.problem()).reason())
                .ifPresent(reason -> {
                    throw new InvalidInputException("rounder '" + given.name() + "' does not apply: " + reason);
                }));
        if (!run.traits().isPlainCovering()) {
            return solveSigned(run);
        }
        RelaxationSolver solver = new RelaxationSolver(
                run, run.problem(), run.risk().objective(), run.best().plan(), run::raiseBound);
        try {
            return rounder.map(solver::solveFor).orElseGet(() -> solver.solveOrdinary(firstStage -> {}));
        } catch (Unfinished unfinished) {
            throw run.deadline().expired() ? stopped() : new BackendException(unfinished.reason());
        }
    }

    private static RelaxedOptimum solveSigned(Run run) {
        if (!run.problem().elements().stream().allMatch(Element::isYesOrNo)) {
            throw new InvalidInputException("a fractional plan holds yes-or-no elements, and problem '"
                    + run.problem().kind() + "' has amounts");
        }
        return ExtensiveRelaxation.solve(run)
                .orElseThrow(() -> run.deadline().expired()
                        ? stopped()
                        : new BackendException("backend '" + run.backend().name()
                                + "' failed on the relaxation; try another backend"));
    }

    /** Returns the failure of a solve that its deadline ended. */
    public static NoPlanException stopped() {
        return new NoPlanException("stopped before the relaxation was solved; allow more time");
    }

    /** Solves the relaxation of a rounder whose premises hold. */
    RelaxedOptimum solveFor(Rounder rounder) {
        ScenarioCopies origin = Premises.subject(rounder, problem);
        return rounder.relaxation(origin.original())
                .map(own -> solve(origin, own, Optional.of(rounder.name()), firstStage -> {}))
                .orElseGet(() -> solveOrdinary(firstStage -> {}));
    }

    /** Solves the problem's own rows, and passes on the amounts bought now at milestones, the optimum's last. */
    RelaxedOptimum solveOrdinary(Consumer<double[]> firstStages) {
        ScenarioCopies origin = ScenarioCopies.of(problem);
        return solve(origin, new OrdinaryRelaxation(origin.original()), Optional.empty(), firstStages);
    }

    private RelaxedOptimum solve(
            ScenarioCopies origin, Relaxation relaxation, Optional<String> author, Consumer<double[]> firstStages) {
        double share = provenShare(relaxation, problem);
        try (RelaxationLp lp = new RelaxationLp(run, origin, objective, relaxation, author, start)) {
            RelaxationLp.Optimum optimum = lp.solve(bound -> bounds.accept(share * bound), firstStages);
            return new RelaxedOptimum(origin.lift(optimum.plan()), objective, share * optimum.bound(), author);
        }
    }

    static double provenShare(Relaxation relaxation, CoveringProblem problem) {
        double share = relaxation.provenShare();
        if (!(share > 0 && share <= 1)) {
            throw new PluginException("a relaxation of problem '" + problem.kind() + "' claims the proven share "
                    + share + "; it must be above 0 and at most 1");
        }
        return share;
    }
}
