package org.emax.problems.clustering.internal.center;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.emax.api.Budget;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;
import org.emax.api.Scenario;
import org.emax.api.search.SearchContext;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/** What one solve has left to decide: which of the free sites join the required ones. Immutable. */
public final class SiteChoice {
    private final Distances distances;
    private final RiskMeasure risk;
    private final NearestSites nearest;
    private final List<Budget> limits;
    private final List<Budget> counts;
    private final BitSet required;
    private final int[] freeSites;
    private final int centers;
    private final double[] toRequired;

    SiteChoice(Distances given, NearestSites nearest, int k, List<Budget> limits, SearchContext context) {
        boolean total = context.risk().objective().kind() == Objective.Kind.TOTAL;
        double rates = total
                ? IntStream.range(0, context.risk().size())
                        .mapToDouble(context.risk()::probability)
                        .sum()
                : 1;
        this.distances = total ? scaled(given, rates) : given;
        this.risk = total ? asMean(context.risk(), rates) : context.risk();
        this.nearest = total ? new NearestSites(given, distances, point -> Double.POSITIVE_INFINITY) : nearest;
        this.required = context.required();
        List<Budget> binding = limits.stream()
                .filter(limit -> !limit.admits(context.allowed()))
                .toList();
        this.freeSites = context.allowed().stream()
                .filter(site -> !required.get(site) && keepsTo(binding, IntStream.of(site)))
                .toArray();
        this.limits = binding.stream()
                .filter(limit -> !isCount(limit) && !keepsTo(List.of(limit), Arrays.stream(freeSites)))
                .toList();
        this.counts =
                binding.stream().filter(limit -> !this.limits.contains(limit)).toList();
        this.centers = mostThatFit(binding, k - required.cardinality());
        this.toRequired = new double[distances.clients().size()];
        Arrays.setAll(toRequired, this.nearest.fromNearest(required));
    }

    /** The total is the mean under the rates' shares, of distances times the sum of the rates. */
    private static RiskMeasure asMean(RiskMeasure total, double rates) {
        return Objective.stochastic()
                .over(IntStream.range(0, total.size())
                        .mapToObj(point -> Scenario.of(
                                "", rates > 0 ? Math.min(1, total.probability(point) / rates) : 1.0 / total.size()))
                        .toList());
    }

    private static Distances scaled(Distances distances, double factor) {
        return Distances.computed(distances.sites(), distances.clients(), (site, point) -> {
            double distance = distances.from(site, point);
            return Double.isFinite(distance) ? factor * distance : distance;
        });
    }

    private boolean keepsTo(List<Budget> some, IntStream elements) {
        if (some.isEmpty()) {
            return true;
        }
        BitSet firstStage = (BitSet) required.clone();
        elements.forEach(firstStage::set);
        return some.stream().allMatch(limit -> limit.admits(firstStage));
    }

    private boolean isCount(Budget limit) {
        return Arrays.stream(freeSites).allMatch(element -> limit.usage(element) == limit.usage(freeSites[0]));
    }

    /** Taking sites as they come finds the most, where the limits are counts and groups. */
    private int mostThatFit(List<Budget> binding, int room) {
        int[] taken = new int[Math.min(room, freeSites.length)];
        int count = 0;
        for (int site = 0; site < freeSites.length && count < taken.length; site++) {
            taken[count] = freeSites[site];
            count += keepsTo(binding, Arrays.stream(taken, 0, count + 1)) ? 1 : 0;
        }
        return count;
    }

    /** Returns whether any {@link #centers} of the free sites may open together. */
    public boolean isOnlyCounted() {
        return limits.isEmpty();
    }

    /** Returns the limits that only bar single sites, or count them. */
    List<Budget> counts() {
        return counts;
    }

    /** Returns whether these sites may open together. */
    public boolean admits(IntStream sites) {
        return keepsTo(limits, sites.map(this::element));
    }

    /** Returns the objective when each point is served from so far. */
    public double cost(double[] served) {
        return risk.value(served);
    }

    public Distances distances() {
        return distances;
    }

    public RiskMeasure risk() {
        return risk;
    }

    /** Returns whether every plan costs just its largest distance. */
    boolean isWorstCase() {
        return IntStream.range(0, points()).allMatch(point -> risk.largestWeight(point) >= 1);
    }

    public int points() {
        return toRequired.length;
    }

    /** Returns the number of free sites. Everywhere in this package a site is a position among them. */
    public int sites() {
        return freeSites.length;
    }

    /** Returns how many free sites open. */
    public int centers() {
        return centers;
    }

    public int element(int site) {
        return freeSites[site];
    }

    public double distance(int site, int point) {
        return distances.from(freeSites[site], point);
    }

    /** Returns the free sites within a radius of a point, the nearest first. */
    public IntStream within(int point, double radius) {
        NearestSites.Ranked ranked = past(point, radius);
        return IntStream.range(0, ranked.sites().length)
                .takeWhile(rank -> ranked.distances()[rank] <= radius)
                .map(rank -> Arrays.binarySearch(freeSites, ranked.sites()[rank]))
                .filter(site -> site >= 0);
    }

    /** Returns the least distance of a point from any site that is beyond a radius, which may be infinite. */
    public double nextBeyond(int point, double radius) {
        return Arrays.stream(past(point, radius).distances())
                .filter(distance -> distance > radius)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private NearestSites.Ranked past(int point, double radius) {
        NearestSites.Ranked ranked = nearest.first(point, 8);
        while (!ranked.isComplete() && ranked.distances()[ranked.sites().length - 1] <= radius) {
            ranked = nearest.first(point, 2 * ranked.sites().length);
        }
        return ranked;
    }

    /** Returns the free site that is nearest to a point, of those not yet open. */
    int nearestSite(int point, BitSet open) {
        for (double radius = nextBeyond(point, -1);
                radius < Double.POSITIVE_INFINITY;
                radius = nextBeyond(point, 2 * radius)) {
            OptionalInt site =
                    within(point, radius).filter(near -> !open.get(near)).findFirst();
            if (site.isPresent()) {
                return site.getAsInt();
            }
        }
        return open.nextClearBit(0);
    }

    /** Returns a point's distance from the nearest required site, which may be infinite. */
    public double toRequired(int point) {
        return toRequired[point];
    }

    /** Returns each point's distance from the nearest center when these sites open. */
    public double[] served(int[] sites) {
        double[] served = new double[points()];
        Arrays.setAll(served, nearest.fromNearest(firstStage(sites)));
        return served;
    }

    public BitSet firstStage(int[] sites) {
        BitSet firstStage = (BitSet) required.clone();
        Arrays.stream(sites).forEach(site -> firstStage.set(freeSites[site]));
        return firstStage;
    }

    public int[] sitesOf(BitSet firstStage) {
        return firstStage.stream()
                .map(element -> Arrays.binarySearch(freeSites, element))
                .filter(site -> site >= 0)
                .toArray();
    }
}
