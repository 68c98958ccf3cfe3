package org.emax.core.analysis;

import java.util.List;
import java.util.Optional;
import org.emax.api.Result;

/**
 * One solve for each value of a parameter.
 *
 * @param parameter the name of what was varied
 * @param points the values in the order given; at least one has a result
 * @param interrupted whether the sweep was cancelled
 * @param seconds how long it took
 */
public record Sweep(String parameter, List<Point> points, boolean interrupted, double seconds) {
    /** Copies the list. */
    public Sweep {
        points = List.copyOf(points);
    }

    /**
     * One value of a sweep, with either a result or the reason why it has none.
     *
     * @param value the value as it was given
     * @param result the plan at this value
     * @param skipped why there is none: no plan exists, or there was no time left
     */
    public record Point(String value, Optional<Result> result, Optional<String> skipped) {}
}
