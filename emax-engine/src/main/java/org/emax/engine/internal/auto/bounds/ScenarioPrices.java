package org.emax.engine.internal.auto.bounds;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.emax.api.Amounts;
import org.emax.api.Element;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.scenario.BendersCut;
import org.emax.engine.internal.scenario.Recourse;
import org.emax.engine.internal.scenario.Request;
import org.emax.engine.internal.scenario.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's part of {@link DualDecomposition}, which stays where the scenario lives: for each free element, a price
 * from 0 to its rent. Required elements are free, and all others keep their rent. A lost one takes no share.
 */
final class ScenarioPrices {
    static final String OWNER = "dual decomposition";

    /** A step is in proportion to the rent, but to no more than this many times an equal share of the cost. */
    private static final double MOST_SHARES = 10;

    private double[] prices = {};
    private Amounts taken = Amounts.NONE;
    private boolean isSolved;

    /**
     * What is shared out.
     *
     * @param required the elements that every first stage holds
     * @param free the purchases left to decide: elements, and those of {@link SetTolls}
     * @param shares by purchase, the price at which all scenarios together pay its cost
     */
    record SharedCosts(BitSet required, int[] free, double[] shares) implements Serializable {

        boolean isStaged(Subproblem scenario) {
            return shares.length > scenario.elements();
        }

        /** Returns the most that each purchase is worth to a scenario. */
        double[] rents(Subproblem scenario) {
            double[] rents = scenario.pricesAfter(required);
            if (isStaged(scenario)) {
                rents = Arrays.copyOf(rents, shares.length);
                Arrays.fill(rents, scenario.elements(), rents.length, Element.NOT_FOR_SALE);
            }
            return rents;
        }
    }

    /** A scenario's solution at its prices. */
    private record Solution(double cost, double lowerBound, Amounts taken, double[] loads) {}

    /**
     * What all scenarios are told in a round.
     *
     * @param factors by element, how to scale the price first
     * @param trim the share of unneeded price to take away afterwards
     * @param wantsCuts whether to return the bound as a Benders cut too, with the prices as its savings
     */
    record Round(
            SharedCosts shared,
            double[] factors,
            double[] meanChoice,
            double trim,
            int effort,
            double gap,
            boolean wantsCuts)
            implements Serializable {}

    /** A scenario's cover at its prices, and what the mean choice is worth at them. All is 0 if it was not solved. */
    record Reply(boolean isSolved, double cost, double lowerBound, double worthOfMeanChoice, BendersCut cut)
            implements Serializable {}

    /** Sets the prices to a cut's savings, or by the oracle's interest, or else to equal shares. Sums them weighted, and says if there was an interest. */
    record Start(
            SharedCosts shared, double weight, @Nullable BendersCut cut) implements Request.Summing<Boolean> {
        @Override
        public Boolean answer(Subproblem scenario, double[] sum) {
            scenario.forget(OWNER);
            ScenarioPrices own = of(scenario, shared);
            if (cut != null) {
                double[] savings = new double[own.prices.length];
                cut.addTo(savings, 1);
                for (int element : shared.free()) {
                    // A price of 0 could never be scaled up to take what the others leave.
                    own.prices[element] = scenario.loses(element)
                            ? own.prices[element]
                            : savings[element] + 1e-3 * own.prices[element];
                }
            }
            Optional<double[]> interest =
                    cut == null && !shared.isStaged(scenario) ? scenario.interest() : Optional.empty();
            for (int element : interest.isPresent() ? shared.free() : new int[0]) {
                own.prices[element] *= scenario.loses(element) ? 1 : interest.get()[element];
            }
            own.addTo(sum, shared, weight);
            return interest.isPresent();
        }
    }

