package org.emax.core.internal.paper;

import java.util.List;
import java.util.function.UnaryOperator;
import org.emax.api.CoveringProblem;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.RowProblem;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.Guarantee;
import org.emax.core.reduction.HybridToMinEMax;
import org.emax.core.reduction.MinEMaxToTruncated;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.SolveMethod;

/**
 * The algorithm of Hershkowitz, Ravi and Singla, unaided: reduce the objective to the truncated one, solve that within a
 * proven factor, and carry the plan, the bound and the factor back through the same reductions. {@link Method#ROUNDING}
 * leaves the reductions out: Lemma 3.1 holds under every objective, so a rounder can take the objective's own relaxation.
 */
public final class PaperMethod implements SolveMethod {
    private final Algorithms algorithms;

    /** Creates the method with the rounders and the approximators of all plugins. */
    public PaperMethod(Algorithms algorithms) {
        this.algorithms = algorithms;
    }

    @Override
    public void solve(Run run) {
        if (!run.traits().isPlainCovering()) {
            run.note(
                    "There is no guarantee: the paper's theorems are for yes-or-no purchases that never hurt, at costs of 0 or more.");
            RelaxAndRound.solve(run);
            return;
        }
        Approximation result = reduceAndSolve(run);
        run.raiseBound(result.lowerBound());
        Guarantee guarantee = confirmed(run, result);
        guarantee.reason().ifPresent(reason -> run.note("There is no guarantee: " + reason + "."));
        run.answer(result.plan(), guarantee.factor());
    }

    private Approximation reduceAndSolve(Run run) {
        CoveringProblem problem = run.problem();
        Objective objective = run.risk().objective();
        Algorithms chosen = run.options()
                .rounder()
                .map(name -> algorithms.named(name, problem))
                .orElseGet(() -> algorithms.meantFor(problem));
        if (run.options().method() == Method.ROUNDING) {
            if (!chosen.rounders().isEmpty() || chosen.approximators().isEmpty()) {
                return solveDirectly(run, new Algorithms(chosen.rounders(), List.of()));
            }
            run.note("An approximator solves only the truncated objective, so this is the answer of the method paper.");
        }
        if (problem.underlying() instanceof RowProblem && chosen.names().isEmpty()) {
            // With no factor to carry, the reductions would only lose a share of the bound.
            return solveDirectly(run, chosen);
        }
        return switch (objective.kind()) {
            case EMAX ->
                solveMinEMax(run, problem, chosen, UnaryOperator.identity(), MinEMaxToTruncated.share(problem));
            case STOCHASTIC, ROBUST, HYBRID -> {
                HybridToMinEMax reduction = HybridToMinEMax.of(problem, objective);
                // The copies' truncated cost is at most the hybrid cost itself, so the whole of a bound on it holds.
                yield reduction.solve(reduced -> solveMinEMax(run, reduced, chosen, reduction::lift, 1));
            }
            // The others are truncated objectives already, at other probabilities.
            default -> solveDirectly(run, chosen);
        };
    }

    private static Approximation solveDirectly(Run run, Algorithms chosen) {
        return new TruncatedSolver(run, run.problem(), run.risk().objective(), UnaryOperator.identity(), 1)
                .solve(chosen);
    }

    private static Approximation solveMinEMax(
            Run run, CoveringProblem problem, Algorithms chosen, UnaryOperator<Plan> lift, double share) {
        return MinEMaxToTruncated.solve(
                problem, same -> new TruncatedSolver(run, same, Objective.truncated(), lift, share).solve(chosen));
    }

    /** The proof presumes exact arithmetic, so its conclusion is checked before it is claimed. */
    private static Guarantee confirmed(Run run, Approximation result) {
        double cost = result.plan().cost(run.problem(), run.risk().objective());
        boolean holds = result.guarantee().factor().stream()
                .allMatch(factor -> cost <= factor * run.lowerBound() * (1 + Tolerances.BOUND_EXCESS));
        return holds
                ? result.guarantee()
                : Guarantee.none("the linear program was not solved accurately enough to prove the factor");
    }
}
