package org.emax.tests.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Place;
import org.emax.api.Plan;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.rounding.Rounder;
import org.emax.core.Emax;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.clustering.KCenter;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.Network;
import org.emax.problems.network.RootedBuilder;
import org.emax.problems.network.SpanningTree;
import org.emax.problems.network.SteinerTree;

/** Seeded instances that meet the paper's premises, and whose probabilities sum to 1. */
final class Samples {
    static final Emax EMAX = Emax.create();
    static final SolveOptions PAPER = SolveOptions.defaults().withMethod(Method.PAPER);
    static final List<Objective> OBJECTIVES = List.of(
            Objective.emax(),
            Objective.truncated(),
            Objective.stochastic(),
            Objective.robust(),
            Objective.hybrid(0.3),
            Objective.cvar(0.6));

    final Random random;
    private final double unit;

    Samples(long seed) {
        this(seed, 1);
    }

    /** Gives the same instances for one seed, with every cost and distance multiplied by the unit. */
    Samples(long seed, double unit) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.unit = unit;
    }

    static Rounder rounderOf(CoveringProblem problem) {
        return EMAX.plugins().stream()
                .flatMap(plugin -> plugin.rounders().stream())
                .filter(rounder -> rounder.rounds(problem))
                .findFirst()
                .orElseThrow();
    }

    static BitSet bits(int... indices) {
        BitSet bits = new BitSet();
        IntStream.of(indices).forEach(bits::set);
        return bits;
    }

    /** Returns a star in which each scenario needs its own spoke, at twice the cost. */
    static SteinerTree star(double[] costs, double[] probabilities) {
        Network.Builder network = Network.builder();
        for (int leaf = 0; leaf < costs.length; leaf++) {
            network.edge("e" + leaf, "r", "v" + leaf, costs[leaf]);
        }
        RootedBuilder<SteinerTree> star = SteinerTree.on(network.build(), "r");
        for (int leaf = 0; leaf < costs.length; leaf++) {
            star.scenario(Scenario.of("s" + leaf, probabilities[leaf]).withInflation(2), "v" + leaf);
        }
        return star.build();
    }

    /** Returns the plan for a star that buys some spokes now and rents the others as needed. */
    static Plan buying(CoveringProblem star, int... spokes) {
        return Plan.of(
                bits(spokes),
                IntStream.range(0, star.scenarios().size())
                        .mapToObj(Samples::bits)
                        .toList());
    }

    CoveringProblem of(String kind, int size, int scenarioCount) {
        List<Scenario> scenarios = scenarios(scenarioCount);
        return switch (kind) {
            case "steiner-tree" -> rooted(SteinerTree.on(network(size), "0"), scenarios, size, 1 + size / 4);
            case "min-cut" -> rooted(MinCut.on(network(size), "0"), scenarios, size, 1);
            case "spanning-tree" -> spanningTree(network(size), scenarios);
            case "facility-location" -> facilityLocation(size, scenarios);
            case "k-center" -> {
                List<Place> points = places(2 * size);
                yield KCenter.of(Distances.between(points, points), 1 + size / 3, distribution(2 * size));
            }
            default -> throw new IllegalArgumentException(kind);
        };
    }

    double[] distribution(int size) {
        double[] weights = random.doubles(size, 0.05, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** Returns probabilities with any sum, the extremes among them. */
    double[] chances(int size) {
        double[] extremes = {0, 1, 1e-12};
        double most = random.nextDouble();
        return IntStream.range(0, size)
                .mapToDouble(index -> random.nextInt(5) == 0 ? extremes[random.nextInt(3)] : most * random.nextDouble())
                .toArray();
    }

    private List<Scenario> scenarios(int count) {
        double[] probabilities = distribution(count);
        return IntStream.range(0, count)
                .mapToObj(index ->
                        Scenario.of("s" + index, probabilities[index]).withInflation(random.nextDouble(0.7, 6)))
                .toList();
    }

    /** Returns a ring with chords, which may be loops or parallel, and may be free. */
    private Network network(int nodes) {
        Network.Builder network = Network.builder();
        for (int edge = 0; edge < nodes * 3 / 2; edge++) {
            int to = edge < nodes ? (edge + 1) % nodes : random.nextInt(nodes);
            double cost = random.nextInt(12) == 0 ? 0 : Math.exp(random.nextDouble(3));
            network.edge("e" + edge, String.valueOf(edge % nodes), String.valueOf(to), unit * cost);
        }
        return network.build();
    }

    private CoveringProblem rooted(RootedBuilder<?> builder, List<Scenario> scenarios, int nodes, int terminals) {
        for (Scenario scenario : scenarios) {
            builder.scenario(
                    scenario,
                    random.ints(terminals, 1, nodes).mapToObj(String::valueOf).toList());
        }
        return builder.build();
    }

    private SpanningTree spanningTree(Network network, List<Scenario> scenarios) {
        List<Scenario> priced = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            priced.add(scenario.withPrices(network.edges().stream()
                    .mapToDouble(edge -> edge.cost() * Math.exp(random.nextDouble(-1, 1.5)))
                    .toArray()));
        }
        return SpanningTree.of(network, priced);
    }

    private FacilityLocation facilityLocation(int size, List<Scenario> scenarios) {
        FacilityLocation.Builder builder = FacilityLocation.on(
                Distances.between(places(size), places(2 * size)),
                random.doubles(size, 1, 20).map(cost -> unit * cost).toArray());
        for (Scenario scenario : scenarios) {
            Map<String, Integer> demand = new HashMap<>();
            random.ints(size, 0, 2 * size).forEach(client -> demand.put("p" + client, 1 + client % 3));
            builder.scenario(scenario, demand);
        }
        return builder.build();
    }

    private List<Place> places(int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        index -> Place.onPlane("p" + index, unit * random.nextDouble(10), unit * random.nextDouble(10)))
                .toList();
    }
}
