package org.emax.engine.internal.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.api.Element;
import org.emax.api.internal.Formulation;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Solves one scenario from its rows alone, in stages that stop once the effort is spent or the gap is met: the LP for a
 * bound, a dive or a local search for a cover, best-first branching on the warm LP, and at last the backend's own search.
 */
final class RowCover {
    private static final int SEPARATION_ROUNDS = 500;
    private static final int STRENGTHENING_ROUNDS = 3;
    private static final int MOST_FALSE_COVERS = 20;

    /** Nodes before a proof is left to the backend, whose start costs about as much. */
    private static final int NODES_BEFORE_BACKEND = 60;

    /** A free element costs this share of the cheapest other, so that a cover takes only those that it relies on. */
    private static final double TOKEN_PRICE = 1e-4;

    /** A rounded helper that lifts the bound by more than this share may have run into a penalty. */
    private static final double JUMP = 0.005;

    /** Limits on columns, newest first, with a bound for the covers within them. */
    private record Node(@Nullable Node parent, int column, double lower, double upper, double bound) {}

    private final Subproblem scenario;
    private final double[] prices;
    private final @Nullable FixedFirstStage fixed;
    private Recourse best;
    private @Nullable BitSet falseCover;

    /** Prepares to improve on a cover, which may be an unknown one. */
    RowCover(Subproblem scenario, double[] prices, Recourse start) {
        this.scenario = scenario;
        this.prices = prices;
        this.fixed = null;
        this.best = start.atLeast(scenario.leastCost());
    }

    /** Prepares to find the helpers' best values after exactly this first stage. */
    RowCover(FixedFirstStage fixed) {
        this.scenario = fixed.scenario();
        this.prices = new double[fixed.amounts().length];
        this.fixed = fixed;
        this.best = Recourse.UNKNOWN.atLeast(scenario.leastCost());
    }

    private void freeColumns(ScenarioLp lp) {
        if (fixed == null) {
            lp.price(prices);
        } else {
            lp.freeHelpers();
        }
    }

    /** Returns the bound that would bring the best cover within a gap. */
    private double sufficient(double gap) {
        return Tolerances.below(best.cost(), gap);
    }

    private ScenarioLp.Solution solveRoot(ScenarioLp lp, boolean bounded, double gap) {
        if (fixed != null) {
            return fixed.solve();
        }
        lp.price(bounded ? prices : withTokenPrices());
        ScenarioLp.Solution root = lp.solve(SEPARATION_ROUNDS, sufficient(gap), 0);
        if (root.outcome() == Outcome.UNBOUNDED) {
            throw lp.failure();
        }
        return root;
    }

    /** Solves, and again whenever the solver's tolerance let through a set that the problem itself says is no cover. */
    Recourse solve(int effort, double gap) {
        solveOnce(effort, gap);
        for (int round = 0;
                round < MOST_FALSE_COVERS && falseCover != null && effort == Effort.EXACT && !best.isWithin(gap);
                round++) {
            scenario.lp().addCut(ScenarioRows.beyond(falseCover, prices.length, scenario::loses));
            falseCover = null;
            solveOnce(effort, gap);
        }
        return best;
    }

