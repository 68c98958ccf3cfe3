package org.emax.core.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Ranking;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;

/**
 * The cover oracle of a problem that brings none: hold everything, then drop elements, dearest first, while that pays.
 * Dropping them in blocks that halve on failure takes O(k log n) service costs for a cover of k elements.
 */
final class ReverseDelete implements CoverOracle {
    private final CoveringProblem problem;

    ReverseDelete(CoveringProblem problem) {
        this.problem = problem;
    }

    @Override
    public Cover cover(int scenario, double[] prices, boolean withBound) {
        BitSet held = new BitSet();
        IntStream.range(0, prices.length)
                .filter(element -> prices[element] < Element.NOT_FOR_SALE)
                .forEach(held::set);
        int[] dearestFirst = Arrays.stream(Ranking.descending(prices))
                .filter(element -> held.get(element) && prices[element] > 0)
                .toArray();
        double leastService = problem.serviceCost(scenario, held);
        double service = drop(scenario, prices, held, dearestFirst, leastService);
        return new Cover(
                held,
                service + held.stream().mapToDouble(element -> prices[element]).sum(),
                leastService);
    }

    /** Drops as much of the block as pays, and returns the new service cost. */
    private double drop(int scenario, double[] prices, BitSet held, int[] block, double service) {
        if (block.length == 0) {
            return service;
        }
        Arrays.stream(block).forEach(held::clear);
        double without = problem.serviceCost(scenario, held);
        if (without - service < prices[block[block.length - 1]]) {
            return without;
        }
        Arrays.stream(block).forEach(held::set);
        if (block.length == 1) {
            return service;
        }
        int middle = block.length / 2;
        double halfway = drop(scenario, prices, held, Arrays.copyOfRange(block, 0, middle), service);
        return drop(scenario, prices, held, Arrays.copyOfRange(block, middle, block.length), halfway);
    }
}
