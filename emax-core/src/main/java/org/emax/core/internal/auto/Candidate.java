package org.emax.core.internal.auto;

import java.util.BitSet;
import java.util.List;
import org.emax.api.Plan;
import org.emax.api.search.Cover;

/**
 * A first stage with a cover for each scenario.
 *
 * @param firstStage what is bought now, not to be changed
 * @param covers each scenario's cover at its prices with the first stage free
 * @param cost the objective, as the oracles report it
 */
record Candidate(BitSet firstStage, List<Cover> covers, double cost) {
    double[] scenarioCosts() {
        return covers.stream().mapToDouble(Cover::cost).toArray();
    }

    Plan plan() {
        return Plan.of(firstStage, covers.stream().map(Cover::elements).toList());
    }
}
