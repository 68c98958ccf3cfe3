package org.emax.problems.clustering.internal.center;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.emax.api.Objective;
import org.emax.api.Place;
import org.emax.api.RiskMeasure;
import org.emax.api.SolveOptions;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.KCenter;

/** A seeded instance that is small enough to enumerate and large enough to need shaving and branching. */
record Sample(KCenter problem, Objective objective, BitSet required, BitSet allowed) {
    record Costed(BitSet firstStage, double cost) {}

    /** How many seeds each property runs on. */
    static final int SEEDS = Integer.getInteger("emax.seeds", 20);

    static List<Objective> objectives() {
        return List.of(
                Objective.emax(),
                Objective.truncated(),
                Objective.stochastic(),
                Objective.robust(),
                Objective.hybrid(0.3),
                Objective.cvar(0.8),
                Objective.total());
    }

    static Sample of(long seed, Objective objective) {
        SplittableRandom random = new SplittableRandom(seed);
        Distances distances = distances(random, (int) (seed % 5));
        int sites = distances.sites().size();
        BitSet required = new BitSet();
        BitSet allowed = new BitSet();
        IntStream.range(0, sites).forEach(site -> allowed.set(site, seed % 3 > 0 || random.nextInt(5) > 0));
        if (seed % 4 == 0) {
            required.set(random.nextInt(sites));
            allowed.or(required);
        }
        int k = seed % 19 == 0 ? 100 : 1 + random.nextInt(4);
        double[] probabilities = probabilities(random, distances.clients().size(), objective);
        return new Sample(KCenter.of(distances, k, probabilities), objective, required, allowed);
    }

    static List<Place> plane(SplittableRandom random, int count, double scale) {
        return IntStream.range(0, count)
                .mapToObj(id -> Place.onPlane("p" + id, scale * random.nextDouble(), scale * random.nextDouble()))
                .toList();
    }

    static List<Place> globe(SplittableRandom random, int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> Place.onGlobe("p" + id, random.nextDouble(-90, 90), random.nextDouble(-180, 180)))
                .toList();
    }

    private static Distances distances(SplittableRandom random, int kind) {
        double scale = new double[] {1, 1, 1e-9, 1e12}[random.nextInt(4)];
        List<Place> points = plane(random, 15 + random.nextInt(25), scale);
        List<Place> sites = plane(random, 12 + random.nextInt(8), scale);
        return switch (kind) {
            case 0 -> Distances.between(sites, points);
            case 1 -> Distances.between(globe(random, sites.size()), globe(random, points.size()));
            case 2 -> {
                List<Place> lattice = IntStream.range(0, 18)
                        .mapToObj(id -> Place.onPlane("p" + id, random.nextInt(4), random.nextInt(3)))
                        .toList();
                yield Distances.between(lattice, lattice);
            }
            default -> Distances.of(sites, points, table(random, sites.size(), points.size(), kind == 4));
        };
    }

    private static double[][] table(SplittableRandom random, int sites, int points, boolean withGaps) {
        double[][] table = new double[sites][points];
        double outlier = random.nextBoolean() ? 1e13 : 30;
        for (double[] row : table) {
            Arrays.setAll(row, point -> random.nextInt(20) == 0 ? outlier : random.nextInt(30));
            if (withGaps) {
                Arrays.setAll(row, point -> random.nextInt(5) < 2 ? Double.POSITIVE_INFINITY : row[point]);
            }
        }
        return table;
    }

    private static double[] probabilities(SplittableRandom random, int points, Objective objective) {
        double[] extremes = {0, 1e-12, 1, 0.01};
        double most = new double[] {1e-12, 0.05, 0.3, 0.3, 1}[random.nextInt(5)];
        int kind = random.nextInt(4);
        double[] drawn = new double[points];
        Arrays.setAll(drawn, point -> {
            boolean extreme = kind == 1 && point > 0 && random.nextBoolean();
            return extreme ? extremes[random.nextInt(4)] : kind == 0 ? most : most * random.nextDouble();
        });
        double sum = objective.kind().needsDistribution() ? Arrays.stream(drawn).sum() : 1;
        return Arrays.stream(drawn).map(probability -> probability / sum).toArray();
    }

    RiskMeasure risk() {
        return objective.over(problem.scenarios());
    }

    SolveOptions options() {
        BitSet forbidden = (BitSet) allowed.clone();
        forbidden.flip(0, problem.elements().size());
        return SolveOptions.defaults()
                .withObjective(objective)
                .withGap(0)
                .withFixed(ids(required))
                .withForbidden(ids(forbidden));
    }

    /** Returns every feasible plan that opens as many sites as it may, cheapest first. */
    List<Costed> plans() {
        List<Costed> plans = new ArrayList<>();
        int size = Math.min(problem.k(), allowed.cardinality());
        extend((BitSet) (size == allowed.cardinality() ? allowed : required).clone(), 0, size, risk(), plans);
        plans.sort(Comparator.comparingDouble(Costed::cost));
        return plans;
    }

    double costOf(BitSet firstStage, RiskMeasure risk) {
        return risk.value(IntStream.range(0, risk.size())
                .mapToDouble(point -> problem.serviceCost(point, firstStage))
                .toArray());
    }

    private void extend(BitSet open, int from, int size, RiskMeasure risk, List<Costed> plans) {
        if (open.cardinality() == size) {
            double cost = costOf(open, risk);
            if (Double.isFinite(cost)) {
                plans.add(new Costed((BitSet) open.clone(), cost));
            }
            return;
        }
        for (int site = allowed.nextSetBit(from); site >= 0; site = allowed.nextSetBit(site + 1)) {
            if (!open.get(site)) {
                open.set(site);
                extend(open, site + 1, size, risk, plans);
                open.clear(site);
            }
        }
    }

    private List<String> ids(BitSet sites) {
        return sites.stream()
                .mapToObj(site -> problem.elements().get(site).id())
                .toList();
    }

    static void forSeeds(Objective objective, long first, BiConsumer<Sample, List<Costed>> property) {
        for (long seed = first; seed < first + SEEDS; seed++) {
            Sample sample = of(seed, objective);
            assertThatCode(() -> property.accept(sample, sample.plans()))
                    .as("seed %d under %s", seed, objective)
                    .doesNotThrowAnyException();
        }
    }
}
