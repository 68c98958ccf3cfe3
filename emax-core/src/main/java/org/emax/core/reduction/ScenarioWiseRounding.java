package org.emax.core.reduction;

import java.util.Optional;
import java.util.SplittableRandom;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Plan;
import org.emax.api.PluginException;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Relaxation;
import org.emax.api.rounding.Rounder;

/**
 * Lemma 3.1 of the paper: a rounding that loses a factor c in every scenario, and on the first stage alone, loses at
 * most c overall. That holds under every objective, as each is monotone and homogeneous. This class runs a {@link
 * Rounder} and checks that premise on the plan it returns, at the price of costing both plans once.
 */
public final class ScenarioWiseRounding {
    /** A solver's solution misses its rows by up to 1e-6, and a factor that is tight passes that on. */
    private static final double SLACK = 1e-5;

    private static final int MOST_DRAWS = 1000;

    private final CoveringProblem problem;
    private final Rounder rounder;
    private final double factor;
    private final long seed;

    private ScenarioWiseRounding(CoveringProblem problem, Rounder rounder, double factor, long seed) {
        this.problem = problem;
        this.rounder = rounder;
        this.factor = factor;
        this.seed = seed;
    }

    /**
     * Prepares to round an instance.
     *
     * @throws InvalidInputException if the rounder is not meant for the problem, or its premises fail
     */
    public static ScenarioWiseRounding of(CoveringProblem problem, Rounder rounder) {
        Guarantee guarantee = rounder.rounds(problem)
                ? rounder.guarantee(problem)
                : Guarantee.none("it is not meant for problem '" + problem.kind() + "'");
        double factor = guarantee
                .factor()
                .orElseThrow(() -> new InvalidInputException("rounder '" + rounder.name() + "' does not apply: "
                        + guarantee.reason().orElseThrow()));
        return new ScenarioWiseRounding(problem, rounder, factor, 1);
    }

    /** Returns this rounding with another seed for its random choices. */
    public ScenarioWiseRounding withSeed(long newSeed) {
        return new ScenarioWiseRounding(problem, rounder, factor, newSeed);
    }

    /**
     * Rounds an optimal solution of the rounder's relaxation, and concludes the bound and the guarantee, for the
     * objective under which it is optimal.
     *
     * @param optimum the relaxation's optimal value, or a lower bound on it
     * @throws PluginException if the rounder breaks its factor
     */
    public Approximation solve(FractionalPlan optimal, double optimum) {
        double share = rounder.relaxation(problem).map(Relaxation::provenShare).orElse(1.0);
        return new Approximation(round(optimal), share * optimum, Guarantee.of(factor / share));
    }

    /**
     * Returns a plan that costs at most the rounder's factor times any solution of its relaxation, under every objective.
     *
     * @throws PluginException if the rounder breaks its factor
     */
    public Plan round(FractionalPlan fractional) {
        SplittableRandom random = new SplittableRandom(seed);
        int draws = rounder.isRandomized() ? MOST_DRAWS : 1;
        for (int draw = 1; ; draw++) {
            Plan plan = rounder.round(problem, fractional, random.split());
            Optional<String> breach = breach(plan, fractional);
            if (breach.isEmpty()) {
                return plan;
            }
            if (draw == draws) {
                throw new PluginException("rounder '" + rounder.name() + "' broke its factor " + factor
                        + (draws > 1 ? " in each of " + draws + " draws: " : ": ") + breach.get());
            }
        }
    }

    private Optional<String> breach(Plan plan, FractionalPlan fractional) {
        int scenarios = problem.scenarios().size();
        if (plan.scenarioCount() != scenarios) {
            return Optional.of(
                    "its plan has " + plan.scenarioCount() + " second stages for " + scenarios + " scenarios");
        }
        double bought = plan.firstStageCost(problem);
        double relaxedBought = fractional.firstStageCost();
        if (exceeds(bought, relaxedBought)) {
            return Optional.of("the first stage costs " + bought + ", against a fractional " + relaxedBought);
        }
        for (int scenario = 0; scenario < scenarios; scenario++) {
            double cost = bought + plan.scenarioCost(problem, scenario);
            double relaxed = relaxedBought + fractional.scenarioCost(scenario);
            if (exceeds(cost, relaxed)) {
                return Optional.of(problem.scenarios().get(scenario)
                        + (Double.isFinite(cost)
                                ? " costs " + cost + " with the first stage, against a fractional " + relaxed
                                : " is not covered, or rents what is not for sale"));
            }
        }
        return Optional.empty();
    }

    private boolean exceeds(double rounded, double fractional) {
        return !(Double.isFinite(rounded) && rounded <= factor * fractional * (1 + SLACK));
    }
}
