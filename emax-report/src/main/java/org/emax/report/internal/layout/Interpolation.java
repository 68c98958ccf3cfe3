package org.emax.report.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds positions for places without coordinates, among places that have them. */
final class Interpolation {
    private static final int ROUNDS = 100;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    // As shares of the map's longer side.
    private static final double NUDGE = 0.025;
    private static final double MARGIN = 0.08;

    private final Springs springs;
    private final double[] x;
    private final double[] y;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private final double extent;

    private Interpolation(Springs springs, int[] known, double[] x, double[] y) {
        this.springs = springs;
        this.x = x;
        this.y = y;
        this.xs = Arrays.stream(known).mapToDouble(place -> x[place]).summaryStatistics();
        this.ys = Arrays.stream(known).mapToDouble(place -> y[place]).summaryStatistics();
        this.extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    /** Writes the positions of the unknown places. */
    static void fill(Springs springs, int[] known, BitSet unknown, double[] x, double[] y) {
        Map<Boolean, List<int[]>> byAdrift = springs.components().stream()
                .collect(Collectors.partitioningBy(
                        places -> Arrays.stream(places).allMatch(unknown::get)));
        Interpolation map = new Interpolation(springs, known, x, y);
        map.settleAmongNeighbours(byAdrift.getOrDefault(false, List.of()).stream()
                .flatMapToInt(Arrays::stream)
                .filter(unknown::get)
                .toArray());
        map.parkBelow(byAdrift.getOrDefault(true, List.of()));
    }

    /** Moves each place to the weighted middle of its neighbours, then a little aside, or a leaf would hide behind one. */
    private void settleAmongNeighbours(int[] places) {
        int[][] neighbours = Arrays.stream(places).mapToObj(springs::neighbours).toArray(int[][]::new);
        for (int place : places) {
            x[place] = xs.getAverage();
            y[place] = ys.getAverage();
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int rank = 0; rank < places.length; rank++) {
                moveToMiddle(places[rank], neighbours[rank]);
            }
        }
        for (int rank = 0; rank < places.length; rank++) {
            x[places[rank]] += NUDGE * extent * Math.cos(rank * GOLDEN_ANGLE);
            y[places[rank]] += NUDGE * extent * Math.sin(rank * GOLDEN_ANGLE);
        }
    }

    private void moveToMiddle(int place, int[] neighbours) {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (int neighbour : neighbours) {
            double pull = Math.pow(springs.length(place, neighbour), -2);
            sumX += pull * x[neighbour];
            sumY += pull * y[neighbour];
            total += pull;
        }
        x[place] = sumX / total;
        y[place] = sumY / total;
    }

    /** Sets the components that touch no known place in a corner under the map. */
    private void parkBelow(List<int[]> components) {
        Shelves.arrange(springs, components, x, y);
        int[] places = components.stream().flatMapToInt(Arrays::stream).toArray();
        double size = Arrays.stream(places)
                .mapToDouble(place -> Math.max(x[place], -y[place]))
                .max()
                .orElse(0);
        double scale = extent * Math.min(MARGIN / 2, 0.3 / size);
        for (int place : places) {
            x[place] = xs.getMin() + scale * x[place];
            y[place] = ys.getMin() - MARGIN * extent + scale * y[place];
        }
    }
}
