package org.emax.engine.internal.auto.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.api.RiskMeasure;
import org.emax.api.internal.Formulation;
import org.emax.api.lp.Row;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.tree.NodeBounder;
import org.emax.engine.internal.solve.CutPool;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one node by Benders cuts. The master's solution would swing from one extreme to another, so the scenarios are
 * asked near the best point so far: within a {@link TrustRegion}, or else part of the way from it to that solution (in-out
 * separation; Ben-Ameur and Neto, 2007).
 */
final class CuttingPlanes implements NodeBounder {
    /** How far from the best point toward the master's solution the scenarios are asked. */
    private static final double STEP = 0.4;

    /** The share of the open gap that a cut must close to become a row. */
    private static final double MASTER_ACCURACY = 0.1;

    /** The root's cuts serve the whole tree, so it is solved to this share of its value however poor the best plan is. */
    private static final double ROOT_ACCURACY = 0.02;

    /** A plunge waits for that accuracy, or until the root has only this share of what the plan has left to gain. */
    private static final double PLUNGE_READINESS = 0.1;

    private static final int MOST_MASTER_SOLVES = 60;

    /** A round leaves the master after this much work, or as much as its cuts take, so that other steps get their turns. */
    private static final double MASTER_WORK = 3e8;

    /** The share of a round's work that goes to its bound, if that is enough to be of use. */
    private static final double BOUNDING_SHARE = 0.1;

    private static final long LEAST_BOUNDING_WORK = 20_000_000;

    private static final int MOST_IDLE_ROUNDS = 6;
    private static final int ROUNDS_BETWEEN_WIDE_ONES = 4;

    /** The share of the objective that the scenarios skipped in a partial round may carry. */
    private static final double SKIPPED_WEIGHT = 1e-3;

    /** Of more than so many scenarios, an in-out step in amounts skips those that add up to this share of the objective. */
    private static final int MANY = 400;

    private static final double SLIGHT_SHARE = 0.05;

    /** The others are asked too at a first stage that promises to close this share of the gap. */
    private static final double WORTH_FINISHING = 0.05;

    /** A wide round takes at least so many of the best plan's dearest scenarios. */
    private static final int WIDE = 2000;

    /** Which scenarios a round asks for cuts. */
    private enum Breadth {
        /** Those that carry weight by the cuts so far. */
        HEAVY,
        /** Those, and the ones that are dear in the best plan. */
        WIDE,
        ALL
    }

    private final BendersTree tree;
    private final Search search;
    private final boolean isRoot;
    private final TrustRegion region;
    private double[] centre;
    private double centreValue = Double.POSITIVE_INFINITY;
    private Master.@Nullable Solution solution;
    private double bound;
    private double cutoff;
    private int rounds;
    private int idleRounds;

    CuttingPlanes(BendersTree tree, double[] centre, boolean isRoot) {
        this.tree = tree;
        this.search = tree.search;
        this.centre = centre;
        this.isRoot = isRoot;
        this.region = tree.newRegion(isRoot && !search.traits().isCovering());
    }

    @Override
    public NodeBounder child() {
        return new CuttingPlanes(tree, centre, false);
    }

    @Override
    public Round round(Box box, double known, double newCutoff) {
        bound = known;
        cutoff = newCutoff;
        centre = box.project(centre);
        if (rounds++ == 0 && isRoot) {
            boolean isKnown = !search.traits().isCovering() && Arrays.equals(centre, search.bestAmounts());
            moveCentre(centre, isKnown ? valueAt(centre) : refine(centre, Breadth.WIDE));
        }
        long workBefore = search.work();
        boolean hasMore = region.isTight() ? stepWithinRegion(box) : stepInOut(box);
        if (hasMore && region.isTight()) {
            boundBeyondRegion(box, (long) (BOUNDING_SHARE * (search.work() - workBefore)));
        }

        Master.Solution last = solution;
        if (last == null || last.bound() < bound) {
            // Reduced costs go only with the bound that they were found with.
            return new Round(bound, last == null ? centre : last.amounts(), new double[centre.length], hasMore);
        }
        return new Round(bound, last.amounts(), last.reducedCosts(), hasMore);
    }

