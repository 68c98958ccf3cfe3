package org.emax.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emax.api.RiskMeasure;
import org.emax.api.search.Cover;
import org.emax.api.search.SearchStep;

/**
 * A Lagrangian bound that needs no LP. Each element's first-stage cost is split among the scenarios as prices whose
 * weighted sum stays within it; the weighted sum of the scenarios' one-stage optima at those prices is then a bound.
 * Prices rise where a scenario takes an element that the others leave, and the weights drift toward the objective's
 * weights of the smoothed costs. A round takes one oracle call per scenario.
 */
final class PriceSplitting implements SearchStep {
    private static final int ROUNDS_PER_SLICE = 5;
    private static final double STEP = 0.5;
    private static final double DECAY = 0.6;
    private static final double WSTEP = 2;
    private static final double STALL = 0.15;
    private static final int FEWEST_ROUNDS = 20;
    private static final int ROUNDS_BETWEEN_FULL_ONES = 5;
    private static final double[] THRESHOLDS = {0.5, 0.35, 0.65};

    private final Search search;
    private final RiskMeasure risk;
    private final SplitPrices prices;
    private final double[] weights;
    private final double[] smoothedCosts;
    private final double[] meanChoice;
    private final List<Double> bestByRound = new ArrayList<>();
    private double best;

    private PriceSplitting(Search search) {
        this.search = search;
        this.risk = search.risk();
        this.smoothedCosts = search.run().best().scenarioCosts().clone();
        this.weights = risk.weights(smoothedCosts);
        this.prices = new SplitPrices(search, weights);
        this.meanChoice = search.amounts(search.required());
    }

    /** Returns the engine where it pays: the problem has a cover oracle, and no cut oracle to make Benders quick. */
    static Optional<SearchStep> of(Search search) {
        boolean pays = search.free().length > 0
                && search.oracles().coverOracle().isPresent()
                && search.oracles().cutOracle().isEmpty()
                && SplitPrices.fitInMemory(search);
        return pays ? Optional.of(new PriceSplitting(search)) : Optional.empty();
    }

    @Override
    public boolean advance() {
        for (int round = 0; round < ROUNDS_PER_SLICE && !search.isDone(); round++) {
            round();
        }
        int rounds = bestByRound.size();
        search.guideBy(meanChoice);
        search.tryOut(search.round(meanChoice, THRESHOLDS[rounds / ROUNDS_PER_SLICE % THRESHOLDS.length]), 0.02);
        return rounds < FEWEST_ROUNDS || best - bestByRound.get(rounds / 2) > STALL * (search.sufficientBound() - best);
    }

    private void round() {
        int round = bestByRound.size() + 1;
        double light = round % ROUNDS_BETWEEN_FULL_ONES == 1
                ? -1
                : 1e-4 * Arrays.stream(weights).sum() / weights.length;
        List<Optional<Cover>> covers = search.inParallel(
                weights.length,
                scenario -> weights[scenario] <= light || search.deadline().expired()
                        ? Optional.empty()
                        : Optional.of(search.completion().cover(scenario, prices.of(scenario), true)));
        double bound = search.costOf(search.required());
        double[] choice = new double[meanChoice.length];
        double total = Arrays.stream(weights).sum();
        BitSet[] taken = new BitSet[weights.length];
        for (int scenario = 0; scenario < weights.length; scenario++) {
            taken[scenario] = covers.get(scenario).map(Cover::elements).orElseGet(BitSet::new);
            bound += weights[scenario]
                    * covers.get(scenario).map(Cover::lowerBound).orElse(0.0);
            prices.addChoice(scenario, taken[scenario], total > 0 ? weights[scenario] / total : 0, choice);
        }
        best = Math.max(best, bound);
        bestByRound.add(best);
        search.raiseBound(bound);
        double memory = Math.min(1, 3.0 / (round + 2));
        for (int element : search.free()) {
            meanChoice[element] += memory * (choice[element] - meanChoice[element]);
        }
        search.run()
                .workers()
                .forEach(
                        weights.length,
                        scenario -> covers.get(scenario).ifPresent(cover -> {
                            double cost = cover.lowerBound() - prices.worthOf(scenario, meanChoice);
                            smoothedCosts[scenario] += Math.max(memory, 0.2) * (cost - smoothedCosts[scenario]);
                        }));
        double[] target = risk.weights(smoothedCosts);
        Arrays.setAll(
                weights, scenario -> weights[scenario] + WSTEP / (round + 4) * (target[scenario] - weights[scenario]));
        prices.step(
                covers.stream().map(cover -> cover.map(Cover::elements)).toList(),
                choice,
                STEP / Math.pow(round, DECAY),
                weights);
    }
}
