package org.emax.api.rounding;

import java.util.List;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;

/**
 * A rounder's own linear program for one instance. Unlike the ordinary one, it can tell the stages apart. With n
 * elements, column {@code e} is the amount of element {@code e} bought now, and column {@code n + e} the amount that
 * the scenario rents. The {@link #sharedColumns} start at {@code 2n}, and the scenario's own follow. The core adds the
 * prices and the objective.
 */
@FunctionalInterface
public interface Relaxation {
    /** Writes a scenario's rows, over the columns described here. May be called by several threads at once. */
    void formulate(int scenario, ScenarioModel model);

    /**
     * Returns the share of this program's value that is a proven lower bound, above 0 and at most 1. With share 1/2,
     * say, every plan must have a solution that costs at most twice as much, on the first stage alone and with each scenario.
     */
    default double provenShare() {
        return 1;
    }

    /** Returns the number of further columns that all scenarios share. They run from 0 to 1 and cost nothing. */
    default int sharedColumns() {
        return 0;
    }

    /** Returns the rows on the amounts bought now and the shared columns alone. */
    default List<Row> sharedRows() {
        return List.of();
    }
}
