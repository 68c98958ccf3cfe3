package com.example.setcover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Plan;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Rounder;

/**
 * Covers now the items that the fractional first stage covers by half, and the rest in their scenarios. Either way,
 * twice that stage's amounts cover them fractionally, and Chvátal's greedy cover costs at most H(d) = 1 + ... + 1/d
 * times any fractional one, for sets of up to d items. So the factor is 2 H(d). Each pick takes one pass over the sets.
 */
final class GreedyRounder implements Rounder {
    @Override
    public String name() {
        return "greedy-set-cover";
    }

    @Override
    public boolean rounds(CoveringProblem problem) {
        return problem instanceof SetCover;
    }

    @Override
    public Guarantee guarantee(CoveringProblem problem) {
        SetCover cover = (SetCover) problem;
        int largest = IntStream.range(0, cover.elements().size())
                .map(set -> cover.covers(set).size())
                .reduce(1, Math::max);
        return Guarantee.of(2
                * IntStream.rangeClosed(1, largest)
                        .mapToDouble(size -> 1.0 / size)
                        .sum());
    }

    @Override
    public Plan round(CoveringProblem problem, FractionalPlan fractional, RandomGenerator random) {
        SetCover cover = (SetCover) problem;
        List<String> early = IntStream.range(0, cover.scenarios().size())
                .boxed()
                .flatMap(scenario -> cover.items(scenario).stream())
                .filter(item -> cover.setsWith(item).stream()
                                .mapToDouble(fractional::bought)
                                .sum()
                        >= 0.5)
                .toList();
        double[] costs = cover.elements().stream().mapToDouble(Element::cost).toArray();
        BitSet firstStage = greedy(cover, early, costs, new BitSet());
        List<BitSet> secondStages = new ArrayList<>();
        for (int scenario = 0; scenario < cover.scenarios().size(); scenario++) {
            double[] prices = cover.scenarios().get(scenario).prices(cover.elements());
            secondStages.add(greedy(cover, cover.items(scenario), prices, firstStage));
        }
        return Plan.of(firstStage, secondStages);
    }

    /** Adds to what is held the set with the least price per uncovered item, until no item is left. */
    private static BitSet greedy(SetCover cover, List<String> items, double[] prices, BitSet held) {
        BitSet chosen = (BitSet) held.clone();
        List<BitSet> open =
                new ArrayList<>(items.stream().distinct().map(cover::setsWith).toList());
        open.removeIf(chosen::intersects);
        while (!open.isEmpty()) {
            int[] gains = new int[prices.length];
            open.forEach(sets -> sets.stream().forEach(set -> gains[set]++));
            chosen.set(IntStream.range(0, prices.length)
                    .filter(set -> gains[set] > 0)
                    .reduce((best, set) -> prices[set] / gains[set] < prices[best] / gains[best] ? set : best)
                    .orElseThrow());
            open.removeIf(chosen::intersects);
        }
        return chosen;
    }
}
