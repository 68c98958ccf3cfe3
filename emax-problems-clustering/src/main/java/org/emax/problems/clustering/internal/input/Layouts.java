package org.emax.problems.clustering.internal.input;

import org.emax.api.input.Limits;
import org.emax.api.input.TextScanner;

/** Checks that the formats of the clustering problems share. */
final class Layouts {
    private Layouts() {}

    /** Reads a line, and returns whether it is so many numbers. */
    static boolean isLineOfNumbers(TextScanner text, int count) {
        TextScanner line = text.nextLine("a line");
        for (int index = 0; index < count; index++) {
            if (!TextScanner.isNumber(line.next("a number"))) {
                return false;
            }
        }
        return !line.hasNext();
    }

    /** Refuses a matrix that is too large to store. */
    static void requireMatrix(TextScanner text, int rows, int columns) {
        if ((long) rows * columns > Limits.matrixCells()) {
            throw text.mistake(rows + " by " + columns + " distances are beyond the limit of " + Limits.matrixCells());
        }
    }
}
