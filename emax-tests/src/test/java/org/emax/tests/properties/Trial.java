package org.emax.tests.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Objective;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.clustering.KCenter;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.Network;
import org.emax.problems.network.RootedBuilder;
import org.emax.problems.network.SpanningTree;
import org.emax.problems.network.SteinerTree;
import org.emax.testkit.Enumeration;

/** A seeded tiny instance with its options. Any thirty seeds in a row meet every problem under every objective. */
final class Trial {
    private final long seed;
    private final Variation variation;
    private final Dice dice;
    private final Objective objective;
    private final int elements;
    private final List<Integer> elementOrder;
    private final CoveringProblem problem;
    private final SolveOptions options;

    /** Every variation of one seed makes the same draws in the same order, and only then rearranges them. */
    Trial(long seed, Variation variation) {
        this.seed = seed;
        this.variation = variation;
        this.dice = new Dice(seed);
        this.objective = dice.objective(List.of(Objective.Kind.values()).get(Math.floorMod(seed, 6)));
        this.elements = dice.oddly(0.1) ? dice.between(1, 3) : dice.between(5, 9);
        this.elementOrder = variation.order(elements);
        this.problem = switch (Math.floorMod(seed, 5)) {
            case 0 -> facilityLocation();
            case 1 -> steinerTree();
            case 2 -> SpanningTree.of(network(nodeCount()), reordered(scenarios()));
            case 3 -> minCut();
            default -> kCenter();
        };
        this.options = restrictedOptions();
    }

    Trial(long seed) {
        this(seed, Variation.NONE);
    }

    CoveringProblem problem() {
        return problem;
    }

    /** Returns options that ask for a proof. */
    SolveOptions options() {
        return options;
    }

    boolean isFeasible() {
        return Enumeration.of(problem).optimum(options).isPresent();
    }

    private SolveOptions restrictedOptions() {
        List<String> fixed = new ArrayList<>();
        List<String> forbidden = new ArrayList<>();
        boolean restricted = dice.oddly(0.3);
        for (int index = 0; restricted && index < elements; index++) {
            Element element = problem.elements().get(elementOrder.indexOf(index));
            if (dice.chance(0.2)) {
                forbidden.add(element.id());
            } else if (dice.chance(0.2) && Double.isFinite(element.cost())) {
                fixed.add(element.id());
            }
        }
        return SolveOptions.defaults()
                .withObjective(objective)
                .withGap(0)
                .withSeed(seed)
                .withThreads(dice.between(1, 2))
                .withFixed(fixed)
                .withForbidden(forbidden);
    }

    private <T> List<T> reordered(List<T> drawn) {
        return variation.order(drawn.size()).stream().map(drawn::get).toList();
    }

