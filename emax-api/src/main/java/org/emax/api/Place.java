package org.emax.api;

import org.emax.api.internal.Checks;

/** A named location: on a plane, on the globe, or without coordinates. */
public final class Place {
    /** What the coordinates mean. */
    public enum Geometry {
        /** There are none. */
        NONE,
        /** Euclidean x and y. */
        PLANE,
        /** Degrees of longitude (x) and latitude (y); distances are great-circle kilometres. */
        GLOBE
    }

    private static final double EARTH_RADIUS_KM = 6371.0088;

    private final String id;
    private final String label;
    private final Geometry geometry;
    private final double x;
    private final double y;
    private final double cosLatitude;

    private Place(String id, String label, Geometry geometry, double x, double y) {
        this.id = id;
        this.label = label;
        this.geometry = geometry;
        this.x = x;
        this.y = y;
        this.cosLatitude = geometry == Geometry.GLOBE ? Math.cos(Math.toRadians(y)) : Double.NaN;
    }

    /** Returns a place without coordinates. */
    public static Place named(String id) {
        return new Place(id, id, Geometry.NONE, Double.NaN, Double.NaN);
    }

    /** Returns a place on a plane. */
    public static Place onPlane(String id, double x, double y) {
        Checks.between(x, -1e100, 1e100, "place '" + id + "': x");
        Checks.between(y, -1e100, 1e100, "place '" + id + "': y");
        return new Place(id, id, Geometry.PLANE, x, y);
    }

    /** Returns a place on the globe, in degrees. */
    public static Place onGlobe(String id, double latitude, double longitude) {
        Checks.between(latitude, -90, 90, "place '" + id + "': latitude");
        Checks.between(longitude, -360, 360, "place '" + id + "': longitude");
        return new Place(id, id, Geometry.GLOBE, longitude, latitude);
    }

    /** Returns this place with a label for people, which need not be unique. */
    public Place withLabel(String text) {
        return new Place(id, text, geometry, x, y);
    }

    /** Returns the user's name for this place. */
    public String id() {
        return id;
    }

    /** Returns the label, which is the id unless another was given. */
    public String label() {
        return label;
    }

    /** Returns what the coordinates mean. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns x or the longitude: NaN without coordinates. */
    public double x() {
        return x;
    }

    /** Returns y or the latitude: NaN without coordinates. */
    public double y() {
        return y;
    }

    /**
     * Returns the distance to a place of the same geometry.
     *
     * @throws InvalidInputException if either lacks coordinates, or their kinds differ
     */
    public double distanceTo(Place other) {
        if (geometry == Geometry.NONE || geometry != other.geometry) {
            throw new InvalidInputException("there is no distance between '" + id + "' and '" + other.id
                    + "': give both x and y, or both lat and lon, or a table of distances");
        }
        double dx = x - other.x;
        double dy = y - other.y;
        if (geometry == Geometry.PLANE) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        double north = Math.sin(Math.toRadians(dy) / 2);
        double east = Math.sin(Math.toRadians(dx) / 2);
        double haversine = north * north + cosLatitude * other.cosLatitude * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    @Override
    public String toString() {
        return id;
    }
}
