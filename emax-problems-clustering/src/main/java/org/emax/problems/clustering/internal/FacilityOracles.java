package org.emax.problems.clustering.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Cut;
import org.emax.api.search.CutOracle;
import org.emax.api.search.Oracles;
import org.emax.problems.clustering.internal.capacity.CapacityOracle;

/** Facility location's faster ways, all from the Lagrangian dual of one scenario. */
public final class FacilityOracles implements Oracles {
    // With capacities, a few nodes of branching find the best cover, and a dozen close most of the gap at the root.
    private static final int NODES_FOR_A_COVER = 3;
    private static final int NODES_FOR_A_BOUND = 12;

    private final Supply supply;
    private final List<Demand> demands;

    public FacilityOracles(Supply supply, List<Demand> demands) {
        this.supply = supply;
        this.demands = demands;
    }

    @Override
    public Optional<CutOracle> cutOracle() {
        CapacityOracle limited = new CapacityOracle(supply);
        return Optional.of((scenario, prices, firstStage) -> {
            Demand demand = demands.get(scenario);
            double[] rents = finite(prices, demand);
            if (supply.limits(demand)) {
                return limited.cut(demand, rents, firstStage);
            }
            Cut cut = new ClientOffers(
                            clients(demand),
                            withUnserved(rents),
                            withUnserved(firstStage),
                            ClientOffers.SWEEPS_FOR_A_BOUND)
                    .cut();
            return new Cut(cut.constant(), Arrays.copyOf(cut.savings(), prices.length));
        });
    }

    /** A lower price keeps a cut valid. At this one, a facility that is not for rent is dearer than any cover. */
    private double[] finite(double[] prices, Demand demand) {
        if (Arrays.stream(prices).allMatch(Double::isFinite)) {
            return prices;
        }
        Clients clients = clients(demand);
        double dearest = Arrays.stream(prices).filter(Double::isFinite).sum()
                + IntStream.range(0, clients.count())
                        .mapToDouble(clients::dearest)
                        .sum();
        return Arrays.stream(prices)
                .map(price -> Math.min(price, dearest > 0 ? 2 * dearest : 1))
                .toArray();
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        CapacityOracle limited = new CapacityOracle(supply);
        return Optional.of(new CoverOracle() {
            @Override
            public Cover cover(int scenario, double[] prices, boolean withBound) {
                return search(scenario, prices, withBound ? NODES_FOR_A_BOUND : NODES_FOR_A_COVER, Deadline.never());
            }

            @Override
            public Cover coverHarder(int scenario, double[] prices, int effort, Deadline deadline) {
                return search(scenario, prices, (long) effort * NODES_FOR_A_BOUND, deadline);
            }

            private Cover search(int scenario, double[] prices, long nodes, Deadline deadline) {
                Demand demand = demands.get(scenario);
                return supply.limits(demand)
                        ? limited.cover(demand, prices, nodes, deadline)
                        : nearestCover(clients(demand), withUnserved(prices), nodes > NODES_FOR_A_COVER);
            }
        });
    }

    private Clients clients(Demand demand) {
        return new Clients(supply.nearest(), demand);
    }

    /** Appends the free site that stands for going unserved. */
    private static double[] withUnserved(double[] byFacility) {
        return Arrays.copyOf(byFacility, byFacility.length + 1);
    }

    private static Cover nearestCover(Clients clients, double[] prices, boolean withBound) {
        double[] nothing = new double[prices.length];
        ClientOffers offers = new ClientOffers(
                clients,
                prices,
                nothing,
                withBound ? ClientOffers.SWEEPS_FOR_A_BOUND : ClientOffers.SWEEPS_FOR_OPENINGS);
        double bound = offers.cut().constant();
        Cover found = new OpenFacilities(clients, prices, offers.openings()).improve();
        return new Cover(found.elements().get(0, prices.length - 1), found.cost(), bound);
    }
}