    private void solveOnce(int effort, double gap) {
        if (effort == Effort.PLAIN && scenario.hasServiceCost()) {
            best = ReverseDelete.plain(scenario, prices);
            return;
        }
        ScenarioLp lp = scenario.lp();
        boolean bounded = effort >= Effort.BOUNDED || fixed != null;
        ScenarioLp.Solution root = solveRoot(lp, bounded, gap);
        root = effort > Effort.BOUNDED ? lp.strengthened(root, STRENGTHENING_ROUNDS) : root;
        if (root.outcome() == Outcome.INFEASIBLE) {
            best = impossible();
            return;
        }
        if (root.isOptimal()) {
            best = bounded ? best.atLeast(root.bound()).withLoads(lp.loads(root)) : best;
            if (fixed == null) {
                askOracleNear(root.point());
            }
            HelperSearch search = new HelperSearch(scenario, prices, root, effort, gap);
            boolean isSearched = !best.isWithin(gap) && searchFromRounding(root, search);
            if (!best.isWithin(gap) && !isSearched) {
                dive(lp, root);
                if (best.exists() && !best.isWithin(gap)) {
                    search.from(pointOf(best), found -> offer(found, found));
                }
            }
            if (effort > Effort.BOUNDED && !best.isWithin(gap)) {
                branch(lp, root, effort == Effort.EXACT ? NODES_BEFORE_BACKEND : effort, gap);
            }
        }
        if (!best.exists() && scenario.hasServiceCost()) {
            keep(ReverseDelete.prune(scenario, prices, Subproblem.obtainable(prices), prices));
        }
        if (!best.isImpossible() && (!best.exists() || (effort == Effort.EXACT && !best.isWithin(gap)))) {
            solveWhole(lp, effort == Effort.EXACT ? gap : 1);
        }
        if (!best.exists() && !best.isImpossible() && !scenario.deadline().expired()) {
            throw lp.failure();
        }
    }

    /** A cover whose values passed the rows may have used a tolerance that the solver does not allow. */
    private Recourse impossible() {
        if (best.exists() && scenario.isRowProblem()) {
            return best;
        }
        if (best.exists() || scenario.hasServiceCost()) {
            throw scenario.mistake("the rows have no solution, although what is for sale covers it");
        }
        return Recourse.IMPOSSIBLE;
    }

    private double[] withTokenPrices() {
        double cheapest = Arrays.stream(prices).filter(price -> price > 0).min().orElse(Element.NOT_FOR_SALE);
        double token = cheapest < Element.NOT_FOR_SALE ? TOKEN_PRICE * cheapest : 0;
        return Arrays.stream(prices).map(price -> price == 0 ? token : price).toArray();
    }

    /** An oracle that missed the optimum often finds it once each price is cut by the share that the LP holds. */
    private void askOracleNear(double[] point) {
        if (best.exists()) {
            double[] discounted = prices.clone();
            for (int element = 0; element < prices.length; element++) {
                discounted[element] *= prices[element] < Element.NOT_FOR_SALE ? Math.max(0, 1 - point[element]) : 1;
            }
            Recourse found = scenario.coverByOracle(discounted, Effort.QUICK);
            if (found.exists()) {
                offer(found.elements(), found.values());
            }
        }
    }

    /** Where only helpers are fractional, and whole ones settle the rest, a local search is quicker than a dive. */
    private boolean searchFromRounding(ScenarioLp.Solution root, HelperSearch search) {
        int[] open = fractional(root.point());
        if (open.length == 0 || open[0] < prices.length) {
            return false;
        }
        return search.fromRounding(
                        element -> fixed != null
                                ? fixed.amounts()[element]
                                : isHeld(element, root.point()[element]) ? 1 : 0,
                        found -> offer(found, found))
                && best.exists();
    }

    private boolean isHeld(int element, double amount) {
        return amount > (prices[element] == 0 ? 0 : 0.5);
    }

