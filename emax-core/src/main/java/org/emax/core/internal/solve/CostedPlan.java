package org.emax.core.internal.solve;

import org.emax.api.Plan;

/**
 * A feasible plan with its exact costs.
 *
 * @param plan the plan
 * @param scenarioCosts each scenario's second-stage cost, not to be changed
 * @param cost the objective
 */
public record CostedPlan(Plan plan, double[] scenarioCosts, double cost) {}
