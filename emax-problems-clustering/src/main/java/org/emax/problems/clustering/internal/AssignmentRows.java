package org.emax.problems.clustering.internal;

import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;

/** The rows that serve clients from open sites. */
public final class AssignmentRows {
    private AssignmentRows() {}

    /** Writes a share for each pair of client and site, limited by how far the site is open. */
    public static void write(NearestSites nearest, int[] clients, double[] amounts, ScenarioModel model) {
        for (int index = 0; index < clients.length; index++) {
            NearestSites.Ranked ranked = nearest.of(clients[index]);
            Row.Builder served = Row.builder();
            for (int rank = 0; rank < ranked.sites().length; rank++) {
                int share = model.addVariable(1, amounts[index] * ranked.distances()[rank]);
                model.addRow(Row.sum(ranked.sites()[rank]).add(share, -1).atLeast(0));
                served.add(share, 1);
            }
            model.addRow(served.equalTo(1));
        }
    }
}
