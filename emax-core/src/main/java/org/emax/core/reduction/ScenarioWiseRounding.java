package org.emax.core.reduction;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Plan;
import org.emax.api.PluginException;
import org.emax.api.internal.Formulation;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Relaxation;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.api.rounding.Rounder;
import org.emax.core.internal.paper.Premises;
import org.emax.core.internal.paper.ScenarioCopies;

/**
 * Lemma 3.1 of the paper: a rounding that loses a factor c in every scenario, and on the first stage alone, loses at
 * most c overall. That holds under every objective whose weights sum to at most 1, as each is monotone and
 * homogeneous; under {@code total} at higher rates it takes the factor on each second stage alone. This class runs a {@link
 * Rounder} and checks that premise on the plan it returns, at the price of costing both plans once.
 */
public final class ScenarioWiseRounding {
    /** A solver's solution misses its rows by up to 1e-6, and a factor that is tight passes that on. */
    private static final double SLACK = 1e-5;

    private static final int MOST_DRAWS = 1000;

    private final ScenarioCopies origin;
    private final CoveringProblem problem;
    private final Rounder rounder;
    private final double factor;
    private final long seed;

    private ScenarioWiseRounding(ScenarioCopies origin, Rounder rounder, double factor, long seed) {
        this.origin = origin;
        this.problem = origin.original();
        this.rounder = rounder;
        this.factor = factor;
        this.seed = seed;
    }

    /**
     * Prepares to round an instance. Of a {@linkplain HybridToMinEMax#reduced reduced} one, the rounder is given the
     * original, and each copy of a scenario follows it.
     *
     * @throws InvalidInputException if the rounder is not meant for the problem, or its premises fail
     */
    public static ScenarioWiseRounding of(CoveringProblem problem, Rounder rounder) {
        Guarantee guarantee = Premises.of(rounder, problem);
        double factor = guarantee
                .factor()
                .orElseThrow(() -> new InvalidInputException("rounder '" + rounder.name() + "' does not apply: "
                        + guarantee.reason().orElseThrow()));
        return new ScenarioWiseRounding(Premises.subject(rounder, problem), rounder, factor, 1);
    }

    /** Returns this rounding with another seed for its random choices. */
    public ScenarioWiseRounding withSeed(long newSeed) {
        return new ScenarioWiseRounding(origin, rounder, factor, newSeed);
    }

    /**
     * Rounds the optimum of the rounder's relaxation, and concludes the bound and the guarantee for its objective. The
     * guarantee is checked against the bound.
     *
     * @throws PluginException if the rounder breaks its factor
     */
    public Approximation solve(RelaxedOptimum optimum) {
        if (rounder.relaxation(problem).isPresent() && !optimum.rounder().equals(Optional.of(rounder.name()))) {
            throw new InvalidInputException("rounder '" + rounder.name() + "' rounds a relaxation of its own, but was"
                    + " given the optimum of another; pass the rounder to relax");
        }
        Plan plan = round(optimum.plan());
        double overall = factor / share();
        double cost = plan.cost(origin.reduced(), optimum.objective());
        return new Approximation(
                plan,
                optimum.lowerBound(),
                cost <= overall * optimum.lowerBound() * (1 + SLACK)
                        ? Guarantee.of(overall)
                        : Guarantee.none("the plan of rounder '" + rounder.name() + "' misses the factor under "
                                + optimum.objective() + ": either the scenarios weigh more than 1 together, and it"
                                + " does not keep its factor on each second stage alone, or the linear program was"
                                + " not solved accurately enough"));
    }

    /**
     * The same for a solution from a solver of your own. It is not told the objective, and so takes on trust that the
     * scenarios of the original weigh at most 1 together.
     *
     * @param optimum the relaxation's optimal value, or a lower bound on it
     * @throws PluginException if the rounder breaks its factor
     */
    public Approximation solve(FractionalPlan optimal, double optimum) {
        return new Approximation(round(optimal), share() * optimum, Guarantee.of(factor / share()));
    }

    private double share() {
        return rounder.relaxation(problem).map(Relaxation::provenShare).orElse(1.0);
    }

    /**
     * Returns a plan that costs at most the rounder's factor times any solution of its relaxation.
     *
     * @throws InvalidInputException if the solution is for another problem, or lacks service costs that the check needs
     * @throws PluginException if the rounder breaks its factor
     */
    public Plan round(FractionalPlan solution) {
        requireSameShape(solution.problem(), origin.reduced());
        FractionalPlan fractional = origin.mapBack(solution);
        SplittableRandom random = new SplittableRandom(seed);
        int draws = rounder.isRandomized() ? MOST_DRAWS : 1;
        for (int draw = 1; ; draw++) {
            Plan plan = rounder.round(problem, fractional, random.split());
            Optional<String> breach = breach(plan, fractional);
            if (breach.isEmpty()) {
                return origin.lift(plan);
            }
            if (draw == draws) {
                throw new PluginException("rounder '" + rounder.name() + "' broke its factor " + factor
                        + (draws > 1 ? " in each of " + draws + " draws: " : ": ") + breach.get());
            }
        }
    }

    private static void requireSameShape(CoveringProblem given, CoveringProblem wanted) {
        if (!given.elements().equals(wanted.elements())
                || given.scenarios().size() != wanted.scenarios().size()) {
            throw new InvalidInputException("the fractional plan was made for other elements or scenarios than those"
                    + " of the problem to round; make both from the same problem");
        }
    }

    private Optional<String> breach(Plan plan, FractionalPlan fractional) {
        int scenarios = problem.scenarios().size();
        if (plan.scenarioCount() != scenarios) {
            return Optional.of(
                    "its plan has " + plan.scenarioCount() + " second stages for " + scenarios + " scenarios");
        }
        if (IntStream.range(0, scenarios)
                .anyMatch(scenario ->
                        plan.held(scenario).length() > problem.elements().size())) {
            return Optional.of(
                    "its plan holds more than the " + problem.elements().size() + " elements there are");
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
                requireServiceCosts(fractional, scenario);
                return Optional.of(problem.scenarios().get(scenario)
                        + (Double.isFinite(cost)
                                ? " costs " + cost + " with the first stage, against a fractional " + relaxed
                                : " is not covered, or rents what is not for sale"));
            }
        }
        return Optional.empty();
    }

    /** A fractional plan without its service costs looks cheaper than it is, which is no fault of the rounder. */
    private void requireServiceCosts(FractionalPlan fractional, int scenario) {
        boolean hasServiceCost =
                Formulation.of(problem, scenario, false).helpers().stream().anyMatch(helper -> helper.cost() != 0);
        if (hasServiceCost && fractional.serviceCost(scenario).isEmpty()) {
            throw new InvalidInputException("the fractional plan has no service costs, but "
                    + problem.scenarios().get(scenario) + " of problem '" + problem.kind() + "' has one, so the"
                    + " factor cannot be checked; give them to FractionalPlan.of, or take the plan from Emax.relax");
        }
    }

    private boolean exceeds(double rounded, double fractional) {
        return !(Double.isFinite(rounded) && rounded <= factor * fractional * (1 + SLACK));
    }
}