    /** Asks the scenarios at the region's best point by the cuts so far, and returns whether another round is worth doing. */
    private boolean stepWithinRegion(Box box) {
        if (centreValue < Double.POSITIVE_INFINITY) {
            centreValue = fits(centre) ? valueAt(centre) : Double.POSITIVE_INFINITY;
        }
        double radius = region.radius();
        Master.Solution current = solveOverPool(box);
        if (current == null || bound >= cutoff || (!box.isWhole(current.amounts()) && isAsGoodAsItGets())) {
            return false;
        }
        double before = centreValue;
        double value = refine(current.amounts(), rounds % ROUNDS_BETWEEN_WIDE_ONES == 0 ? Breadth.WIDE : Breadth.HEAVY);
        if (value <= current.value() + tolerance()) {
            value = refine(current.amounts(), Breadth.ALL);
        }
        idleRounds = value < before - tolerance() / 10 || value > current.value() + tolerance() ? 0 : idleRounds + 1;
        moveCentre(current.amounts(), value);
        region.learn(
                Math.sqrt(radius * region.radius()),
                (before - value) / Math.max(before - current.value(), tolerance()),
                current.isConfined());
        return idleRounds < MOST_IDLE_ROUNDS;
    }

    /** A region that binds proves little, so the master is also solved without it, for so much work. */
    private void boundBeyondRegion(Box box, long work) {
        long mostWork = search.work() + work;
        Box wide = tree.newRegion(false).around(centre, box);
        for (boolean rises = work >= LEAST_BOUNDING_WORK; rises && search.work() < mostWork; ) {
            Master.Solution far = tree.master().solve(box, wide).orElse(null);
            bound = far == null ? bound : Math.max(bound, far.bound());
            rises = far != null
                    && far.value() < cutoff
                    && tree.master()
                            .cutOff(
                                    far,
                                    search.pool().at(far.amounts()),
                                    MASTER_ACCURACY * (centreValue - far.value()) + tolerance());
        }
    }

    /** The same between the best point and the master's solution. */
    private boolean stepInOut(Box box) {
        double before = bound;
        Master.Solution current = solveOverPool(box);
        if (current == null || bound >= cutoff) {
            return false;
        }
        idleRounds = bound - before > tolerance() / 10 ? 0 : idleRounds + 1;
        boolean whole = box.isWhole(current.amounts());
        if (!whole && (isAsGoodAsItGets() || (!isRoot && !tree.isRefinementDue()))) {
            return false;
        }
        // Duals at a whole point are degenerate, and those just inside it give the cuts that reach its neighbours.
        if (whole && !isRoot && rounds == 1) {
            centre = between(current.amounts(), centre);
        }
        double[] between = between(centre, current.amounts());
        moveCentre(
                between,
                refine(between, isRoot && rounds % ROUNDS_BETWEEN_WIDE_ONES == 0 ? Breadth.WIDE : Breadth.HEAVY));
        if (idleRounds < 2 && cutsOff(current)) {
            return true;
        }
        if (idleRounds < 2 && search.risk().size() > WIDE) {
            moveCentre(current.amounts(), refine(current.amounts(), Breadth.WIDE));
            if (cutsOff(current)) {
                return true;
            }
        }
        moveCentre(current.amounts(), refine(current.amounts(), Breadth.ALL));
        return (cutsOff(current) || (current.isConfined() && widen()))
                && (whole || idleRounds < MOST_IDLE_ROUNDS * (isRoot ? 4 : 1));
    }

    private boolean cutsOff(Master.Solution current) {
        return !keepsNeeds(current.amounts())
                || tree.master().cutOff(current, supportAt(current.amounts()), tolerance());
    }

    /** Once a point shows that the relaxation cannot close the node, only the bulk of its value is worth having. */
    private boolean isAsGoodAsItGets() {
        double shortfall = cutoff - centreValue;
        return centreValue - bound
                < (isRoot ? Math.min(0.1 * shortfall, ROOT_ACCURACY * Math.abs(centreValue)) : shortfall);
    }

