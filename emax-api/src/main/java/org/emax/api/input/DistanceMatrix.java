package org.emax.api.input;

/** Distances by row and column, stored or computed when asked for. Immutable and thread-safe. */
public interface DistanceMatrix {
    /** Returns the number of places that the distances run from. */
    int rows();

    /** Returns the number of places that they run to. */
    int columns();

    /** Returns a distance that is not negative: infinity where the row cannot serve the column. */
    double get(int row, int column);

    /** Returns whether the distances are computed from little data, so that storing them all may not be possible. */
    default boolean isComputed() {
        return false;
    }

    /** Returns a new array of all the distances. */
    default double[][] toArray() {
        double[][] table = new double[rows()][columns()];
        for (int row = 0; row < table.length; row++) {
            for (int column = 0; column < table[row].length; column++) {
                table[row][column] = get(row, column);
            }
        }
        return table;
    }

    /** Returns a view of rows of one length, which the caller must not change afterwards. */
    static DistanceMatrix of(double[][] table) {
        return new DistanceMatrix() {
            @Override
            public int rows() {
                return table.length;
            }

            @Override
            public int columns() {
                return table.length == 0 ? 0 : table[0].length;
            }

            @Override
            public double get(int row, int column) {
                return table[row][column];
            }
        };
    }
}
