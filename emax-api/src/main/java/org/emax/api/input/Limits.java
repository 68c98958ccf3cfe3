package org.emax.api.input;

/** The largest input that is read. Anything beyond is refused before memory is set aside for it. */
public final class Limits {
    static final double LARGEST_NUMBER = 1e100;

    private Limits() {}

    /** Returns the most bytes in a file. */
    public static int fileBytes() {
        return 1_000_000_000;
    }

    /** Returns the most entries in a table, which also bounds every count in a header. */
    public static int entries() {
        return 10_000_000;
    }

    /** Returns the most distances that are stored or written as a matrix. */
    public static int matrixCells() {
        return 100_000_000;
    }

    /** Returns the most characters in an id, a label or a number. */
    public static int textLength() {
        return 10_000;
    }

    /** Returns the greatest size of a cost, an amount, a distance or a coordinate, so that products stay finite. */
    public static double magnitude() {
        return LARGEST_NUMBER;
    }
}