    /** Rounds the columns that are nearest to whole, a few at a time, and solves again, until all are whole. */
    private void dive(ScenarioLp lp, ScenarioLp.Solution root) {
        ScenarioLp.Solution solution = root;
        while (solution.isOptimal()) {
            double[] point = solution.point();
            int[] open = fractional(point);
            if (open.length == 0) {
                offer(point, root.point());
                return;
            }
            int[] order = Ranking.ascending(Arrays.stream(open)
                    .mapToDouble(column -> distanceToRound(column, point))
                    .toArray());
            int first = open[order[0]];
            double least = lp.lower(first);
            double most = lp.upper(first);
            // Holding more never hurts, so any number of elements can be rounded up at once; helpers go one by one.
            int count = first < prices.length ? 1 + open.length / 8 : 1;
            for (int rank = 0; rank < count && (rank == 0 || open[order[rank]] < prices.length); rank++) {
                int column = open[order[rank]];
                lp.limit(column, rounded(column, point), rounded(column, point));
            }
            ScenarioLp.Solution next = lp.solve(SEPARATION_ROUNDS, best.cost(), 0);
            boolean jumped = first >= prices.length
                    && next.isOptimal()
                    && next.bound() > solution.bound() + JUMP * Math.abs(solution.bound());
            solution = jumped || next.outcome() == Outcome.INFEASIBLE
                    ? otherWay(lp, first, point, least, most, next)
                    : next;
            if (solution.isOptimal() && solution.bound() >= best.cost()) {
                return;
            }
        }
    }

    /** Sends a column the other way than it was rounded, within its earlier limits, and keeps the better of the two. */
    private ScenarioLp.Solution otherWay(
            ScenarioLp lp, int column, double[] point, double least, double most, ScenarioLp.Solution tried) {
        double rounded = rounded(column, point);
        boolean wentUp = rounded > point[column];
        lp.limit(column, wentUp ? least : Math.ceil(point[column]), wentUp ? Math.floor(point[column]) : most);
        ScenarioLp.Solution other = lp.solve(SEPARATION_ROUNDS, best.cost(), 0);
        if (!tried.isOptimal() || (other.isOptimal() && other.bound() < tried.bound())) {
            return other;
        }
        lp.limit(column, rounded, rounded);
        return tried;
    }

    private double rounded(int column, double[] point) {
        return column < prices.length ? 1 : Math.rint(point[column]);
    }

    /** Elements come before helpers, whose best values follow from them. */
    private double distanceToRound(int column, double[] point) {
        return Math.abs(rounded(column, point) - point[column]) + (column < prices.length ? 0 : 1);
    }

    /** Returns the columns that must be whole and are not. Any amount of a free element counts as all of it. */
    private int[] fractional(double[] point) {
        List<Formulation.Helper> helpers = scenario.rows().formulation().helpers();
        return IntStream.range(0, point.length)
                .filter(column -> Math.abs(point[column] - Math.rint(point[column])) > Tolerances.INTEGRALITY / 10)
                .filter(column -> column < prices.length
                        ? prices[column] > 0
                        : helpers.get(column - prices.length).integer())
                .toArray();
    }

    private void branch(ScenarioLp lp, ScenarioLp.Solution root, int nodes, double gap) {
        PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
        freeColumns(lp);
        double closed = split(lp, null, root, open);
        for (int solved = 0; solved < nodes && !open.isEmpty(); solved++) {
            if (open.element().bound() >= sufficient(gap)) {
                break;
            }
            Node node = open.remove();
            freeColumns(lp);
            for (Node limit = node; limit != null; limit = limit.parent()) {
                int column = limit.column();
                lp.limit(column, Math.max(lp.lower(column), limit.lower()), Math.min(lp.upper(column), limit.upper()));
            }
            ScenarioLp.Solution solution = lp.solve(SEPARATION_ROUNDS, sufficient(gap), 0);
            if (solution.isOptimal()) {
                closed = Math.min(closed, split(lp, node, solution, open));
            } else if (solution.outcome() != Outcome.INFEASIBLE) {
                closed = Math.min(closed, node.bound());
            }
        }
        double bound = Math.min(closed, open.isEmpty() ? closed : open.element().bound());
        best = bound == Double.POSITIVE_INFINITY ? impossible() : best.atLeast(bound);
    }

