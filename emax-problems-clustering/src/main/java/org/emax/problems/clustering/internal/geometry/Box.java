package org.emax.problems.clustering.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some places, and the smallest box around them. Immutable. */
final class Box {
    private final Embedding places;
    private final int[] members;
    private final double[] low = new double[Embedding.AXES];
    private final double[] high = new double[Embedding.AXES];
    private int longAxis;

    Box(Embedding places) {
        this(places, IntStream.range(0, places.size()).toArray());
    }

    private Box(Embedding places, int[] members) {
        this.places = places;
        this.members = members;
        for (int axis = 0; axis < Embedding.AXES; axis++) {
            low[axis] = Double.POSITIVE_INFINITY;
            high[axis] = Double.NEGATIVE_INFINITY;
            for (int member : members) {
                low[axis] = Math.min(low[axis], places.coordinate(axis, member));
                high[axis] = Math.max(high[axis], places.coordinate(axis, member));
            }
            longAxis = high[axis] - low[axis] > width() ? axis : longAxis;
        }
    }

    /** Returns the places, not to be changed. */
    int[] members() {
        return members;
    }

    double width() {
        return high[longAxis] - low[longAxis];
    }

    /** Returns the two halves of a box that has some width. */
    List<Box> halves() {
        double middle = Math.min(low[longAxis] + width() / 2, Math.nextDown(high[longAxis]));
        return Stream.of(false, true)
                .map(upper -> Arrays.stream(members)
                        .filter(member -> (places.coordinate(longAxis, member) > middle) == upper)
                        .toArray())
                .map(half -> new Box(places, half))
                .toList();
    }

    /** Returns at most so many parts, by halving the widest again and again. */
    List<Box> parts(int most) {
        PriorityQueue<Box> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Box::width).reversed());
        parts.add(this);
        while (parts.size() < most && parts.element().width() > 0) {
            parts.addAll(parts.remove().halves());
        }
        return List.copyOf(parts);
    }

    /** Returns a square that no straight line between the two boxes is below. */
    double squaredGap(Box other) {
        double sum = 0;
        for (int axis = 0; axis < Embedding.AXES; axis++) {
            sum += squaredGap(axis, other.low[axis], other.high[axis]);
        }
        return sum;
    }

    /** The same from one of some other places. */
    double squaredGap(Embedding others, int other) {
        double sum = 0;
        for (int axis = 0; axis < Embedding.AXES; axis++) {
            sum += squaredGap(axis, others.coordinate(axis, other), others.coordinate(axis, other));
        }
        return sum;
    }

    private double squaredGap(int axis, double from, double to) {
        double gap = low[axis] > to ? low[axis] - to : from > high[axis] ? from - high[axis] : 0;
        return gap * gap;
    }

    /** Returns a square that no straight line from that place into this box is above. */
    double squaredReach(Embedding others, int other) {
        double sum = 0;
        for (int axis = 0; axis < Embedding.AXES; axis++) {
            double coordinate = others.coordinate(axis, other);
            double reach = Math.max(high[axis] - coordinate, coordinate - low[axis]);
            sum += reach * reach;
        }
        return sum;
    }
}
