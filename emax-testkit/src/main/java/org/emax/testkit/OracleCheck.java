package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.Element;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Cut;
import org.emax.api.search.CutOracle;
import org.emax.api.search.ServiceTable;
import org.emax.api.search.StagedOracle;

/** Holds a problem's oracles to the enumerated second-stage costs, at its own prices and at seeded ones. */
final class OracleCheck {
    private static final int TRIALS = 40;
    private static final int[] EFFORTS = {2, 40, 5000};
    private static final double ROUNDING = 1e-9;

    private final Enumeration truth;
    private final CoveringProblem problem;
    private final Random random = new Random(1);

    OracleCheck(Enumeration truth) {
        this.truth = truth;
        this.problem = truth.problem();
    }

    void checkCovers(CoverOracle oracle) {
        for (int trial = 0; trial < TRIALS; trial++) {
            for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
                double[] prices = prices(scenario, trial, Element.NOT_FOR_SALE);
                problem.scenarios().get(scenario).lost().stream()
                        .forEach(element -> prices[element] = Element.NOT_FOR_SALE);
                double least = truth.recourseCosts(scenario, prices)[0];
                if (Double.isFinite(least)) {
                    boolean withBound = trial % 3 < 2;
                    int asked = scenario;
                    checkCover(
                            lent -> oracle.cover(asked, lent, withBound),
                            "the cover",
                            scenario,
                            prices,
                            least,
                            withBound);
                    int effort = EFFORTS[trial % EFFORTS.length];
                    Deadline deadline = trial % 5 == 4 ? Deadline.after(Duration.ZERO) : Deadline.never();
                    checkCover(
                            lent -> oracle.coverHarder(asked, lent, effort, deadline),
                            "the harder cover",
                            scenario,
                            prices,
                            least,
                            true);
                }
            }
        }
    }

    private void checkCover(
            Function<double[], Cover> oracle,
            String what,
            int scenario,
            double[] prices,
            double least,
            boolean withBound) {
        double[] lent = prices.clone();
        Cover cover = oracle.apply(lent);
        String place = what + " of " + problem.scenarios().get(scenario) + " at prices " + Arrays.toString(prices);
        double cost = cover.elements().stream()
                        .mapToDouble(element -> prices[element])
                        .sum()
                + truth.serviceCost(
                        scenario,
                        cover.elements().stream().map(element -> 1 << element).sum());
        assertThat(lent).as("the prices after %s", place).isEqualTo(prices);
        assertThat(cost).as("%s covers it with what is for sale", place).isFinite();
        assertThat(cover.cost()).as("the cost of %s", place).isCloseTo(cost, within(ROUNDING * cost));
        assertThat(cover.loads().length).as("the number of loads of %s", place).isIn(0, prices.length);
        if (withBound) {
            assertThat(cover.lowerBound())
                    .as("the lower bound of %s", place)
                    .isLessThanOrEqualTo(least + ROUNDING * cost);
        }
    }

    void checkCuts(CutOracle oracle) {
        for (int trial = 0; trial < TRIALS; trial++) {
            for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
                if (Double.isFinite(truth.serviceCost(scenario, truth.setCount() - 1))) {
                    checkCut(oracle, scenario, prices(scenario, trial, 3 * dearestCost()));
                }
            }
        }
    }

    private void checkCut(CutOracle oracle, int scenario, double[] prices) {
        double[] point = new double[prices.length];
        double[] levels = {0, 0, 0, 1e-16, 0.5, 1 - 1e-16, 1};
        Arrays.setAll(point, element -> random.nextInt(3) == 0 ? random.nextDouble() : levels[random.nextInt(7)]);
        double[] lentPrices = prices.clone();
        double[] lentPoint = point.clone();
        Cut cut = oracle.cut(scenario, lentPrices, lentPoint);
        String place = "the cut at " + Arrays.toString(point) + " and prices " + Arrays.toString(prices);
        assertThat(new double[][] {lentPrices, lentPoint})
                .as("the arguments after %s", place)
                .isDeepEqualTo(new double[][] {prices, point});
        assertThat(Arrays.stream(cut.savings()))
                .as("the savings of %s", place)
                .hasSize(prices.length)
                .allMatch(saving -> saving >= 0);
        double[] least = truth.recourseCosts(scenario, prices);
        for (int index = 0; index < least.length; index++) {
            int set = index;
            double saved = Enumeration.members(set).stream()
                    .mapToDouble(element -> cut.savings()[element])
                    .sum();
            assertThat(cut.constant() - saved)
                    .as(() -> place + ", against the true cost of " + truth.describe(scenario, set))
                    .isLessThanOrEqualTo(least[set] + ROUNDING * Math.abs(cut.constant()));
        }
    }

    /** Returns the scenario's own prices in the first trial, and later with some moved, free or at the top price. */
    private double[] prices(int scenario, int trial, double top) {
        double[] prices = problem.scenarios().get(scenario).prices(problem.elements());
        for (int element = 0; element < prices.length; element++) {
            double own = Double.isFinite(prices[element]) ? prices[element] : top;
            double[] choices = {
                own, own, own * (0.01 + 2 * random.nextDouble()), random.nextDouble() * dearestCost(), 0, top
            };
            prices[element] = trial == 0 ? own : choices[random.nextInt(choices.length)];
        }
        return prices;
    }

    private double dearestCost() {
        return problem.elements().stream()
                .mapToDouble(Element::cost)
                .filter(cost -> cost > 0 && Double.isFinite(cost))
                .max()
                .orElse(1);
    }

    /** Where nothing is rented, no set may cost a scenario less than the table says. */
    void checkTable(ServiceTable table) {
        for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
            int row = table.row(scenario);
            for (int set = 1; set < truth.setCount(); set++) {
                double least = Enumeration.members(set).stream()
                        .mapToDouble(element -> table.cost(row, table.column(element)))
                        .min()
                        .orElseThrow();
                assertThat(least)
                        .as("the service table, against the true cost of %s", truth.describe(scenario, set))
                        .isBetween(0.0, truth.serviceCost(scenario, set) * (1 + ROUNDING));
            }
        }
    }

    /** No first stage at some prices, with its best second stage at some rents, may cost less than the bound. */
    void checkStaged(StagedOracle oracle) {
        List<int[]> sets = oracle.sets();
        int elements = problem.elements().size();
        for (int trial = 0; trial < TRIALS; trial++) {
            for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
                double[] rents = prices(scenario, trial, Element.NOT_FOR_SALE);
                double[] prices = random.doubles(elements + 2L * sets.size())
                        .map(share -> share * share * dearestCost())
                        .toArray();
                BitSet lost = problem.scenarios().get(scenario).lost();
                lost.stream().forEach(element -> rents[element] = Element.NOT_FOR_SALE);
                double[] rest = truth.recourseCosts(scenario, rents);
                double least = IntStream.range(0, rest.length)
                        .mapToDouble(set -> rest[set] + priceInStages(Enumeration.members(set), lost, sets, prices))
                        .min()
                        .orElseThrow();
                lost.stream().forEach(element -> prices[element] = Element.NOT_FOR_SALE);
                if (Double.isFinite(least)) {
                    assertThat(oracle.bound(scenario, prices, rents).lowerBound())
                            .as(
                                    "the staged bound of %s at prices %s and rents %s",
                                    problem.scenarios().get(scenario), Arrays.toString(prices), Arrays.toString(rents))
                            .isLessThanOrEqualTo(least + ROUNDING * dearestCost());
                }
            }
        }
    }

    private double priceInStages(BitSet bought, BitSet lost, List<int[]> sets, double[] prices) {
        double price = bought.stream()
                .filter(element -> !lost.get(element))
                .mapToDouble(element -> prices[element])
                .sum();
        int column = problem.elements().size();
        for (int[] set : sets) {
            long count = Arrays.stream(set).filter(bought::get).count();
            price += count == 0 ? 0 : prices[column] + (count - 1) * prices[column + 1];
            column += 2;
        }
        return price;
    }
}
