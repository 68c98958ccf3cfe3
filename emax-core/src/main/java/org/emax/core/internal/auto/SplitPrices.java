package org.emax.core.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.emax.api.search.Cover;

/**
 * The prices of {@link PriceSplitting}: for each scenario and free element, one from 0 to its rent, with a weighted sum
 * of at most the element's first-stage cost. Required elements are free, and all others keep their rent.
 */
final class SplitPrices {
    private static final int BLOCK = 256;

    private final Search search;
    private final int[] free;
    private final double[] costs;
    private final double[][] rents;
    private final double[][] prices;

    SplitPrices(Search search, double[] weights) {
        this.search = search;
        this.free = search.free();
        this.costs = search.costs();
        this.rents = search.inParallel(
                        weights.length, scenario -> search.completion().pricesAfter(scenario, search.required()))
                .toArray(double[][]::new);
        this.prices = new double[weights.length][];
        double total = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
        for (int scenario = 0; scenario < weights.length; scenario++) {
            prices[scenario] = rents[scenario].clone();
            for (int element : free) {
                prices[scenario][element] = Math.min(rents[scenario][element], costs[element] / Math.max(total, 1e-12));
            }
        }
        inBlocks(block -> fit(block, weights));
    }

    static boolean fitInMemory(Search search) {
        return 2.0 * Double.BYTES * search.costs().length * search.risk().size()
                < Runtime.getRuntime().maxMemory() / 3.0;
    }

    /** Returns a scenario's prices, not to be changed. */
    double[] of(int scenario) {
        return prices[scenario];
    }

    /**
     * Returns how much of each element the covers suggest buying now: the share of weight that takes it. A scenario that
     * takes it at the full rent would do so anyway, and has no say.
     */
    double[] choice(List<Optional<Cover>> covers, double[] weights) {
        double[] bought = new double[costs.length];
        double[] rented = new double[costs.length];
        for (int scenario = 0; scenario < weights.length; scenario++) {
            BitSet taken = covers.get(scenario).map(Cover::elements).orElseGet(BitSet::new);
            for (int element = taken.nextSetBit(0); element >= 0; element = taken.nextSetBit(element + 1)) {
                (prices[scenario][element] < rents[scenario][element] ? bought : rented)[element] += weights[scenario];
            }
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(
                bought,
                element ->
                        bought[element] > 0 ? bought[element] / Math.max(bought[element], total - rented[element]) : 0);
        return bought;
    }

    /** Returns what a fractional first stage is worth at a scenario's prices. */
    double worthOf(int scenario, double[] amounts) {
        double worth = 0;
        for (int element : free) {
            worth += prices[scenario][element] * amounts[element];
        }
        return worth;
    }

    /** Takes a supergradient step for the scenarios that were solved, and restores the limits at new weights. */
    void step(List<Optional<Cover>> taken, double[] meanChoice, double length, double trim, double[] weights) {
        double total = Math.max(Arrays.stream(weights).sum(), 1e-12);
        inBlocks(block -> {
            for (int scenario = 0; scenario < weights.length; scenario++) {
                if (taken.get(scenario).isEmpty()) {
                    continue;
                }
                BitSet chosen = taken.get(scenario).get().elements();
                double[] loads = taken.get(scenario).get().loads();
                double[] own = prices[scenario];
                for (int element : block) {
                    double direction = (chosen.get(element) ? 1 : 0) - meanChoice[element];
                    double unused = loads.length > 0 ? own[element] - loads[element] : 0;
                    double moved = own[element]
                            - trim * unused
                            + direction * length * Math.min(rents[scenario][element], 10 * costs[element] / total);
                    own[element] = Math.max(0, Math.min(rents[scenario][element], moved));
                }
            }
            fit(block, weights);
        });
    }

    /** Scales each element's prices to use its cost: down where the bound would be false, up where some is unused. */
    private void fit(int[] block, double[] weights) {
        double[] factors = new double[block.length];
        for (int scenario = 0; scenario < weights.length; scenario++) {
            for (int index = 0; index < block.length; index++) {
                factors[index] += weights[scenario] * prices[scenario][block[index]];
            }
        }
        Arrays.setAll(factors, index -> factors[index] > 0 ? Math.min(10, costs[block[index]] / factors[index]) : 1);
        for (int scenario = 0; scenario < weights.length; scenario++) {
            for (int index = 0; index < block.length; index++) {
                int element = block[index];
                double scaled = prices[scenario][element] * factors[index];
                prices[scenario][element] = scaled < rents[scenario][element] ? scaled : rents[scenario][element];
            }
        }
    }

    private void inBlocks(Consumer<int[]> work) {
        search.run()
                .workers()
                .forEach(
                        (free.length + BLOCK - 1) / BLOCK,
                        block -> work.accept(
                                Arrays.copyOfRange(free, block * BLOCK, Math.min(free.length, (block + 1) * BLOCK))));
    }
}
