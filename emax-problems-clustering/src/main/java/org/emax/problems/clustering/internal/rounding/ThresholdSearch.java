package org.emax.problems.clustering.internal.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.emax.api.rounding.Approximator;
import org.emax.problems.clustering.KCenter;
import org.emax.problems.clustering.internal.geometry.NearestSites;
import org.emax.problems.clustering.internal.rounding.MedianLp.Client;

/**
 * Lemma 4.2 of the paper: finds the least power B of 1 + eps with val(B) &le; 3B, by bisection, as val only falls. Above
 * the truncated optimum, val(B) is at most that optimum, so each step proves the bound min(B, val(B)); the step just
 * below the answer proves B / (1 + eps).
 */
final class ThresholdSearch {
    static final double STEP = 1.01;

    /**
     * A solution of P_B.
     *
     * @param border B
     * @param value val(B)
     * @param distances each point's fractional distance in P_B, in the order given
     */
    record Threshold(double border, double value, double[] distances) {}

    private final KCenter problem;
    private final Approximator.Context context;
    private final int[] points;
    private final NearestSites nearest;
    private double bound;

    /** Prepares a search over the points that can occur. */
    ThresholdSearch(KCenter problem, Approximator.Context context, int[] points) {
        this.problem = problem;
        this.context = context;
        this.points = points;
        this.nearest = new NearestSites(problem.distances());
    }

    /**
     * Returns the threshold, unless the solver gives up.
     *
     * @param spread a positive distance within which k centers reach all points, though k + 1 points lie that far apart
     */
    Optional<Threshold> find(double spread) {
        // Of those k + 1 points, one in all travels half the spread, so val(B) > 3B at the low end. At the high end it
        // is 0.
        double rarest =
                Arrays.stream(points).mapToDouble(context::probability).min().orElseThrow();
        int low = exponentBelow(Math.max(rarest * spread / 7, Double.MIN_NORMAL));
        int high = exponentBelow(spread) + 2;
        Threshold least = new Threshold(Math.pow(STEP, high), 0, new double[points.length]);
        while (high - low > 1) {
            int middle = Math.floorDiv(low + high, 2);
            Optional<Threshold> tried = attempt(Math.pow(STEP, middle));
            if (tried.isEmpty()) {
                return tried;
            }
            if (tried.get().value() <= 3 * tried.get().border()) {
                least = tried.get();
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(least);
    }

    /** Returns the best lower bound on the truncated optimum that the search proved. */
    double bound() {
        return bound;
    }

    private static int exponentBelow(double value) {
        return (int) Math.floor(Math.log(value) / Math.log(STEP));
    }

    private Optional<Threshold> attempt(double border) {
        List<Client> clients = Arrays.stream(points)
                .takeWhile(point -> !context.deadline().expired())
                .mapToObj(point -> new Client(context.probability(point), truncatedCurve(point, border)))
                .toList();
        try (MedianLp lp = new MedianLp(context, clients, problem.elements().size(), problem.k(), border)) {
            return lp.solveFractional(3 * border).map(solution -> evaluate(border, clients, solution));
        }
    }

    private Threshold evaluate(double border, List<Client> clients, MedianLp.Solution solution) {
        bound = Math.max(bound, Math.min(border, solution.bound()));
        context.raiseBound(bound);
        double[] distances = new double[points.length];
        double value = 0;
        for (int index = 0; index < points.length; index++) {
            distances[index] = clients.get(index).curve().distance(site -> Math.max(0, solution.open()[site]));
            value += clients.get(index).weight() * distances[index];
        }
        return new Threshold(border, value, distances);
    }

    private ServiceCurve truncatedCurve(int point, double border) {
        NearestSites.Ranked ranked = nearest.of(point);
        return new ServiceCurve(
                ranked.sites(),
                Arrays.stream(ranked.distances())
                        .map(distance -> distance < border ? 0 : distance)
                        .toArray());
    }
}
