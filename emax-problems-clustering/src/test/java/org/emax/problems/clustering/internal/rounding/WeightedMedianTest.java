package org.emax.problems.clustering.internal.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.Approximator;
import org.emax.lp.scip.internal.ScipBackend;
import org.emax.problems.clustering.internal.rounding.WeightedMedian.Medians;
import org.junit.jupiter.api.Test;

class WeightedMedianTest {
    private static final int POINTS = 10;
    private static final int K = 3;

    private record Solver(LpBackend backend, Deadline deadline) implements Approximator.Context {
        @Override
        public double probability(int scenario) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void raiseBound(double bound) {
            throw new UnsupportedOperationException();
        }
    }

    /** Distances from 1 to 2 are metric, and give fractional programs and poor local optima. */
    @Test
    void solvesExactlyWhereTheSwapsEndAboveTheAcceptedRatio() {
        int improved = 0;
        int fractional = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double[][] distances = new double[POINTS][POINTS];
            for (int point = 0; point < POINTS; point++) {
                for (int other = 0; other < point; other++) {
                    distances[point][other] = random.nextDouble(1, 2);
                    distances[other][point] = distances[point][other];
                }
            }
            double[] weights = random.doubles(POINTS, 0.8, 1).toArray();
            WeightedMedian median =
                    new WeightedMedian(new Solver(new ScipBackend(), Deadline.never()), distances, weights, K);
            Medians swapped = median.solve(5.3).orElseThrow();
            Medians exact = median.solve(1).orElseThrow();
            double optimum = optimum(distances, weights);
            double swappedCost = cost(distances, weights, swapped.centers());
            assertThat(cost(distances, weights, exact.centers())).isCloseTo(optimum, within(1e-6));
            assertThat(swappedCost / swapped.ratio()).isLessThanOrEqualTo(optimum + 1e-6);
            assertThat(swapped.ratio()).isBetween(exact.ratio() - 1e-6, 5.0);
            improved += swappedCost > optimum + 1e-6 ? 1 : 0;
            fractional += exact.ratio() > 1 + 1e-6 ? 1 : 0;
        }
        assertThat(improved).isPositive();
        assertThat(fractional).isPositive();
    }

    private static double optimum(double[][] distances, double[] weights) {
        return IntStream.range(0, 1 << POINTS)
                .filter(set -> Integer.bitCount(set) == K)
                .mapToObj(set -> IntStream.range(0, POINTS)
                        .filter(point -> (set >> point & 1) == 1)
                        .toArray())
                .mapToDouble(centers -> cost(distances, weights, centers))
                .min()
                .orElseThrow();
    }

    private static double cost(double[][] distances, double[] weights, int[] centers) {
        return IntStream.range(0, POINTS)
                .mapToDouble(point -> weights[point]
                        * Arrays.stream(centers)
                                .mapToDouble(center -> distances[point][center])
                                .min()
                                .orElseThrow())
                .sum();
    }
}
