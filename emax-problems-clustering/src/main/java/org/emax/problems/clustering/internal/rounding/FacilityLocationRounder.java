package org.emax.problems.clustering.internal.rounding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Plan;
import org.emax.api.Scenario;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Relaxation;
import org.emax.api.rounding.Rounder;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/**
 * Rounds the UFL LP within a factor 5, by the filtering of Ravi and Sinha (section 3.2 of the paper). A ball of 5/3
 * times a client's fractional distance holds 2/5 of a facility, so 1/5 in one of the stages. Going through the balls by
 * radius, each that meets none already used opens its cheapest facility in that stage. Used balls are disjoint, so
 * openings cost 5 times their fractions; a skipped client travels at most 3 radii. It takes O(facilities) per demand,
 * after sorting.
 */
public final class FacilityLocationRounder implements Rounder {
    private static final double FACTOR = 5;
    private static final double OPEN_IN_BALL = 0.4;

    private record Ball(int scenario, double radius, BitSet facilities) {}

    @Override
    public String name() {
        return "filtering";
    }

    @Override
    public boolean rounds(CoveringProblem problem) {
        return problem instanceof FacilityLocation;
    }

    /** A multiple of a metric is one, with the same balls. */
    @Override
    public Set<String> knownKeys() {
        return Set.of("costPerDistance");
    }

    @Override
    public Guarantee guarantee(CoveringProblem problem) {
        Distances distances = ((FacilityLocation) problem).distances();
        return Metrics.missingPair(distances)
                .or(() -> Metrics.detourBetweenSites(distances))
                .map(Guarantee::none)
                .orElse(Guarantee.of(FACTOR));
    }

    @Override
    public Optional<Relaxation> relaxation(CoveringProblem problem) {
        return Optional.of(new FacilityRelaxation((FacilityLocation) problem));
    }

    @Override
    public Plan round(CoveringProblem problem, FractionalPlan fractional, RandomGenerator random) {
        List<Element> facilities = problem.elements();
        List<Scenario> scenarios = problem.scenarios();
        BitSet bought = new BitSet();
        BitSet usedNow = new BitSet();
        List<BitSet> rented =
                Stream.generate(BitSet::new).limit(scenarios.size()).toList();
        List<BitSet> usedLater =
                Stream.generate(BitSet::new).limit(scenarios.size()).toList();
        for (Ball ball : ballsByRadius((FacilityLocation) problem, fractional)) {
            int scenario = ball.scenario();
            BitSet inside = ball.facilities();
            if (inside.intersects(usedNow) || inside.intersects(usedLater.get(scenario))) {
                continue;
            }
            if (inside.stream().mapToDouble(fractional::bought).sum() >= OPEN_IN_BALL / 2) {
                bought.set(cheapest(inside, facility -> facilities.get(facility).cost()));
                usedNow.or(inside);
            } else {
                rented.get(scenario)
                        .set(cheapest(
                                inside, facility -> scenarios.get(scenario).price(facilities, facility)));
                usedLater.get(scenario).or(inside);
            }
        }
        return Plan.of(bought, rented);
    }

    private static List<Ball> ballsByRadius(FacilityLocation problem, FractionalPlan fractional) {
        NearestSites nearest = new NearestSites(problem.distances());
        List<Ball> balls = new ArrayList<>();
        for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
            for (int client : problem.clients(scenario)) {
                balls.add(ball(scenario, nearest.of(client), fractional));
            }
        }
        balls.sort(Comparator.comparingDouble(Ball::radius));
        return balls;
    }

    private static Ball ball(int scenario, NearestSites.Ranked ranked, FractionalPlan fractional) {
        ServiceCurve curve = new ServiceCurve(ranked.sites(), ranked.distances());
        double radius = curve.distance(site -> fractional.held(scenario, site)) / (1 - OPEN_IN_BALL);
        return new Ball(scenario, radius, curve.sitesWithin(radius));
    }

    private static int cheapest(BitSet facilities, IntToDoubleFunction price) {
        return facilities.stream()
                .boxed()
                .min(Comparator.comparingDouble(price::applyAsDouble))
                .orElseThrow(() -> new IllegalArgumentException("the fractional plan leaves a client unserved"));
    }
}
