package org.emax.tests.properties;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.emax.api.CoveringProblem;

/**
 * A tiny two-stage program as an instance file. Each has some of what built-in problems lack: whole, free and unbounded
 * variables, negative costs in either stage, first-stage rows of any sense, and scenarios that need a purchase.
 */
final class RandomModel {
    private final SplittableRandom random;
    private final ObjectNode instance = JsonNodeFactory.instance.objectNode();
    private final ArrayNode variables;
    private final ArrayNode constraints;
    private final List<String> purchases = new ArrayList<>();
    private final List<String> bounded = new ArrayList<>();
    private final List<ObjectNode> demands = new ArrayList<>();
    private final double unit;
    private final boolean gains;
    private final boolean spread;
    private boolean earns;

    private RandomModel(long seed, boolean spread) {
        this.spread = spread;
        random = new SplittableRandom(seed);
        boolean maximises = chance(0.2);
        instance.put("format", 1).put("problem", "two-stage-mip").put("sense", maximises ? "max" : "min");
        unit = (maximises ? -1 : 1) * (chance(0.7) ? 1 : Math.pow(10, random.nextInt(-4, 6)));
        gains = chance(0.7);
        variables = instance.putArray("variables");
        constraints = instance.putArray("constraints");
    }

    /** Returns a seed's model, read from a file that is written into a folder. */
    static CoveringProblem read(long seed, Path folder) {
        return read(seed, false, folder);
    }

    /** The same, where the costs may be spread over twelve orders of magnitude. */
    static CoveringProblem read(long seed, boolean spread, Path folder) {
        RandomModel model = new RandomModel(seed, spread);
        model.addFirstStage();
        model.addSecondStage();
        model.addScenarios();
        if (spread && model.chance(0.2)) {
            model.addWindfall();
        }
        try {
            return Solvers.EMAX
                    .read(Files.writeString(folder.resolve("model.json"), model.instance.toString()))
                    .problem();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private String any(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }

    private double cost(int least, int most) {
        double size = spread && chance(0.5) ? Math.pow(10, 3 * random.nextInt(-2, 3)) : 1;
        return size * unit * (random.nextInt(least, most + 1) + (chance(0.2) ? 0.37 : 0));
    }

    private ObjectNode constraint() {
        return constraints.addObject().put("id", "row" + constraints.size());
    }

    private void addFirstStage() {
        earns = chance(0.3);
        ArrayNode list = instance.putArray("purchases");
        for (int count = random.nextInt(1, 6); count > 0; count--) {
            purchases.add("x" + count);
            list.addObject().put("id", "x" + count).put("cost", cost(earns ? -6 : 0, 12));
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            ObjectNode row = constraint();
            ObjectNode terms = row.putObject("terms");
            purchases.forEach(purchase -> terms.put(purchase, random.nextInt(-1, 3)));
            int limit = random.nextInt(3);
            switch (random.nextInt(4)) {
                case 0 -> row.put("lower", limit);
                case 1 -> row.put("upper", limit);
                default -> row.put("lower", limit).put("upper", limit + random.nextInt(2));
            }
        }
    }

    private void addSecondStage() {
        for (int count = random.nextInt(1, 6); count > 0; count--) {
            addActivity("y" + count);
        }
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            addDemand("short" + count);
        }
        if (chance(0.3)) {
            variables.addObject().put("id", "balance").put("cost", cost(-2, 2));
            constraint()
                    .put("lower", 1)
                    .put("upper", 1)
                    .putObject("terms")
                    .put("balance", 2)
                    .put(any(bounded), -3);
        }
    }

    /** A variable that its own bound holds in, or else only its row with a purchase. */
    private void addActivity(String name) {
        bounded.add(name);
        ObjectNode variable = variables.addObject().put("id", name).put("cost", cost(gains ? -9 : 0, 6));
        variable.put("integer", chance(0.6)).put("lower", chance(0.2) ? -2 : 0);
        boolean hasUpper = chance(0.6);
        if (hasUpper) {
            variable.put("upper", random.nextInt(1, 5));
        }
        if (!hasUpper || chance(0.7)) {
            ObjectNode terms = constraint().put("upper", random.nextInt(3)).putObject("terms");
            terms.put(any(bounded), 1).put(name, random.nextInt(1, 4));
            terms.put(any(purchases), -random.nextInt(1, 8)).put(any(purchases), -random.nextInt(1, 8));
        }
    }

    private void addDemand(String shortfall) {
        ObjectNode row = constraint().put("lower", random.nextInt(6));
        ObjectNode terms = row.putObject("terms");
        terms.put(any(bounded), random.nextInt(-1, 4)).put(any(bounded), random.nextInt(1, 4));
        if (chance(0.25)) {
            row.put("upper", 6);
        } else if (chance(0.5)) {
            terms.put(any(purchases), random.nextInt(1, 4));
        }
        if (chance(0.8)) {
            variables
                    .addObject()
                    .put("id", shortfall)
                    .put("lower", 0)
                    .put("integer", chance(0.3))
                    .put("cost", cost(1, 12) * (chance(0.1) ? 1000 : 1));
            terms.put(shortfall, random.nextInt(1, 3));
        }
        demands.add(row);
    }

    /** One scenario gains so much that a worst case, which ignores it, is lost in its rounding. */
    private void addWindfall() {
        variables.addObject().put("id", "windfall").put("lower", 0).put("upper", 1);
        instance.withArrayProperty("changes")
                .addObject()
                .put("scenario", "s0")
                .put("variable", "windfall")
                .put("cost", -unit * Math.pow(10, random.nextInt(6, 13)));
    }

    private void addScenarios() {
        ArrayNode scenarios = instance.putArray("scenarios");
        ArrayNode changes = instance.putArray("changes");
        int[] weights = random.ints(random.nextInt(1, 5), 0, 6).toArray();
        weights[0]++;
        double sum = Arrays.stream(weights).sum();
        for (int index = 0; index < weights.length; index++) {
            String id = "s" + index;
            ObjectNode scenario = scenarios.addObject().put("id", id).put("probability", weights[index] / sum);
            // What earns when it is bought may not be lost.
            if (chance(0.15) && !earns) {
                scenario.putArray("lost").add(any(purchases));
            }
            for (ObjectNode demand : demands) {
                changes.addObject()
                        .put("scenario", id)
                        .put("constraint", demand.get("id").asText())
                        .put("lower", random.nextInt(13) / 2.0);
            }
            if (chance(0.5)) {
                changes.addObject()
                        .put("scenario", id)
                        .put("variable", any(bounded))
                        .put("cost", cost(gains ? -9 : 0, 6))
                        .put("upper", random.nextInt(4));
            }
        }
    }
}
