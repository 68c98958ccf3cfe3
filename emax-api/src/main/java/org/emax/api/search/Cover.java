package org.emax.api.search;

import java.util.BitSet;

/**
 * One scenario's solution at given prices.
 *
 * @param elements a set that covers the scenario, including the free elements that it relies on
 * @param cost their prices plus the service cost
 * @param lowerBound a cost that no cover is below at these prices; 0 is always true
 * @param loads by element, an estimate of the least price, up to the given one, at which the lower bound would still
 *     hold, such as a dual solution shows; or empty. They only steer the search, so no bound rests on them.
 */
public record Cover(BitSet elements, double cost, double lowerBound, double[] loads) {
    /** Creates a cover without loads. */
    public Cover(BitSet elements, double cost, double lowerBound) {
        this(elements, cost, lowerBound, new double[0]);
    }
}
