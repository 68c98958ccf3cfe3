package org.emax.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;
import org.emax.api.Scenario;
import org.junit.jupiter.api.Test;

/** Holds each objective's one sort to its definition, worked out over all outcomes. */
class ObjectivesTest {
    private static final int SEEDS = 300;

    @Test
    void emaxIsTheMeanOverEverySetOfScenariosOfItsDearest() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Samples samples = new Samples(seed);
            double[] chances = samples.chances(1 + seed % 9);
            double[] costs = costs(samples, chances.length);
            double mean = 0;
            for (int occurring = 0; occurring < 1 << costs.length; occurring++) {
                double chance = 1;
                double dearest = 0;
                for (int scenario = 0; scenario < costs.length; scenario++) {
                    boolean occurs = (occurring >> scenario & 1) == 1;
                    chance *= occurs ? chances[scenario] : 1 - chances[scenario];
                    dearest = Math.max(dearest, occurs ? costs[scenario] : 0);
                }
                mean += chance * dearest;
            }
            assertValue(Objective.emax(), chances, costs, mean);
        }
    }

    @Test
    void truncatedIsTheLeastOverEveryBorder() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Samples samples = new Samples(seed);
            double[] chances = samples.chances(1 + seed % 9);
            double[] costs = costs(samples, chances.length);
            assertValue(Objective.truncated(), chances, costs, leastOverBorders(chances, costs, 1));
        }
    }

    @Test
    void theObjectivesOfOneScenarioMatchTheirDefinitions() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Samples samples = new Samples(seed);
            double[] chances = samples.distribution(1 + seed % 9);
            double[] costs = costs(samples, chances.length);
            double share = samples.random.nextDouble();
            double worst = Arrays.stream(costs).max().orElseThrow();
            double mean = dot(chances, costs);
            assertValue(Objective.stochastic(), chances, costs, mean);
            assertValue(Objective.robust(), chances, costs, worst);
            assertValue(Objective.hybrid(share), chances, costs, share * worst + (1 - share) * mean);
            assertValue(Objective.cvar(share), chances, costs, leastOverBorders(chances, costs, 1 / (1 - share)));
        }
    }

    @Test
    void theWeightsAtAnyCostsBoundTheValueAtAllOthers() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Samples samples = new Samples(seed);
            double[] chances = samples.distribution(6);
            double[] here = costs(samples, 6);
            double[] there = costs(samples, 6);
            for (Objective objective : Samples.OBJECTIVES) {
                RiskMeasure risk = objective.over(scenarios(chances));
                assertThat(dot(risk.weights(here), there)).isLessThanOrEqualTo(risk.value(there) * (1 + 1e-12));
            }
        }
    }

    /** Small whole numbers, so that there are ties and zeros. */
    private static double[] costs(Samples samples, int size) {
        return samples.random.ints(size, 0, 7).asDoubleStream().toArray();
    }

    private static double leastOverBorders(double[] chances, double[] costs, double multiple) {
        return IntStream.range(0, 7)
                .mapToDouble(border -> border
                        + multiple
                                * dot(
                                        chances,
                                        Arrays.stream(costs)
                                                .map(cost -> Math.max(0, cost - border))
                                                .toArray()))
                .min()
                .orElseThrow();
    }

    private static double dot(double[] weights, double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(scenario -> weights[scenario] * costs[scenario])
                .sum();
    }

    private static List<Scenario> scenarios(double[] chances) {
        return Arrays.stream(chances)
                .mapToObj(chance -> Scenario.of("s", chance))
                .toList();
    }

    private static void assertValue(Objective objective, double[] chances, double[] costs, double expected) {
        assertThat(objective.over(scenarios(chances)).value(costs))
                .as("%s of %s at %s", objective, Arrays.toString(costs), Arrays.toString(chances))
                .isCloseTo(expected, within(1e-12 * expected));
    }
}
