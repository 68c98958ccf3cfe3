package org.emax.problems.clustering.internal.capacity;

import java.util.Map;
import java.util.TreeMap;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.problems.clustering.internal.Demand;
import org.emax.problems.clustering.internal.Supply;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/**
 * The rows that serve clients from facilities of limited capacity. Each pair has a column for the share that is sent of
 * the most that could be, min(demand, capacity). Holding it to how far the facility is open makes the relaxation
 * strong, and leaves no coefficient above 1.
 */
public final class CapacityRows {
    private CapacityRows() {}

    public static void write(Supply supply, Demand demand, ScenarioModel model) {
        Map<Integer, Row.Builder> room = new TreeMap<>();
        NearestSites.Ranked[] ranked = supply.ranked(demand);
        for (int client = 0; client < ranked.length; client++) {
            double amount = demand.amounts()[client];
            Row.Builder served = Row.builder();
            for (int rank = 0; rank < ranked[client].sites().length; rank++) {
                int facility = ranked[client].sites()[rank];
                double unitCost = ranked[client].distances()[rank];
                if (facility == supply.facilityCount()) {
                    served.add(model.addVariable(1, amount * unitCost), 1);
                } else if (supply.capacity(facility) > 0) {
                    double capacity = supply.capacity(facility);
                    double most = Math.min(amount, capacity);
                    int share = model.addVariable(1, most * unitCost);
                    served.add(share, most / amount);
                    model.addRow(Row.sum(facility).add(share, -1).atLeast(0));
                    if (capacity < demand.total()) {
                        room.computeIfAbsent(facility, Row::sum).add(share, -most / capacity);
                    }
                }
            }
            model.addRow(served.equalTo(1));
        }
        room.values().forEach(row -> model.addRow(row.atLeast(0)));
    }
}
