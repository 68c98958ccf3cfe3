package org.emax.api.lp;

import java.util.List;

/** Stands for a family of rows too large to write out. */
@FunctionalInterface
public interface Separator {
    /** Rows violated by no more than this count as satisfied. */
    double TOLERANCE = 1e-7;

    /**
     * Returns rows of the family that the point violates: none only if it satisfies them all.
     *
     * @param point a value for each column, fractional or not, which must not be changed
     */
    List<Row> violatedRows(double[] point);
}
