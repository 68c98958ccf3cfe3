package org.emax.report.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.Place;
import org.emax.api.Place.Geometry;
import org.emax.api.drawing.Drawing;

/**
 * A position for every place of a drawing.
 *
 * @param geometry what the positions mean: none if they were all made up
 * @param x on the globe, the longitude times the stretch; it runs on across the date line
 * @param y upward; on the globe, the latitude
 * @param stretch the length of a degree of longitude, where one of latitude has 1
 * @param estimated the places that were put among those with coordinates
 */
public record Layout(Geometry geometry, double[] x, double[] y, double stretch, BitSet estimated) {
    /** With fewer places known, guessing the rest would pass for a map and be none. */
    private static final double LEAST_SHARE_KNOWN = 0.3;

    private static final double LEAST_STRETCH = 0.2;

    /** Uses the coordinates if enough places have them, and otherwise lays out the links. */
    public static Layout of(Drawing drawing) {
        List<Place> places = drawing.places();
        Geometry geometry =
                count(places, Geometry.GLOBE) >= count(places, Geometry.PLANE) ? Geometry.GLOBE : Geometry.PLANE;
        BitSet unknown = new BitSet();
        IntStream.range(0, places.size())
                .filter(place -> places.get(place).geometry() != geometry)
                .forEach(unknown::set);
        double[] x = places.stream().mapToDouble(Place::x).toArray();
        double[] y = places.stream().mapToDouble(Place::y).toArray();
        int[] known = IntStream.range(0, x.length)
                .filter(place -> !unknown.get(place))
                .toArray();

        boolean spread = Arrays.stream(known).anyMatch(place -> x[place] != x[known[0]] || y[place] != y[known[0]]);
        if (!unknown.isEmpty() && (!spread || known.length < LEAST_SHARE_KNOWN * x.length)) {
            Springs springs = new Springs(drawing);
            Shelves.arrange(springs, springs.components(), x, y);
            return new Layout(Geometry.NONE, x, y, 1, new BitSet());
        }
        double stretch = geometry == Geometry.GLOBE ? project(known, x, y) : 1;
        if (!unknown.isEmpty()) {
            Interpolation.fill(new Springs(drawing), known, unknown, x, y);
        }
        return new Layout(geometry, x, y, stretch, unknown);
    }

    private static long count(List<Place> places, Geometry geometry) {
        return places.stream().filter(place -> place.geometry() == geometry).count();
    }

    /** Projects so that shapes are true at the middle latitude, and returns the stretch. */
    private static double project(int[] known, double[] x, double[] y) {
        var latitudes = Arrays.stream(known).mapToDouble(place -> y[place]).summaryStatistics();
        double stretch =
                Math.max(LEAST_STRETCH, Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2)));
        double west = westernEdge(Arrays.stream(known)
                .mapToDouble(place -> wrapped(x[place]))
                .sorted()
                .toArray());
        for (int place : known) {
            double longitude = wrapped(x[place]);
            x[place] = stretch * (longitude < west ? longitude + 360 : longitude);
        }
        return stretch;
    }

    /** Cuts the globe at the widest band without places, unless that is hardly wider than the one at the date line. */
    private static double westernEdge(double[] ascending) {
        double west = ascending[0];
        double widest = ascending[0] + 360 - ascending[ascending.length - 1] + 20;
        for (int index = 1; index < ascending.length; index++) {
            if (ascending[index] - ascending[index - 1] > widest) {
                widest = ascending[index] - ascending[index - 1];
                west = ascending[index];
            }
        }
        return west;
    }

    private static double wrapped(double longitude) {
        return longitude - 360 * Math.floor((longitude + 180) / 360);
    }
}
