package org.emax.problems.clustering.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emax.api.Place;
import org.emax.problems.clustering.Distances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Enough sites for the tree, held against a scan of all. */
class NearestSitesTest {
    private static Place place(String layout, int id, SplittableRandom random) {
        return switch (layout) {
            case "globe" -> Place.onGlobe("p" + id, random.nextDouble(-90, 90), random.nextDouble(-180, 180));
            case "lattice" -> Place.onPlane("p" + id, random.nextInt(12), random.nextInt(12));
            default -> Place.onPlane("p" + id, Math.exp(random.nextDouble(20)), random.nextDouble(1000));
        };
    }

    @ParameterizedTest
    @CsvSource({"globe, false", "globe, true", "lattice, false", "lattice, true", "skewed, false", "skewed, true"})
    void agreesWithAScanOfAllSites(String layout, boolean hasPenalty) {
        SplittableRandom random = new SplittableRandom(1);
        List<Place> places = IntStream.range(0, 940)
                .mapToObj(id -> place(layout, id, random))
                .toList();
        Distances distances = Distances.between(places.subList(0, 900), places.subList(900, 940));
        IntToDoubleFunction penalties =
                client -> hasPenalty ? distances.from(client, client) : Double.POSITIVE_INFINITY;
        NearestSites nearest = new NearestSites(distances, distances, penalties);
        BitSet open = new BitSet();
        random.ints(300, 0, 900).forEach(open::set);

        for (int index = 0; index < 40; index++) {
            int client = index;
            double penalty = penalties.applyAsDouble(client);
            double[] all = DoubleStream.concat(
                            IntStream.range(0, 900).mapToDouble(site -> distances.from(site, client)),
                            DoubleStream.of(penalty))
                    .filter(distance -> distance <= penalty && Double.isFinite(distance))
                    .sorted()
                    .toArray();
            NearestSites.Ranked few = nearest.first(client, 10);

            assertThat(nearest.last(client)).isEqualTo(all[all.length - 1]);
            assertThat(nearest.of(client).distances()).containsExactly(all, within(1e-9));
            assertThat(nearest.of(client).sites()).startsWith(few.sites()).doesNotHaveDuplicates();
            assertThat(few.sites()).hasSizeLessThanOrEqualTo(10);
            assertThat(nearest.fromNearest(open).applyAsDouble(client)).isEqualTo(distances.fromNearest(open, client));
        }
    }
}
