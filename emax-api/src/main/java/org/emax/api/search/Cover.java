package org.emax.api.search;

import java.util.BitSet;

/**
 * One scenario's solution at given prices.
 *
 * @param elements a set that covers the scenario, including the free elements that it relies on
 * @param cost their prices plus the service cost
 * @param lowerBound a cost that no cover is below at these prices; 0 is always true
 */
public record Cover(BitSet elements, double cost, double lowerBound) {}
