package org.emax.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emax.tests.paper.Samples.bits;
import static org.emax.tests.paper.Samples.buying;
import static org.emax.tests.paper.Samples.star;

import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.PluginException;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Rounder;
import org.emax.core.reduction.ScenarioWiseRounding;
import org.junit.jupiter.api.Test;

/** Lemma 3.1, and the check of its premise. */
class ScenarioWiseRoundingTest {
    private static final CoveringProblem STAR = star(new double[] {1, 10}, new double[] {0.5, 0.5});

    /** A rounder for stars that claims a factor 2. */
    private record Claim(boolean isRandomized, BiFunction<FractionalPlan, RandomGenerator, Plan> rule)
            implements Rounder {
        @Override
        public String name() {
            return "claim";
        }

        @Override
        public boolean rounds(CoveringProblem problem) {
            return true;
        }

        @Override
        public Guarantee guarantee(CoveringProblem problem) {
            return Guarantee.of(2);
        }

        @Override
        public Plan round(CoveringProblem problem, FractionalPlan fractional, RandomGenerator random) {
            return rule.apply(fractional, random);
        }
    }

    @Test
    void aFactorInEveryScenarioIsAFactorUnderEveryObjective() {
        for (int seed = 0; seed < 200; seed++) {
            Samples samples = new Samples(seed);
            int leaves = 1 + seed % 8;
            CoveringProblem problem =
                    star(samples.random.doubles(leaves, 1, 9).toArray(), samples.distribution(leaves));
            FractionalPlan fractional =
                    split(problem, samples.random.doubles(leaves, 0.4, 0.6).toArray());
            Rounder nearest = new Claim(
                    false,
                    (point, random) -> buying(
                            problem,
                            IntStream.range(0, leaves)
                                    .filter(spoke -> point.bought(spoke) >= 0.5)
                                    .toArray()));
            Plan plan = ScenarioWiseRounding.of(problem, nearest).round(fractional);
            for (Objective objective : Samples.OBJECTIVES) {
                assertThat(plan.cost(problem, objective)).isLessThanOrEqualTo(2 * fractional.cost(objective));
            }
        }
    }

    @Test
    void aBreachOnTheFirstStageAloneIsAnError() {
        // Each scenario is within the factor, yet if none occurs the plan pays 1 for the fractional 0.
        assertBreach(split(STAR, 0, 0), buying(STAR, 0), "the first stage costs 1.0");
    }

    @Test
    void aBreachInOneScenarioIsAnError() {
        assertBreach(split(STAR, 0, 0), Plan.of(bits(), List.of(bits(0, 1), bits(1))), "scenario 's0' costs 22.0");
        assertBreach(split(STAR, 0, 0), Plan.of(bits(), List.of(bits(0), bits())), "scenario 's1' is not covered");
    }

    @Test
    void aRandomizedRounderDrawsAgain() {
        Rounder mostlyUnlucky =
                new Claim(true, (point, random) -> random.nextInt(20) == 0 ? buying(STAR) : buying(STAR, 1));
        for (int seed = 0; seed < 10; seed++) {
            assertThat(ScenarioWiseRounding.of(STAR, mostlyUnlucky)
                            .withSeed(seed)
                            .round(split(STAR, 0, 0)))
                    .isEqualTo(buying(STAR));
        }
    }

    @Test
    void aRelaxationsShareWeakensBothTheBoundAndTheFactor() {
        Approximation answer =
                ScenarioWiseRounding.of(STAR, Samples.rounderOf(STAR)).solve(split(STAR, 1, 1), 11);
        assertThat(answer).isEqualTo(new Approximation(buying(STAR, 0, 1), 5.5, Guarantee.of(24)));
    }

    @Test
    void aRounderForAnotherProblemIsRefused() {
        CoveringProblem cut = new Samples(1).of("min-cut", 4, 2);
        assertThatThrownBy(() -> ScenarioWiseRounding.of(cut, Samples.rounderOf(STAR)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not meant for problem 'min-cut'");
    }

    @Test
    void aSolversNoiseIsCleanedAway() {
        FractionalPlan noisy = split(STAR, 1e-16, 1 - 1e-16);
        assertThat(List.of(noisy.bought(0), noisy.bought(1), noisy.rented(1, 1)))
                .containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void anAmountThatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> split(STAR, Double.NaN, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("amount NaN");
    }

    /** Buys so much of each spoke, and rents the rest of it. */
    private static FractionalPlan split(CoveringProblem star, double... bought) {
        double[][] rented = new double[bought.length][bought.length];
        for (int spoke = 0; spoke < bought.length; spoke++) {
            rented[spoke][spoke] = 1 - bought[spoke];
        }
        return FractionalPlan.of(star, bought, rented);
    }

    private static void assertBreach(FractionalPlan fractional, Plan plan, String cause) {
        ScenarioWiseRounding rounding = ScenarioWiseRounding.of(STAR, new Claim(false, (point, random) -> plan));
        assertThatThrownBy(() -> rounding.round(fractional))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("rounder 'claim' broke its factor 2")
                .hasMessageContaining(cause);
    }
}
