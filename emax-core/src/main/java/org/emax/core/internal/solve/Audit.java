package org.emax.core.internal.solve;

import org.emax.api.CoveringProblem;
import org.emax.api.Plan;
import org.emax.api.PluginException;
import org.emax.api.RiskMeasure;
import org.emax.core.internal.Tolerances;

/** Checks plans and bounds against the problem alone, trusting nothing that a method or a solver says. */
final class Audit {
    private final CoveringProblem problem;
    private final RiskMeasure risk;
    private final Domain domain;

    Audit(CoveringProblem problem, RiskMeasure risk, Domain domain) {
        this.problem = problem;
        this.risk = risk;
        this.domain = domain;
    }

    /** Recomputes a plan's cost, and refuses a plan that is not feasible. */
    CostedPlan check(Plan plan, Workers workers) {
        if (plan.scenarioCount() != risk.size()) {
            throw refusal("it has " + plan.scenarioCount() + " second stages for " + risk.size() + " scenarios");
        }
        if (!domain.admits(plan.firstStage())) {
            throw refusal("its first stage breaks a budget, or holds what it may not, or lacks what it must hold");
        }
        double[] costs = new double[risk.size()];
        workers.forEach(costs.length, scenario -> costs[scenario] = plan.scenarioCost(problem, scenario));
        for (int scenario = 0; scenario < costs.length; scenario++) {
            if (!(costs[scenario] >= 0 && costs[scenario] < Double.POSITIVE_INFINITY)) {
                throw refusal(problem.scenarios().get(scenario) + " is not covered, or rents what is not for sale"
                        + " (its cost is " + costs[scenario] + ")");
            }
        }
        return new CostedPlan(plan, costs, plan.firstStageCost(problem) + risk.value(costs));
    }

    /**
     * Returns a bound without the rounding that may lift it a hair above a plan's cost; any more is a fault.
     *
     * @param magnitude the size of the costs that the bound was computed from
     */
    double checkBound(double bound, double cost, double magnitude) {
        if (!(bound <= cost * (1 + Tolerances.BOUND_EXCESS) + magnitude * Tolerances.IMPROVEMENT)) {
            throw new PluginException("the audit refused a bound for problem '" + problem.kind() + "': " + bound
                    + " is above the cost " + cost + " of a feasible plan, so a row, a cut or a solver is wrong");
        }
        return Math.min(bound, cost);
    }

    private PluginException refusal(String reason) {
        return new PluginException("the audit refused a plan for problem '" + problem.kind() + "': " + reason);
    }
}