    /** Returns the master's solution with the pool's cuts that matter, in a region wide enough to promise some gain. */
    private Master.@Nullable Solution solveOverPool(Box box) {
        Master master = tree.master();
        master.removeIdleRows();
        long mostWork = search.work() + (long) Math.max(MASTER_WORK, search.cutWork());
        for (int solves = 0; solves < MOST_MASTER_SOLVES && (solves == 0 || search.work() <= mostWork); solves++) {
            Master.Solution current =
                    master.solve(box, region.around(centre, box)).orElse(null);
            bound = current == null ? bound : Math.max(bound, current.bound());
            solution = current != null && current.value() < Double.POSITIVE_INFINITY ? current : null;
            if (current == null || bound >= cutoff) {
                break;
            }
            boolean isSpent = current.isConfined() && current.value() >= Math.min(cutoff, centreValue - enough());
            if (isSpent
                    ? !widen()
                    : !((!region.isTight()
                                    && master.cutOff(
                                            current, supportAt(between(centre, current.amounts())), tolerance()))
                            || master.cutOff(current, supportAt(current.amounts()), tolerance()))) {
                break;
            }
        }
        return solution;
    }

    /** Returns the gain within the region below which only the bound is left to prove. */
    private double enough() {
        return centreValue == Double.POSITIVE_INFINITY
                ? 0
                : Math.max(
                        Tolerances.PROOF_GAP / 4 * search.run().scale(),
                        Math.min(0.05 * (cutoff - centreValue), ROOT_ACCURACY / 2 * Math.abs(centreValue)));
    }

    private boolean widen() {
        if (region.isFar()) {
            tree.requireBounded();
        }
        return region.widen();
    }

    private CutPool.Support supportAt(double[] amounts) {
        return search.pool().used(search.pool().at(amounts));
    }

    private double tolerance() {
        Master.Solution last = solution;
        double open = last != null && last.isConfined()
                ? Math.min(search.bestCost(), centreValue) - last.value()
                : Math.min(cutoff, centreValue) - bound;
        return Math.max(
                MASTER_ACCURACY * Math.min(open, 1e3 * search.run().scale()),
                Math.min(Tolerances.PROOF_GAP, search.run().targetGap())
                        / 20
                        * search.run().scale());
    }

    /** Asks the scenarios at a point, and returns its value by the cuts. */
    private double refine(double[] amounts, Breadth breadth) {
        long before = search.work();
        boolean isPlan = search.traits().hasLinearRecourse() && search.domain().admits(Amounts.of(amounts));
        if (isPlan
                && (breadth == Breadth.ALL
                        || search.heaviestFirst().length
                                <= 2 * heavy(search.run().best().scenarioCosts(), Breadth.HEAVY).length)) {
            // This ends early where the point cannot win.
            search.evaluator()
                    .evaluate(
                            Amounts.of(amounts), Math.max(search.bestCost(), Math.min(centreValue, Double.MAX_VALUE)));
        } else {
            double[] known = search.pool().values(amounts);
            search.refine(amounts, heavy(known, breadth), known, false);
            double promised =
                    search.bestCost() - search.costOf(amounts) - search.risk().value(known);
            if (isPlan
                    && tree.hasSwitches
                    && promised
                            > WORTH_FINISHING
                                    * (search.bestCost() - search.run().lowerBound())) {
                search.evaluator().evaluate(Amounts.of(amounts), search.bestCost());
            }
        }
        tree.noteRefinement(search.work() - before);
        if (search.run().scale() > 1e6 * search.firstScale()) {
            tree.requireBounded();
        }
        return keepsNeeds(amounts) ? valueAt(amounts) : Double.POSITIVE_INFINITY;
    }

    private int[] heavy(double[] costs, Breadth breadth) {
        RiskMeasure risk = search.risk();
        double[] weights = risk.weights(costs);
        double light = SKIPPED_WEIGHT * Arrays.stream(weights).sum() / weights.length;
        BitSet added = breadth == Breadth.WIDE ? dearInBestPlan(light) : new BitSet();
        double slight =
                breadth == Breadth.HEAVY && tree.hasSwitches ? slightPart(costs, weights) : Double.NEGATIVE_INFINITY;
        return IntStream.range(0, costs.length)
                .filter(scenario -> (breadth == Breadth.ALL || added.get(scenario))
                        ? risk.largestWeight(scenario) > 0 || !search.traits().isCovering()
                        : weights[scenario] > light && !(weights[scenario] * Math.abs(costs[scenario]) < slight))
                .toArray();
    }