    /** Adds a node's children and returns infinity, or returns its bound if it is a leaf. */
    private double split(ScenarioLp lp, @Nullable Node node, ScenarioLp.Solution solution, PriorityQueue<Node> open) {
        double[] point = solution.point();
        double bound = Math.max(solution.bound(), node == null ? best.lowerBound() : node.bound());
        int[] candidates = fractional(point);
        if (candidates.length == 0) {
            if (bound < best.cost()) {
                offer(point, point);
            }
            return bound;
        }
        double[] merit = Arrays.stream(candidates)
                .mapToDouble(column -> Math.abs(point[column] - Math.rint(point[column]))
                        * (column < prices.length ? prices[column] : Double.MIN_NORMAL))
                .toArray();
        int column = candidates[Ranking.descending(merit)[0]];
        open.add(new Node(node, column, Math.ceil(point[column]), lp.upper(column), bound));
        open.add(new Node(node, column, lp.lower(column), Math.floor(point[column]), bound));
        return Double.POSITIVE_INFINITY;
    }

    /** The solver's bound has absolute tolerances, so one from a model scaled by a far dearer cover is not taken. */
    private void solveWhole(ScenarioLp lp, double gap) {
        double size = Double.POSITIVE_INFINITY;
        do {
            boolean scaled = best.exists();
            size = scaled ? sizeOf(best) : Math.abs(best.lowerBound());
            freeColumns(lp);
            Formulation rows = scenario.rows().formulation();
            boolean hasPoint =
                    scaled && best.packed().length() == rows.helpers().size();
            LpSolution whole = lp.solveWhole(size, gap, hasPoint ? pointOf(best) : Recourse.EMPTY);
            if (whole.outcome() == Outcome.INFEASIBLE && !scaled) {
                best = impossible();
                return;
            }
            if (whole.hasValues()) {
                offer(whole.values(), whole.values());
            }
            if (!scaled) {
                size = Double.POSITIVE_INFINITY;
            } else if (sizeOf(best) >= size / 2) {
                best = best.atLeast(whole.bound());
            }
        } while (gap < 1
                && sizeOf(best) < size / 2
                && !best.isWithin(gap)
                && !scenario.deadline().expired());
    }

    /** Returns the sum of the sizes of a cover's terms, which may cancel in its cost. */
    private double sizeOf(Recourse cover) {
        List<Formulation.Helper> helpers = scenario.rows().formulation().helpers();
        double[] values = cover.values();
        return cover.cost()
                - 2
                        * IntStream.range(0, values.length)
                                .mapToDouble(helper ->
                                        Math.min(0, helpers.get(helper).cost() * values[helper]))
                                .sum();
    }

    private double[] pointOf(Recourse cover) {
        return scenario.rows()
                .formulation()
                .point(fixed == null ? Amounts.of(cover.elements()) : Amounts.of(fixed.amounts()), cover.values());
    }

    /** Takes a point with whole columns, and prunes first what a guiding point holds least of. */
    private void offer(double[] point, double[] guide) {
        if (fixed != null) {
            keep(fixed.recourse(point));
            return;
        }
        BitSet held = new BitSet();
        boolean asGuided = true;
        for (int element = 0; element < prices.length; element++) {
            held.set(element, isHeld(element, point[element]));
            asGuided &= prices[element] == 0 || Math.abs(point[element] - guide[element]) < 0.01;
        }
        if (!scenario.hasServiceCost()) {
            offer(held, scenario.rows().formulation().helperValues(point));
        } else if (asGuided) {
            offer(held, Recourse.EMPTY);
        } else {
            double[] reluctance = new double[prices.length];
            held.stream().forEach(element -> reluctance[element] = prices[element] * (1.01 - guide[element]));
            keep(ReverseDelete.prune(scenario, prices, held, reluctance));
        }
    }

    private void offer(BitSet held, double[] values) {
        double service = scenario.serviceCost(Amounts.of(held), values);
        falseCover = service == Double.POSITIVE_INFINITY && scenario.hasServiceCost() ? held : falseCover;
        keep(Recourse.of(held, values, Subproblem.priceOf(held, prices) + service));
    }

    private void keep(Recourse found) {
        best = best.merge(found);
    }
}
