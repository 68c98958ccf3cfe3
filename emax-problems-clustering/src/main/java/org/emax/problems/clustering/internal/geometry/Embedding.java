package org.emax.problems.clustering.internal.geometry;

import java.util.List;
import org.emax.api.Place;

/** Places as points in three dimensions, where a straight line gives their distance without trigonometry. */
public final class Embedding {
    static final int AXES = 3;

    private static final double EARTH_RADIUS =
            Place.onGlobe("", 0, 0).distanceTo(Place.onGlobe("", 90, 0)) * 2 / Math.PI;

    private final boolean globe;
    private final double[][] coordinates;

    public Embedding(List<Place> places) {
        this.globe = places.get(0).geometry() == Place.Geometry.GLOBE;
        this.coordinates = new double[AXES][places.size()];
        for (int index = 0; index < places.size(); index++) {
            Place place = places.get(index);
            if (globe) {
                double latitude = Math.toRadians(place.y());
                double longitude = Math.toRadians(place.x());
                coordinates[0][index] = EARTH_RADIUS * Math.cos(latitude) * Math.cos(longitude);
                coordinates[1][index] = EARTH_RADIUS * Math.cos(latitude) * Math.sin(longitude);
                coordinates[2][index] = EARTH_RADIUS * Math.sin(latitude);
            } else {
                coordinates[0][index] = place.x();
                coordinates[1][index] = place.y();
            }
        }
    }

    int size() {
        return coordinates[0].length;
    }

    double coordinate(int axis, int place) {
        return coordinates[axis][place];
    }

    public double squaredChord(int place, Embedding others, int other) {
        double x = coordinates[0][place] - others.coordinates[0][other];
        double y = coordinates[1][place] - others.coordinates[1][other];
        double z = coordinates[2][place] - others.coordinates[2][other];
        return x * x + y * y + z * z;
    }

    /** Returns the distance that belongs to a chord: never above it, and within a millionth or a millimetre. */
    public double distance(double squaredChord) {
        double chord = Math.sqrt(squaredChord);
        if (!globe) {
            return chord;
        }
        double sine = Math.min(1, Math.max(0, chord - 1e-7) / (2 * EARTH_RADIUS));
        if (sine > 0.5) {
            return 2 * EARTH_RADIUS * Math.asin(sine);
        }
        // The arcsine's series, whose terms are all positive, is many times faster than the library's.
        double s = sine * sine;
        double tail = 35.0 / 1152 + s * (63.0 / 2816 + s * (231.0 / 13312 + s * 143.0 / 10240));
        return 2 * EARTH_RADIUS * sine * (1 + s * (1.0 / 6 + s * (3.0 / 40 + s * (5.0 / 112 + s * tail))));
    }
}