    /** Returns the part of the objective below which scenarios add up to little. Their older cuts do for a few rounds. */
    private double slightPart(double[] costs, double[] weights) {
        double[] parts = IntStream.range(0, costs.length)
                .mapToDouble(scenario -> weights[scenario] * Math.abs(costs[scenario]))
                .sorted()
                .toArray();
        double left = SLIGHT_SHARE * Arrays.stream(parts).sum();
        int skipped = 0;
        while (skipped < parts.length - 1 && parts[skipped] < left) {
            left -= parts[skipped++];
        }
        return parts.length > MANY && Double.isFinite(left) ? parts[skipped] : 0;
    }

    private BitSet dearInBestPlan(double light) {
        double[] costs = search.run().best().scenarioCosts();
        double[] weights = search.risk().weights(costs);
        int[] order = Ranking.descending(costs);
        BitSet dear = new BitSet();
        IntStream.range(0, order.length)
                .filter(rank -> rank < WIDE || weights[order[rank]] > SKIPPED_WEIGHT * light)
                .forEach(rank -> dear.set(order[rank]));
        return dear;
    }

    private double valueAt(double[] amounts) {
        return search.costOf(amounts) + search.risk().value(search.pool().values(amounts));
    }

    private void moveCentre(double[] amounts, double value) {
        // A centre outside the rules can look better than any point that counts, and must not hold on.
        boolean drifts = search.traits().isCovering()
                ? !search.domain().budgetRows().isEmpty()
                : centreValue == Double.POSITIVE_INFINITY;
        if (value < centreValue || centreValue < bound || drifts) {
            centre = amounts;
            centreValue = fits(amounts) ? value : Double.POSITIVE_INFINITY;
        }
    }

    private boolean fits(double[] amounts) {
        return keepsNeeds(amounts)
                && search.domain().budgetRows().stream().noneMatch(row -> Formulation.misses(amounts, row));
    }

    /** Only new feasibility cuts can be missed by a point of the master's, and then by any amount at all. */
    private boolean keepsNeeds(double[] amounts) {
        List<Row> needs = search.pool().needs();
        return search.traits().isCovering()
                || IntStream.range(0, needs.size())
                        .noneMatch(index -> tree.master().keeps(index)
                                ? Formulation.misses(amounts, needs.get(index))
                                : needs.get(index).violation(amounts) > 0);
    }

    private static double[] between(double[] centre, double[] target) {
        double[] point = new double[centre.length];
        Arrays.setAll(point, element -> centre[element] + STEP * (target[element] - centre[element]));
        return point;
    }

    @Override
    public void lookForPlans(Box box, Round latest) {
        // Rounding starts once it has more to gain than the relaxation has left to find.
        if (region.isTight() && centreValue - bound < search.bestCost() - centreValue) {
            search.guideBy(centre);
        }
        if (isRoot
                && !box.isWhole(centre)
                && centreValue - bound < search.bestCost() - centreValue
                && centreValue - bound
                        < Math.max(
                                ROOT_ACCURACY * Math.abs(centreValue),
                                PLUNGE_READINESS * (search.bestCost() - centreValue))) {
            tree.plungeFrom(box, centre);
        }
        if (solution == null || (latest.hasMore() && !search.evaluator().isQuick())) {
            return;
        }
        search.guideBy(isRoot ? centre : latest.amounts());
        boolean isWhole = box.isWhole(latest.amounts());
        if (!isWhole && latest.bound() < cutoff) {
            tree.plungeFrom(box, isRoot ? centre : latest.amounts());
        }
        if (!search.traits().isCovering()) {
            if (isWhole && latest.bound() < search.bestCost()) {
                search.evaluator().offer(search.domain().nearest(latest.amounts()));
            }
        } else if (isWhole || search.evaluator().work() <= search.cutWork()) {
            // Where trying a plan costs many rounds of cuts, the schedule decides how many are tried.
            if (isRoot) {
                search.evaluator().offer(search.round(centre, 0.5));
            }
            search.evaluator().offer(search.round(latest.amounts(), 0.5));
        }
    }

    @Override
    public boolean tighten(Box box, Round last) {
        return solution != null
                && box.isWhole(last.amounts())
                && tree.settle(search.domain().nearest(last.amounts()));
    }
}
