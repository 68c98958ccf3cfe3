package org.emax.problems.clustering.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.emax.api.input.DistanceMatrix;
import org.emax.api.input.Entry;
import org.emax.api.input.InstanceData;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.Limits;
import org.emax.api.input.TextScanner;

/**
 * OR-Library's p-median files: a graph, whose shortest paths are the distances. Where an edge repeats the last cost
 * wins, as the published optima assume.
 */
final class PmedFormat implements InstanceFormat {
    private record Step(int node, double length) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return Double.compare(length, other.length);
        }
    }

    @Override
    public String name() {
        return "pmed";
    }

    @Override
    public String description() {
        return "OR-Library p-median files (k-center)";
    }

    @Override
    public boolean recognises(TextScanner text) {
        TextScanner header = text.nextLine("the header");
        int nodes = header.nextInt("nodes", 1, Limits.entries());
        int edges = header.nextInt("edges", 0, Limits.entries());
        header.nextInt("medians", 0, Limits.entries());
        header.requireEnd();
        for (int edge = 0; edge < edges; edge++) {
            TextScanner line = text.nextLine("an edge");
            line.nextInt("an end", 1, nodes);
            line.nextInt("an end", 1, nodes);
            line.nextNumber("a cost");
            line.requireEnd();
        }
        return !text.hasNext();
    }

    @Override
    public boolean resembles(TextScanner text) {
        return Layouts.isLineOfNumbers(text, 3);
    }

    @Override
    public InstanceData read(TextScanner text) {
        int nodes = text.nextInt("the number of nodes", 1, Limits.entries());
        int edges = text.nextCount("the number of edges");
        int medians = text.nextInt("the number of medians", 0, Limits.entries());
        Entry parameters = Entry.at(text.line()).with("k", medians);
        Layouts.requireMatrix(text, nodes, nodes);
        if (nodes > 2 * edges + 1) {
            throw text.mistake(edges + " edges cannot touch " + nodes + " nodes; check the header");
        }
        Step[][] neighbours = readEdges(text, nodes, edges);
        text.requireEnd();
        double[][] distances = new double[nodes][];
        Arrays.setAll(distances, source -> shortestPaths(neighbours, source));
        return InstanceData.of("k-center")
                .withParameters(parameters)
                .withTable("points", Collections.nCopies(nodes, Entry.at(0).with("probability", 1)))
                .withDistances(DistanceMatrix.of(distances));
    }

    private static Step[][] readEdges(TextScanner text, int nodes, int edges) {
        List<Map<Integer, Step>> steps =
                Stream.<Map<Integer, Step>>generate(HashMap::new).limit(nodes).toList();
        for (int edge = 0; edge < edges; edge++) {
            TextScanner line = text.nextLine("another edge");
            int from = line.nextInt("the edge's first end", 1, nodes) - 1;
            int to = line.nextInt("the edge's second end", 1, nodes) - 1;
            double cost = line.nextCost("the edge's cost");
            line.requireEnd();
            steps.get(from).put(to, new Step(to, cost));
            steps.get(to).put(from, new Step(from, cost));
        }
        return steps.stream().map(byEnd -> byEnd.values().toArray(Step[]::new)).toArray(Step[][]::new);
    }

    /** Dijkstra's algorithm. */
    private static double[] shortestPaths(Step[][] neighbours, int source) {
        double[] distances = new double[neighbours.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        PriorityQueue<Step> frontier = new PriorityQueue<>(List.of(new Step(source, 0)));
        while (!frontier.isEmpty()) {
            Step reached = frontier.remove();
            if (reached.length() > distances[reached.node()]) {
                continue;
            }
            for (Step step : neighbours[reached.node()]) {
                double length = reached.length() + step.length();
                if (length < distances[step.node()]) {
                    distances[step.node()] = length;
                    frontier.add(new Step(step.node(), length));
                }
            }
        }
        return distances;
    }
}
