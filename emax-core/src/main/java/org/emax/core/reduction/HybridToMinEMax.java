package org.emax.core.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.RiskMeasure;
import org.emax.api.Scenario;
import org.emax.api.rounding.Approximation;
import org.emax.core.internal.paper.ScenarioCopies;
import org.emax.engine.internal.view.ProblemView;
import org.emax.engine.internal.view.ProblemView.Copy;

/**
 * Theorem 1.3 of the paper: a solver for MinEMax solves the hybrid, stochastic and robust objectives. Each scenario gets
 * a certain copy at rho times its cost, which stands for the worst case, and a copy that is gamma times rarer at gamma
 * (1 - rho) times its cost, which stands for the mean. Then (1 - 1/gamma) Hybrid &le; EMax &le; Hybrid, so the reduction
 * loses a factor 1 / (1 - 1/gamma), and nothing at rho = 1. It takes time linear in the size of the scenarios.
 */
public final class HybridToMinEMax {
    private static final double DEFAULT_GAMMA = 1000;

    private final ScenarioCopies copies;
    private final double loss;

    private HybridToMinEMax(ScenarioCopies copies, double loss) {
        this.copies = copies;
        this.loss = loss;
    }

    /** Reduces a problem under the hybrid, stochastic or robust objective, with gamma = 1000. */
    public static HybridToMinEMax of(CoveringProblem problem, Objective objective) {
        return of(problem, objective, DEFAULT_GAMMA);
    }

    /** Reduces a problem with a gamma above 1. A larger one loses less, and spreads the costs further. */
    public static HybridToMinEMax of(CoveringProblem problem, Objective objective, double gamma) {
        if (!List.of(Objective.Kind.HYBRID, Objective.Kind.STOCHASTIC, Objective.Kind.ROBUST)
                .contains(objective.kind())) {
            throw new InvalidInputException(
                    "the objective " + objective + " is not a hybrid; use hybrid, stochastic or robust");
        }
        if (!(gamma > 1 && Double.isFinite(gamma))) {
            throw new InvalidInputException("gamma " + gamma + " must be finite and above 1");
        }
        RiskMeasure risk = objective.over(problem.scenarios());
        double rho = objective.rho();
        List<Copy> copies = new ArrayList<>();
        for (int scenario = 0; rho > 0 && scenario < risk.size(); scenario++) {
            copies.add(copy(problem, scenario, " (worst case)", 1, rho));
        }
        for (int scenario = 0; rho < 1 && scenario < risk.size(); scenario++) {
            copies.add(copy(problem, scenario, " (mean)", risk.probability(scenario) / gamma, gamma * (1 - rho)));
        }
        return new HybridToMinEMax(
                ScenarioCopies.ofReduction(ProblemView.reduction(problem, copies)), rho < 1 ? gamma / (gamma - 1) : 1);
    }

    private static Copy copy(CoveringProblem problem, int source, String suffix, double probability, double scale) {
        Scenario scenario = problem.scenarios().get(source);
        return new Copy(source, scenario.withId(scenario.id() + suffix).withProbability(probability), scale);
    }

    /**
     * Solves the original problem.
     *
     * @param minEMaxSolver solves {@link #reduced} under {@link Objective#emax}
     */
    public Approximation solve(Function<CoveringProblem, Approximation> minEMaxSolver) {
        Approximation solved = minEMaxSolver.apply(reduced());
        return new Approximation(
                mapBack(solved.plan()), solved.lowerBound(), solved.guarantee().times(loss));
    }

    /**
     * Returns the MinEMax problem: the same elements, all the certain copies, then all the rare ones. Copies whose cost
     * would be scaled by 0 are left out. It keeps the rounders, the oracles and the drawing of the original. It is of
     * the original's class wherever that has {@link CoveringProblem#withScenarios}, as the built-in covering problems do.
     */
    public CoveringProblem reduced() {
        return copies.reduced();
    }

    /** Returns the index of the original scenario that a scenario of {@link #reduced} is a copy of. */
    public int source(int copy) {
        return copies.source(copy);
    }

    /** Returns how many times its source's whole second-stage cost a scenario of {@link #reduced} costs. */
    public double scale(int copy) {
        return copies.scale(copy);
    }

    /** Returns a plan for {@link #reduced} in which both copies rent what their scenario does. */
    public Plan lift(Plan plan) {
        return copies.lift(plan);
    }

    /** Returns a plan for the original problem in which each scenario follows the copy that is cheaper unscaled. */
    public Plan mapBack(Plan reducedPlan) {
        return copies.mapBack(reducedPlan);
    }
}
