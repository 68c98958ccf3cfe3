package org.emax.problems.clustering.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.emax.api.search.Cover;
import org.emax.api.search.Cut;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.junit.jupiter.api.Test;

/** The cut oracle against enumeration, at fractional points and with prices low enough that renting pays. */
class FacilityOraclesTest {
    private static final int FACILITIES = 8;

    @Test
    void cutsFromFractionalPointsHoldForEveryFirstStage() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FacilityLocation problem = instance(random);
            double[] prices = random.doubles(FACILITIES, 0, 30).toArray();
            double[] point = random.doubles(FACILITIES, -0.4, 0.5)
                    .map(amount -> Math.max(0, amount))
                    .toArray();
            double[] recourse = recourseByFirstStage(problem, prices);

            Cut cut = problem.oracles().cutOracle().orElseThrow().cut(0, prices, point);
            Cover cover = problem.oracles().coverOracle().orElseThrow().cover(0, prices, true);

            assertThat(cut.constant()).isPositive();
            for (int mask = 0; mask < recourse.length; mask++) {
                double saved = set(mask).stream()
                        .mapToDouble(facility -> cut.savings()[facility])
                        .sum();
                assertThat(cut.constant() - saved).as("seed %d", seed).isLessThanOrEqualTo(recourse[mask] + 1e-9);
            }
            assertThat(recourse[0]).isBetween(cover.lowerBound() - 1e-9, cover.cost() + 1e-9);
        }
    }

    private static FacilityLocation instance(SplittableRandom random) {
        List<Place> places = IntStream.range(0, 20)
                .mapToObj(index -> Place.named("p" + index))
                .toList();
        double[][] table = new double[FACILITIES][];
        Arrays.setAll(
                table,
                facility -> random.ints(places.size(), 0, 12)
                        .mapToDouble(distance -> distance == 11 && facility > 0 ? Double.POSITIVE_INFINITY : distance)
                        .toArray());
        return FacilityLocation.on(Distances.of(places.subList(0, FACILITIES), places, table), new double[FACILITIES])
                .scenario(
                        Scenario.of("only", 1),
                        places.stream().collect(Collectors.toMap(Place::id, place -> random.nextInt(1, 4))))
                .build();
    }

    private static double[] recourseByFirstStage(FacilityLocation problem, double[] prices) {
        double[] best = new double[1 << FACILITIES];
        for (int mask = best.length - 1; mask >= 0; mask--) {
            best[mask] = problem.serviceCost(0, set(mask));
            for (int facility = 0; facility < FACILITIES; facility++) {
                best[mask] = Math.min(best[mask], best[mask | (1 << facility)] + prices[facility]);
            }
        }
        return best;
    }

    private static BitSet set(int mask) {
        return BitSet.valueOf(new long[] {mask});
    }
}
