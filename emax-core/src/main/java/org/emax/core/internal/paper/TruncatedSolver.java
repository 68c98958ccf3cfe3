package org.emax.core.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.RowProblem;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.Approximator;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Rounder;
import org.emax.core.reduction.ScenarioWiseRounding;
import org.emax.engine.internal.solve.Run;
import org.emax.io.support.Figures;

/** Solves the problem at the end of the reductions, by the algorithm asked for or the one of the least factor. */
final class TruncatedSolver {
    /** What came of an algorithm: a factor or a reason, and an answer if it ran to its end. */
    private record Attempt(String name, Guarantee guarantee, Optional<Approximation> answer) {
        static Attempt unused(String name, Guarantee guarantee) {
            return new Attempt(name, guarantee, Optional.empty());
        }

        double factor() {
            return guarantee.factor().orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final Run run;
    private final CoveringProblem problem;
    private final Objective objective;
    private final DoubleConsumer bounds;
    private final ThresholdRounding plainPlans;
    private final RelaxationSolver relaxations;
    private boolean cutShort;

    /**
     * Prepares a solve. Bounds reach the run as they are found, so a time limit loses none.
     *
     * @param lift turns a plan for the run's problem into one for this
     * @param share what the reductions leave of a bound
     */
    TruncatedSolver(Run run, CoveringProblem problem, Objective objective, UnaryOperator<Plan> lift, double share) {
        this.run = run;
        this.problem = problem;
        this.objective = objective;
        this.bounds = bound -> run.raiseBound(share * bound);
        this.plainPlans = new ThresholdRounding(run, lift, plan -> plan.cost(problem, objective));
        this.relaxations = new RelaxationSolver(run, problem, objective, plainPlans.best(), bounds);
    }

    Approximation solve(Algorithms algorithms) {
        List<Attempt> attempts = new ArrayList<>();
        for (Rounder rounder : algorithms.rounders()) {
            attempts.add(attempt(rounder, attempts.isEmpty()));
        }
        // An approximator's factor is only known once it has run.
        for (Approximator approximator : algorithms.approximators()) {
            attempts.add(attempt(approximator, algorithms.rounders().isEmpty()));
        }
        Optional<Attempt> best = attempts.stream()
                .filter(attempt -> attempt.answer().isPresent())
                .min(Comparator.comparingDouble(Attempt::factor));
        if (attempts.size() > 1) {
            attempts.stream()
                    .filter(attempt -> !best.equals(Optional.of(attempt)))
                    .forEach(attempt -> notePassedOver(attempt, best));
        }
        best.ifPresent(attempt -> run.creditRounder(attempt.name()));
        return best.flatMap(Attempt::answer).orElseGet(() -> withoutGuarantee(attempts));
    }

    private Attempt attempt(Rounder rounder, boolean hasLeastFactor) {
        Guarantee guarantee = Premises.obstacle(run.options())
                .map(Guarantee::none)
                .orElseGet(() -> Algorithms.guarantee(rounder, problem));
        if (!hasLeastFactor || guarantee.factor().isEmpty()) {
            return Attempt.unused(rounder.name(), guarantee);
        }
        return running(
                rounder.name(),
                () -> ScenarioWiseRounding.of(problem, rounder)
                        .withSeed(run.options().seed())
                        .solve(relaxations.solveFor(rounder)));
    }

    private Attempt attempt(Approximator approximator, boolean hasNoRival) {
        ScenarioCopies origin = ScenarioCopies.of(problem);
        Optional<double[]> probabilities = ApproximatorContext.probabilities(origin, objective);
        Objective.Kind asked = run.risk().objective().kind();
        if (probabilities.isEmpty()
                && hasNoRival
                && (asked == Objective.Kind.STOCHASTIC || asked == Objective.Kind.HYBRID)) {
            throw new InvalidInputException("the " + run.options().method().id() + " method cannot solve problem '"
                    + problem.kind() + "' under the " + asked.id()
                    + " objective, as its cost is not linear; use the method auto");
        }
        Optional<String> obstacle = Premises.obstacle(run.options())
                .or(() -> Premises.obstacle(problem, approximator.knownKeys()))
                .or(() -> probabilities.isEmpty()
                        ? Optional.of("the proof does not allow for rescaled scenarios, as the cost is not linear")
                        : approximator.obstacle(origin.original()));
        if (obstacle.isPresent()) {
            return Attempt.unused(approximator.name(), Guarantee.none(obstacle.get()));
        }
        return running(
                approximator.name(),
                () -> approximator
                        .solveTruncated(
                                origin.original(), new ApproximatorContext(run, probabilities.orElseThrow(), bounds))
                        .map(answer ->
                                new Approximation(origin.lift(answer.plan()), answer.lowerBound(), answer.guarantee()))
                        .orElseThrow(() -> Unfinished.of(run)));
    }

    private Attempt running(String name, Supplier<Approximation> algorithm) {
        try {
            Approximation answer = algorithm.get();
            bounds.accept(answer.lowerBound());
            return new Attempt(name, answer.guarantee(), Optional.of(answer));
        } catch (Unfinished unfinished) {
            cutShort = true;
            return Attempt.unused(name, Guarantee.none(unfinished.reason()));
        }
    }

    private void notePassedOver(Attempt attempt, Optional<Attempt> best) {
        String rival = best.filter(used -> used.guarantee().factor().isPresent())
                .map(used -> ", and that of '" + used.name() + "' is " + Figures.brief(used.factor()))
                .orElse("");
        run.note("Rounder '" + attempt.name() + "' was passed over: "
                + attempt.guarantee()
                        .reason()
                        .orElseGet(() -> "its factor is " + Figures.brief(attempt.factor()) + rival)
                + ".");
    }

    /** The run already has every bound found. */
    private Approximation withoutGuarantee(List<Attempt> attempts) {
        String reason = attempts.stream()
                .flatMap(attempt -> attempt.guarantee().reason().stream())
                .findFirst()
                .orElse("no plugin has a rounding for problem '" + problem.kind() + "'");
        try {
            if (!cutShort) {
                relaxations.solveOrdinary(plainPlans::round);
                if (problem.underlying() instanceof RowProblem) {
                    plainPlans.completeExactly();
                }
            }
        } catch (Unfinished unfinished) {
            reason += ", and " + unfinished.reason();
        }
        return new Approximation(plainPlans.best(), 0, Guarantee.none(reason));
    }
}
