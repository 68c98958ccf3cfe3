package org.emax.io.internal.input.roads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Arcs by their tails, for shortest paths. On a large street grid, JGraphT takes four times as long. */
final class StreetGraph {
    private static final int NONE = -1;

    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] heads;
    private final double[] lengths;

    record Arc(int tail, int head, double length) {}

    private record Label(int node, double distance) {}

    StreetGraph(int nodes, List<Arc> arcs) {
        heads = arcs.stream().mapToInt(Arc::head).toArray();
        lengths = arcs.stream().mapToDouble(Arc::length).toArray();
        firstArc = new int[nodes];
        nextArc = new int[arcs.size()];
        Arrays.fill(firstArc, NONE);
        for (int arc = 0; arc < arcs.size(); arc++) {
            nextArc[arc] = firstArc[arcs.get(arc).tail()];
            firstArc[arcs.get(arc).tail()] = arc;
        }
    }

    /** Dijkstra's algorithm. */
    double[] distancesFrom(int source) {
        double[] distances = new double[firstArc.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        PriorityQueue<Label> open = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
        for (Label label = new Label(source, 0); label != null; label = open.poll()) {
            if (label.distance() > distances[label.node()]) {
                continue;
            }
            for (int arc = firstArc[label.node()]; arc != NONE; arc = nextArc[arc]) {
                double distance = label.distance() + lengths[arc];
                if (distance < distances[heads[arc]]) {
                    distances[heads[arc]] = distance;
                    open.add(new Label(heads[arc], distance));
                }
            }
        }
        return distances;
    }
}