    private List<Scenario> scenarios() {
        double[] probabilities = probabilities(dice.between(1, 5));
        List<Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < probabilities.length; index++) {
            Scenario scenario =
                    Scenario.of(variation.id("s", index), probabilities[index]).withInflation(dice.inflation());
            double share = dice.oddly(0.5) ? dice.oneOf(0.3, 1) : 0;
            Map<Integer, Double> prices = new HashMap<>();
            for (int element = 0; element < elements; element++) {
                if (dice.chance(share)) {
                    prices.put(elementOrder.indexOf(element), variation.price(element, dice.price()));
                }
            }
            scenarios.add(dice.oddly(0.04) ? scenario.withoutRecourse() : scenario.withPrices(prices));
        }
        return scenarios;
    }

    private double[] probabilities(int count) {
        double[] drawn = dice.probabilities(count, objective.kind().needsDistribution());
        return IntStream.range(0, count)
                .mapToDouble(index -> variation.probability(index, drawn[index]))
                .toArray();
    }

    private double[] costs() {
        double[] drawn = IntStream.range(0, elements)
                .mapToDouble(element -> variation.price(element, dice.price()))
                .toArray();
        return elementOrder.stream().mapToDouble(element -> drawn[element]).toArray();
    }

    private int nodeCount() {
        return dice.between(2, Math.max(2, elements - 2));
    }

    /** The first edges make a tree, unless the graph is left in pieces; the others may be loops or parallel. */
    private Network network(int nodes) {
        List<String[]> ends = new ArrayList<>();
        for (int edge = 0; edge < elements; edge++) {
            boolean inTree = edge + 1 < nodes && !dice.oddly(0.05);
            int from = inTree ? edge + 1 : dice.between(0, nodes - 1);
            int to = inTree ? dice.between(0, edge) : (from + dice.between(dice.oddly(0.5) ? 0 : 1, nodes - 1)) % nodes;
            ends.add(new String[] {variation.id("n", from), variation.id("n", to)});
        }
        double[] costs = costs();
        Network.Builder network = Network.builder();
        variation.order(nodes).forEach(node -> network.node(Place.named(variation.id("n", node))));
        for (int position = 0; position < elements; position++) {
            int edge = elementOrder.get(position);
            network.edge(variation.id("e", edge), ends.get(edge)[0], ends.get(edge)[1], costs[position]);
        }
        return network.build();
    }

    private SteinerTree steinerTree() {
        int nodes = nodeCount();
        return withTerminals(SteinerTree.on(network(nodes), variation.id("n", 0)), nodes, 3);
    }

    private MinCut minCut() {
        int nodes = nodeCount();
        return withTerminals(MinCut.on(network(nodes), variation.id("n", 0)), nodes, dice.oddly(0.6) ? 3 : 1);
    }

    private <P extends CoveringProblem> P withTerminals(RootedBuilder<P> builder, int nodes, int most) {
        List<Runnable> additions = new ArrayList<>();
        for (Scenario scenario : scenarios()) {
            List<String> terminals = IntStream.range(0, dice.oddly(0.1) ? 0 : dice.between(1, most))
                    .mapToObj(unused -> variation.id("n", dice.oddly(0.02) ? 0 : dice.between(1, nodes - 1)))
                    .toList();
            additions.add(() -> builder.scenario(scenario, terminals));
        }
        reordered(additions).forEach(Runnable::run);
        return builder.build();
    }

    private FacilityLocation facilityLocation() {
        int clients = dice.between(1, 6);
        FacilityLocation.Builder builder = FacilityLocation.on(distances(clients, false), costs());
        List<Runnable> additions = new ArrayList<>();
        for (Scenario scenario : scenarios()) {
            Map<String, Double> demand = new HashMap<>();
            for (int client = 0; client < clients; client++) {
                demand.put(variation.id("c", client), dice.oneOf(0, 0, 1, 1, 2.5, dice.oddly(0.1) ? 1e6 : 0.2));
            }
            additions.add(() -> builder.scenario(scenario, demand));
        }
        reordered(additions).forEach(Runnable::run);
        return builder.build();
    }

    private KCenter kCenter() {
        boolean separateSites = dice.oddly(0.4);
        int points = separateSites ? dice.between(1, 7) : elements;
        double[] drawn = probabilities(points);
        return KCenter.of(
                distances(points, !separateSites),
                dice.oddly(0.05) ? elements + 1 : dice.between(1, 3),
                variation.order(points).stream()
                        .mapToDouble(point -> drawn[point])
                        .toArray());
    }

    private Distances distances(int clients, boolean samePlaces) {
        List<Place> sites = places("e", elements);
        List<Place> served = samePlaces ? sites : places("c", clients);
        if (!dice.oddly(0.5)) {
            return Distances.between(sites, served);
        }
        double[][] table = new double[elements][clients];
        List<Integer> clientOrder = variation.order(clients);
        for (int site = 0; site < elements; site++) {
            for (int client = 0; client < clients; client++) {
                double distance = dice.chance(0.15) ? Double.POSITIVE_INFINITY : dice.price();
                table[elementOrder.indexOf(site)][clientOrder.indexOf(client)] = variation.price(site, distance);
            }
        }
        return Distances.of(sites, served, table);
    }

    private List<Place> places(String prefix, int count) {
        return reordered(IntStream.range(0, count)
                .mapToObj(index -> {
                    double spread = dice.oddly(0.15) ? 0 : variation.scale();
                    return Place.onPlane(variation.id(prefix, index), spread * dice.length(), spread * dice.length());
                })
                .toList());
    }

    @Override
    public String toString() {
        return "seed " + seed + ", " + problem.kind() + ", " + objective;
    }
}
