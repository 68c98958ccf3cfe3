package org.emax.api.search;

import java.util.List;

/**
 * Bounds one scenario at prices that tell what is bought from what is rented, which can prove more than a {@link
 * CoverOracle}. Besides the elements, a first stage has two amounts for each of some sets: its <i>first</i> purchase
 * there, which is 1 if it holds any of the set, and its <i>further</i> purchases, which count the others that it holds.
 * Arrays run over the elements, and then over the first and the further purchases of each set in turn.
 */
public interface StagedOracle {

    /**
     * What a scenario costs at least, together with the first stage at some prices.
     *
     * @param lowerBound a value that no first stage at those prices is below, with its best second stage
     * @param uses how much of each purchase a nearly best solution relies on
     * @param loads as in {@link Cover}
     */
    record Bound(double lowerBound, double[] uses, double[] loads) {}

    /** Returns the elements of each set. */
    List<int[]> sets();

    /**
     * Returns a scenario's bound. The answer depends on the arguments alone, which are not to be changed.
     *
     * @param prices of each purchase, 0 or more. An element's is infinite if it is lost or cannot be bought; the
     *     first stage may then hold it for nothing and to no use, and it still counts in its sets.
     * @param rents by element: infinite for what is lost or cannot be rented
     */
    Bound bound(int scenario, double[] prices, double[] rents);
}
