package org.emax.engine.internal.auto.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.engine.internal.auto.search.Search;

/**
 * The purchases that {@link DualDecomposition} shares out: the free elements, and the first and further purchases in each
 * set of a {@link org.emax.api.search.StagedOracle}. Those two add up to the set's elements, so a toll may be taken off
 * each element's cost and put on both without changing what any first stage costs. A toll is that equation's multiplier.
 */
final class SetTolls {

    /** Tolls and their steps are shares of the cheapest cost in their set. From 0, no price could be scaled up again. */
    private static final double FIRST = 0.25;

    private static final double LEAST = 0.02;
    private static final double STEP = 0.5;

    /** The most of an element's cost that its tolls may take. */
    private static final double MOST = 0.95;

    private final Search search;
    private final List<int[]> sets;
    private final int elements;
    private final double[] units;
    private final double[] tolls;
    private final int[] columns;

    SetTolls(Search search, List<int[]> sets) {
        this.search = search;
        this.sets = sets;
        this.elements = search.costs().length;
        this.units = sets.stream()
                .mapToDouble(set -> Arrays.stream(set)
                        .mapToDouble(element -> search.costs()[element])
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0))
                .toArray();
        this.tolls = Arrays.stream(units).map(unit -> FIRST * unit).toArray();
        this.columns = IntStream.concat(Arrays.stream(search.free()), IntStream.range(elements, width()))
                .toArray();
    }

    boolean isEmpty() {
        return sets.isEmpty();
    }

    int width() {
        return elements + 2 * sets.size();
    }

    /** Returns the purchases that are left to decide, not to be changed. */
    int[] free() {
        return columns;
    }

    /** Returns the most of a purchase that a first stage can hold. */
    int most(int column) {
        return column < elements || (column - elements) % 2 == 0 ? 1 : sets.get((column - elements) / 2).length;
    }

    /** Returns the cost of each purchase, given those of the elements. */
    double[] pricedIn(double[] costs) {
        double[] priced = Arrays.copyOf(costs, width());
        for (int set = 0; set < tolls.length; set++) {
            Arrays.fill(priced, elements + 2 * set, elements + 2 * set + 2, tolls[set]);
            for (int element : sets.get(set)) {
                priced[element] -= tolls[set];
            }
        }
        return priced;
    }

    /** Raises a toll where the scenarios rely on more purchases in a set than its elements make, and else lowers it. */
    void step(double[] choice, double decay) {
        for (int set = 0; set < tolls.length; set++) {
            double excess = choice[elements + 2 * set]
                    + choice[elements + 2 * set + 1]
                    - Arrays.stream(sets.get(set))
                            .mapToDouble(element -> choice[element])
                            .sum();
            tolls[set] = Math.max(LEAST * units[set], tolls[set] + STEP * decay * units[set] * excess);
        }
        double[] costs = search.costs();
        double[] left = pricedIn(costs);
        for (int set = 0; set < tolls.length; set++) {
            tolls[set] *= Arrays.stream(sets.get(set))
                    .filter(element -> left[element] < (1 - MOST) * costs[element])
                    .mapToDouble(element -> MOST * costs[element] / (costs[element] - left[element]))
                    .min()
                    .orElse(1);
        }
    }
}
