package org.emax.engine.internal.auto.benders;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emax.api.Range;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.solve.CutPool;

/**
 * A box around the best point, within which the master is believed (Linderoth and Wright, 2003). It grows while the cuts
 * predict well and shrinks while they mislead. It also keeps the master bounded where a range is not.
 */
final class TrustRegion {
    private static final double FIRST_RADIUS = 0.1;

    /** The radius of a region that only stands in for infinite ranges. */
    private static final double WIDE = 1e3;

    /** A master that still falls this far out may fall for ever. */
    private static final double FAR = 1e6;

    /** Further out, the best plan is lost in the rounding. */
    private static final double WIDEST = 1e12;

    private final Search search;
    private final double[] typicalAmounts;
    private double radius;

    TrustRegion(Search search, double[] typicalAmounts, boolean isTight) {
        this.search = search;
        this.typicalAmounts = typicalAmounts;
        this.radius = isTight ? FIRST_RADIUS : WIDE;
    }

    /**
     * Returns by element an amount that moves a plan's terms by the element's share of them, by its cost or by its slope
     * at the best plan. A region of these widths is the same in whatever units the amounts are written.
     */
    static double[] typicalAmounts(Search search) {
        double[] typical = new double[search.costs().length];
        Arrays.fill(typical, 1);
        if (search.traits().isCovering()) {
            return typical;
        }
        CutPool.Support support = search.pool().at(search.bestAmounts());
        double[] weights = search.risk().weights(support.values());
        double[] savings = new double[typical.length];
        IntStream.range(0, weights.length)
                .forEach(scenario -> support.cuts()[scenario].addTo(savings, weights[scenario]));
        double share = search.run().scale() / search.free().length;
        double[] slopes = new double[typical.length];
        Arrays.stream(search.free())
                .forEach(element ->
                        slopes[element] = Math.max(Math.abs(search.costs()[element]), Math.abs(savings[element])));
        double steepest = Arrays.stream(slopes).max().orElse(0);
        // A plan that buys nothing shows no amount, but the steepest element still tells their order of magnitude.
        double largest = Arrays.stream(search.bestAmounts())
                .map(Math::abs)
                .filter(size -> size > 0)
                .max()
                .orElse(steepest > 0 ? share / steepest : 1);
        for (int element : search.free()) {
            Range range = search.domain().range(element);
            double slope = slopes[element];
            double most = Double.isFinite(range.upper() - range.lower())
                    ? range.upper() - range.lower()
                    : slope > 0 ? WIDE * Math.max(1, largest) : largest;
            typical[element] = Math.max(range.whole() ? 1 : 0, Math.min(most, share / slope));
        }
        return typical;
    }

    /** Returns the part of a box that is trusted around a point in it. */
    Box around(double[] centre, Box box) {
        if (search.traits().isCovering()) {
            return box;
        }
        Box region = box.copy();
        for (int element : search.free()) {
            if (isTight() || Double.isInfinite(box.upper(element) - box.lower(element))) {
                double reach = radius * typicalAmounts[element];
                region.limit(element, centre[element] - reach, centre[element] + reach);
            }
        }
        return region;
    }

    /** Returns whether it is small enough to steady the search by itself. */
    boolean isTight() {
        return radius < WIDE;
    }

    boolean isFar() {
        return radius >= FAR;
    }

    /** Grows for a master that finds nothing more within it, and returns whether it could. */
    boolean widen() {
        radius *= isTight() ? 4 : 32;
        return radius <= WIDEST;
    }

    double radius() {
        return radius;
    }

    /** Learns from a step of some radius, whose true gain was this share of the predicted one. */
    void learn(double from, double share, boolean wasConfined) {
        radius = share > 0.5 && wasConfined ? 2 * from : share < -1 ? from / 4 : share < 0 ? from / 1.5 : from;
    }
}
