package org.emax.problems.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.InvalidInputException;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.search.Oracles;
import org.emax.problems.clustering.internal.AssignmentRows;
import org.emax.problems.clustering.internal.FacilityOracles;
import org.emax.problems.clustering.internal.NearestSites;

/**
 * Uncapacitated facility location: in each scenario, every client with demand is served by its nearest open facility,
 * at amount times distance.
 */
public final class FacilityLocation implements CoveringProblem {
    private final Distances distances;
    private final List<Element> facilities;
    private final List<Scenario> scenarios;
    private final List<Demand> demands;
    private final NearestSites nearest;

    private record Demand(int[] clients, double[] amounts) {}

    private FacilityLocation(Builder builder) {
        this.distances = builder.distances;
        this.facilities = builder.facilities;
        this.scenarios = List.copyOf(builder.scenarios);
        this.demands = List.copyOf(builder.demands);
        this.nearest = new NearestSites(distances);
    }

    /** Starts a problem whose facilities are the sites of these distances, with a first-stage cost for each. */
    public static Builder on(Distances distances, double... openingCosts) {
        return new Builder(distances, openingCosts);
    }

    /** Returns the facilities, the clients and the distances between them. */
    public Distances distances() {
        return distances;
    }

    /** Returns the indices of the clients with demand in a scenario, ascending. */
    public int[] clients(int scenario) {
        return demands.get(scenario).clients().clone();
    }

    /** Returns their demands, all above 0, in the same order. */
    public double[] amounts(int scenario) {
        return demands.get(scenario).amounts().clone();
    }

    @Override
    public String kind() {
        return "facility-location";
    }

    @Override
    public List<Element> elements() {
        return facilities;
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public double serviceCost(int scenario, BitSet held) {
        Demand demand = demands.get(scenario);
        double sum = 0;
        for (int index = 0; index < demand.clients().length; index++) {
            sum += demand.amounts()[index] * distances.fromNearest(held, demand.clients()[index]);
        }
        return sum;
    }

    @Override
    public String explainUncovered(int scenario, BitSet held) {
        int stranded = Arrays.stream(clients(scenario))
                .filter(client -> distances.fromNearest(held, client) == Double.POSITIVE_INFINITY)
                .findFirst()
                .orElseThrow();
        return "no facility that is for sale can serve client '"
                + distances.clients().get(stranded) + "'";
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        AssignmentRows.write(nearest, clients(scenario), amounts(scenario), model);
    }

    @Override
    public Oracles oracles() {
        return new FacilityOracles(this, nearest);
    }

    /** Collects the scenarios. */
    public static final class Builder {
        private final Distances distances;
        private final List<Element> facilities;
        private final Map<String, Integer> clientIndices = new HashMap<>();
        private final List<Scenario> scenarios = new ArrayList<>();
        private final List<Demand> demands = new ArrayList<>();

        private Builder(Distances distances, double[] openingCosts) {
            List<Place> sites = distances.sites();
            if (openingCosts.length != sites.size()) {
                throw new InvalidInputException(openingCosts.length + " opening costs for " + sites.size() + " sites");
            }
            this.distances = distances;
            this.facilities = IntStream.range(0, sites.size())
                    .mapToObj(site -> new Element(
                            sites.get(site).id(),
                            openingCosts[site],
                            sites.get(site).label()))
                    .toList();
            for (Place client : distances.clients()) {
                if (clientIndices.put(client.id(), clientIndices.size()) != null) {
                    throw new InvalidInputException("client id '" + client + "' is repeated; give each its own");
                }
            }
        }

        /** Adds a scenario with its demand: an amount by client id. */
        public Builder scenario(Scenario scenario, Map<String, ? extends Number> demand) {
            TreeMap<Integer, Double> amounts = new TreeMap<>();
            demand.forEach((id, number) -> {
                Integer client = clientIndices.get(id);
                double amount = number.doubleValue();
                if (client == null) {
                    throw new InvalidInputException(
                            scenario + ": '" + id + "' is not a client; check its spelling, or add it");
                }
                if (!(amount >= 0 && Double.isFinite(amount))) {
                    throw new InvalidInputException(
                            scenario + ": demand " + number + " of client '" + id + "' must be 0 or more");
                }
                if (amount > 0) {
                    amounts.put(client, amount);
                }
            });
            scenarios.add(scenario);
            demands.add(new Demand(
                    amounts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    amounts.values().stream().mapToDouble(Double::doubleValue).toArray()));
            return this;
        }

        /** Returns the problem. */
        public FacilityLocation build() {
            return new FacilityLocation(this);
        }
    }
}