    /** Covers the scenario. Sums the weighted prices, and then the part of them that is paid. */
    record Solve(Round round, double weight, boolean isWanted) implements Request.Summing<Reply> {
        @Override
        public Reply answer(Subproblem scenario, double[] sum) {
            SharedCosts shared = round.shared();
            ScenarioPrices own = of(scenario, shared);
            double[] rents = shared.rents(scenario);
            double[] prices = own.prices;
            for (int element : shared.free()) {
                double scaled = prices[element] * round.factors()[element];
                prices[element] = scaled < rents[element] ? scaled : rents[element];
            }
            Solution cover = isWanted ? solve(scenario, prices, rents).orElse(null) : null;
            own.isSolved = cover != null;
            if (cover == null) {
                return new Reply(false, 0, 0, 0, BendersCut.NONE);
            }
            own.addTo(sum, shared, weight);
            own.taken = cover.taken();
            double[] taken = own.taken.toArray(prices.length);
            BendersCut cut = round.wantsCuts() ? own.cut(cover, shared) : BendersCut.NONE;
            double worth = 0;
            for (int element : shared.free()) {
                if (prices[element] == Element.NOT_FOR_SALE) {
                    continue;
                }
                // At the full rent it would be taken anyway.
                sum[prices.length + element] +=
                        prices[element] < rents[element] ? weight * prices[element] * taken[element] : 0;
                worth += prices[element] * round.meanChoice()[element];
                prices[element] -=
                        cover.loads().length > 0 ? round.trim() * (prices[element] - cover.loads()[element]) : 0;
            }
            scenario.spend(Work.pass(4L * prices.length));
            return new Reply(true, cover.cost(), cover.lowerBound(), worth, cut);
        }

        private Optional<Solution> solve(Subproblem scenario, double[] prices, double[] rents) {
            if (round.shared().isStaged(scenario)) {
                return scenario.stagedBound(prices, Arrays.copyOf(rents, scenario.elements()))
                        .map(found -> new Solution(
                                found.lowerBound(), found.lowerBound(), Amounts.of(found.uses()), found.loads()));
            }
            return Optional.of(scenario.cover(prices, round.effort(), round.gap()))
                    .filter(Recourse::exists)
                    .map(found -> new Solution(
                            found.cost(), found.lowerBound(), Amounts.of(found.elements()), found.loads()));
        }
    }

    /** Takes a supergradient step, if the scenario was solved. Sums the weighted prices. */
    record Move(SharedCosts shared, double[] meanChoice, double length, double weight)
            implements Request.Summing<Boolean> {
        @Override
        public Boolean answer(Subproblem scenario, double[] sum) {
            ScenarioPrices own = of(scenario, shared);
            double[] rents = own.isSolved ? shared.rents(scenario) : own.prices;
            double[] taken = own.isSolved ? own.taken.toArray(rents.length) : new double[0];
            for (int element : own.isSolved ? shared.free() : new int[0]) {
                double direction = taken[element] - meanChoice[element];
                double most = MOST_SHARES * shared.shares()[element];
                double moved =
                        own.prices[element] + direction * length * (most < rents[element] ? most : rents[element]);
                own.prices[element] = moved < 0 ? 0 : moved < rents[element] ? moved : rents[element];
            }
            own.addTo(sum, shared, weight);
            return true;
        }
    }

    private static ScenarioPrices of(Subproblem scenario, SharedCosts shared) {
        return scenario.memory(OWNER, ScenarioPrices.class, () -> {
            ScenarioPrices fresh = new ScenarioPrices();
            fresh.prices = shared.rents(scenario);
            for (int element : shared.free()) {
                if (!scenario.loses(element)) {
                    fresh.prices[element] = Math.min(fresh.prices[element], shared.shares()[element]);
                }
            }
            return fresh;
        });
    }

    private void addTo(double[] sum, SharedCosts shared, double weight) {
        for (int element : shared.free()) {
            sum[element] += prices[element] < Element.NOT_FOR_SALE ? weight * prices[element] : 0;
        }
    }

    /** Any first stage saves at most the prices of its elements. One that can be bought, but is not free, has its rent. */
    private BendersCut cut(Solution cover, SharedCosts shared) {
        double[] savings = prices.clone();
        for (int element : shared.free()) {
            savings[element] = savings[element] < Element.NOT_FOR_SALE ? savings[element] : 0;
        }
        return BendersCut.covering(cover.lowerBound(), savings, 0);
    }
}
