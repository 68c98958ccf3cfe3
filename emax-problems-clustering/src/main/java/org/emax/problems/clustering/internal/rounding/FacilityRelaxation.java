package org.emax.problems.clustering.internal.rounding;

import java.util.stream.IntStream;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.rounding.Relaxation;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/** The paper's UFL LP, where every facility can serve every client, with the assignments projected out. */
final class FacilityRelaxation implements Relaxation {
    private final FacilityLocation problem;
    private final NearestSites nearest;

    FacilityRelaxation(FacilityLocation problem) {
        this.problem = problem;
        this.nearest = new NearestSites(problem.unitCosts());
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        int facilities = problem.elements().size();
        int[] clients = problem.clients(scenario);
        double[] amounts = problem.amounts(scenario);
        if (clients.length > 0) {
            model.addRow(Row.sum(IntStream.range(0, 2 * facilities).toArray()).atLeast(1));
        }
        int nextColumn = 2 * facilities;
        for (int index = 0; index < clients.length; index++) {
            NearestSites.Ranked ranked = nearest.of(clients[index]);
            ServiceCurve curve = new ServiceCurve(ranked.sites(), ranked.distances());
            int firstBand = nextColumn;
            for (int band = 0; band < curve.bandCount(); band++) {
                nextColumn = model.addVariable(1, amounts[index] * curve.width(band)) + 1;
            }
            model.addSeparator(point -> curve.violatedRows(point, firstBand, 0, facilities));
        }
    }
}
