package org.emax.api;

import java.util.List;

/**
 * What a plan does in one scenario.
 *
 * @param id the scenario's id
 * @param cost its rentals plus its service cost
 * @param weight its share in the objective: under emax, the chance that it is the one paid for
 * @param secondStage the ids of the elements rented
 */
public record ScenarioResult(String id, double cost, double weight, List<String> secondStage) {
    /** Copies the list. */
    public ScenarioResult {
        secondStage = List.copyOf(secondStage);
    }
}
