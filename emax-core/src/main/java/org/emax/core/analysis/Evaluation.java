package org.emax.core.analysis;

import org.emax.api.Result;

/**
 * What a given first stage costs.
 *
 * @param result the completed plan; its lower bound holds among the plans with this first stage
 * @param distribution how its cost is spread
 */
public record Evaluation(Result result, CostDistribution distribution) {}
