package org.emax.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Progress;

/** The course of a solve, thinned evenly so that it stays short however long the solve runs. */
final class History {
    private static final int MOST_POINTS = 400;

    private List<Progress> points = new ArrayList<>();
    private long seen;
    private long stride = 1;

    void add(Progress progress) {
        if (seen++ % stride != 0) {
            return;
        }
        points.add(progress);
        if (points.size() == MOST_POINTS) {
            points = IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(index -> points.get(2 * index))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    List<Progress> endingWith(Progress end) {
        return Stream.concat(points.stream(), Stream.of(end)).toList();
    }
}
