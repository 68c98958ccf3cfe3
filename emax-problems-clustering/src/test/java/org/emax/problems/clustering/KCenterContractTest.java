package org.emax.problems.clustering;

import java.util.List;
import java.util.stream.Stream;
import org.emax.api.Place;
import org.emax.testkit.ProblemContract;

class KCenterContractTest extends ProblemContract {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Override
    protected List<KCenter> instances() {
        List<Place> points = List.of(
                Place.onPlane("a", 0, 0),
                Place.onPlane("twin", 0, 0),
                Place.onPlane("b", 3, 1),
                Place.onPlane("c", 9, 4),
                Place.onPlane("d", 10, 0),
                Place.onPlane("outlier", 40, 30));
        Distances plane = Distances.between(points, points);
        Distances table = Distances.of(
                Stream.of("x", "y", "z").map(Place::named).toList(),
                Stream.of("u", "v", "w").map(Place::named).toList(),
                new double[][] {{1, 8, NONE}, {NONE, 2, 3}, {5, NONE, 0}});
        return List.of(
                KCenter.of(plane, 2, new double[] {0.3, 0.1, 0.2, 0.2, 0.19, 0.01}),
                KCenter.of(plane, 3, new double[] {1, 0, 0.9, 0.5, 0.5, 1e-12}),
                KCenter.of(plane, 3),
                KCenter.of(plane, 7),
                KCenter.of(table, 2, new double[] {0.3333333, 0.3333333, 0.3333333}),
                KCenter.of(table, 1));
    }
}
