package org.emax.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.clustering.KCenter;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.Network;
import org.emax.problems.network.RootedBuilder;
import org.emax.problems.network.SpanningTree;
import org.emax.problems.network.SteinerTree;

/** Makes seeded instances in which both stages matter, from a recipe such as {@code min-cut:300x200}. */
public final class Generator {
    private static final Pattern RECIPE = Pattern.compile("([a-z-]+):(\\d{1,7})x(\\d{1,7})(?:@(\\d+(?:\\.\\d+)?))?");
    private static final double USUAL_MASS = 5;

    private final SplittableRandom random;
    private final int size;
    private final int count;
    private final double mass;

    private Generator(long seed, int size, int count, double mass) {
        this.random = new SplittableRandom(seed);
        this.size = size;
        this.count = count;
        this.mass = mass;
    }

    static boolean isRecipe(String text) {
        return RECIPE.matcher(text).matches();
    }

    /**
     * Returns the instance of a recipe {@code PROBLEM:SIZExCOUNT[@MASS]}: so many nodes, facilities or points; so many
     * scenarios, or centers for k-center; and the sum of the probabilities.
     */
    public static CoveringProblem generate(String recipe, long seed) {
        Matcher parts = RECIPE.matcher(recipe);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) < 3) {
            throw new InvalidInputException("'" + recipe + "' is not a recipe of size 3 or more, like min-cut:300x200");
        }
        double mass = parts.group(4) == null ? USUAL_MASS : Double.parseDouble(parts.group(4));
        Generator generator =
                new Generator(seed, Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)), mass);
        return switch (parts.group(1)) {
            case "facility-location" -> generator.facilityLocation();
            case "steiner-tree" -> generator.steinerTree();
            case "spanning-tree" -> generator.spanningTree();
            case "min-cut" -> generator.minCut();
            case "k-center" -> generator.kCenter();
            default -> throw new InvalidInputException("there is no generator for '" + parts.group(1) + "'");
        };
    }

    private CoveringProblem facilityLocation() {
        Terrain terrain = new Terrain(random, 4 * size);
        FacilityLocation.Builder problem = FacilityLocation.on(
                Distances.between(terrain.towns().subList(0, size), terrain.towns()),
                random.ints(size, 1000, 3000).asDoubleStream().toArray());
        for (Scenario scenario : scenarios(terrain, count)) {
            Map<String, Integer> demand = new HashMap<>();
            terrain.event(random.nextInt(size / 2, size + 2)).forEach(town -> demand.put(town, random.nextInt(1, 10)));
            problem.scenario(scenario.withInflation(random.nextDouble(1.5, 4)), demand);
        }
        return problem.build();
    }

    private CoveringProblem steinerTree() {
        Terrain terrain = new Terrain(random, size);
        RootedBuilder<SteinerTree> problem = SteinerTree.on(
                terrain.roads(Place::distanceTo), terrain.mostCentral().id());
        int mostTerminals = Math.max(4, Math.min(30, size / 8));
        for (Scenario scenario : scenarios(terrain, count)) {
            problem.scenario(
                    scenario.withInflation(random.nextDouble(1.5, 5)), terrain.event(random.nextInt(2, mostTerminals)));
        }
        return problem.build();
    }

    private CoveringProblem spanningTree() {
        Terrain terrain = new Terrain(random, size);
        Network network = terrain.roads(Place::distanceTo);
        List<Scenario> markets = new ArrayList<>();
        for (Scenario scenario : scenarios(terrain, count)) {
            double level = random.nextDouble(0.9, 1.5);
            markets.add(scenario.withPrices(network.edges().stream()
                    .mapToDouble(edge -> Math.ceil(edge.cost() * level * terrain.lognormal(0.5)))
                    .toArray()));
        }
        return SpanningTree.of(network, markets);
    }

    /** Short roads are dear to cut, and the root's own far dearer, or walling it in would settle every scenario. */
    private CoveringProblem minCut() {
        Terrain terrain = new Terrain(random, size);
        String root = terrain.mostCentral().id();
        Network network = terrain.roads((from, to) -> 4000
                / (5 + from.distanceTo(to))
                * random.nextDouble(0.5, 1.5)
                * (from.id().equals(root) || to.id().equals(root) ? 50 : 1));
        List<String> others = terrain.towns().stream()
                .map(Place::id)
                .filter(id -> !id.equals(root))
                .toList();
        RootedBuilder<MinCut> problem = MinCut.on(network, root);
        for (Scenario scenario : scenarios(terrain, count)) {
            problem.scenario(
                    scenario.withInflation(random.nextDouble(1.5, 8)), others.get(random.nextInt(others.size())));
        }
        return problem.build();
    }

    private CoveringProblem kCenter() {
        Terrain terrain = new Terrain(random, size);
        return KCenter.of(Distances.between(terrain.towns(), terrain.towns()), count, probabilities(terrain, size));
    }

    private List<Scenario> scenarios(Terrain terrain, int number) {
        double[] probabilities = probabilities(terrain, number);
        return IntStream.range(0, number)
                .mapToObj(index -> Scenario.of("s" + index, probabilities[index]))
                .toList();
    }

    private double[] probabilities(Terrain terrain, int number) {
        double[] skewed =
                DoubleStream.generate(() -> terrain.lognormal(1)).limit(number).toArray();
        double sum = Arrays.stream(skewed).sum();
        return Arrays.stream(skewed)
                .map(share -> Math.min(1, mass * share / sum))
                .toArray();
    }
}
