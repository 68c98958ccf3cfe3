package org.emax.problems.clustering.internal;

import java.util.Arrays;
import java.util.Optional;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.CutOracle;
import org.emax.api.search.Oracles;
import org.emax.problems.clustering.FacilityLocation;

/** Facility location's faster ways, all from the Lagrangian dual of one scenario. */
public final class FacilityOracles implements Oracles {
    private final FacilityLocation problem;
    private final NearestSites nearest;

    public FacilityOracles(FacilityLocation problem, NearestSites nearest) {
        this.problem = problem;
        this.nearest = nearest;
    }

    @Override
    public Optional<CutOracle> cutOracle() {
        return Optional.of(
                (scenario, prices, firstStage) -> new ClientOffers(clients(scenario), prices, firstStage).cut());
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        return Optional.of((scenario, prices, withBound) -> cover(clients(scenario), prices));
    }

    private Clients clients(int scenario) {
        int[] indices = problem.clients(scenario);
        NearestSites.Ranked[] ranked = new NearestSites.Ranked[indices.length];
        Arrays.setAll(ranked, client -> nearest.of(indices[client]));
        return new Clients(ranked, problem.amounts(scenario));
    }

    private static Cover cover(Clients clients, double[] prices) {
        double[] nothing = new double[prices.length];
        ClientOffers offers = new ClientOffers(clients, prices, nothing);
        double bound = offers.cut().constant();
        Cover found = new OpenFacilities(clients, prices, offers.openings()).improve();
        return new Cover(found.elements(), found.cost(), Math.min(bound, found.cost()));
    }
}
