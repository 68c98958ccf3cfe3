package org.emax.core.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.emax.api.search.SearchStep;
import org.emax.core.internal.solve.Coverage;
import org.emax.core.internal.solve.Run;

/**
 * Best-first branching on the first stage, bounded by {@link CuttingPlanes}. Where the master buys whole elements, the
 * scenarios are solved exactly and their optima become cuts, so the search ends in a proof.
 */
final class BranchAndBound implements SearchStep {
    private final Search search;
    private final Run run;
    private final Coverage coverage;
    private final ScenarioCuts cuts;
    private final PseudoCosts pseudoCosts;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.bound).thenComparingLong(node -> -node.number));
    private final Set<BitSet> settled = new HashSet<>();
    private Master master;
    private Node node;
    private CuttingPlanes planes;
    private double boundOnEntry;
    private long nodes;

    /** The least bound of all that has been discarded. */
    private double discarded = Double.POSITIVE_INFINITY;

    BranchAndBound(Search search) {
        this.search = search;
        this.run = search.run();
        this.coverage = new Coverage(run.problem());
        this.cuts = new ScenarioCuts(search);
        this.pseudoCosts = new PseudoCosts(search.costs());
        this.master = new Master(search);
        this.node = new Node(search.required(), new BitSet(), 0, firstCentre(search), 0);
        this.planes = new CuttingPlanes(search, master, cuts, node);
    }

    /** Cuts are strongest at a point that buys a little of everything. */
    private static double[] firstCentre(Search search) {
        double[] guide = search.fractionalFirstStage()
                .orElseGet(() -> search.amounts(search.bestPlan().firstStage()));
        double mean = Arrays.stream(search.free())
                .mapToDouble(element -> guide[element])
                .average()
                .orElse(0);
        double spread = search.fractionalFirstStage().isPresent() ? 0 : 0.5;
        double[] centre = search.amounts(search.required());
        Arrays.stream(search.free())
                .forEach(element -> centre[element] = (1 - spread) * guide[element] + spread * mean);
        return centre;
    }

    @Override
    public boolean advance() {
        boolean stays = process();
        double waiting = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound;
        double least = Math.min(Math.min(discarded, waiting), stays ? node.bound : Double.POSITIVE_INFINITY);
        run.raiseBound(Math.min(least, search.bestCost()));
        if (!stays) {
            if (open.isEmpty()) {
                return false;
            }
            node = open.remove();
            boundOnEntry = node.bound;
            planes = new CuttingPlanes(search, master, cuts, node);
        }
        if (search.bestCost() < master.scale() / 10 && !run.isDone()) {
            master.close();
            master = new Master(search);
            planes = new CuttingPlanes(search, master, cuts, node);
        }
        return true;
    }

    /** Works on the current node, and returns whether it needs more; otherwise it is discarded or split. */
    private boolean process() {
        if (!run.domain().admits(node.bought)) {
            return false;
        }
        if (Arrays.stream(search.free()).noneMatch(node::isOpen)) {
            return settleLeaf();
        }
        boolean more = planes.round();
        if (run.deadline().expired()) {
            return true;
        }
        Optional<Master.Solution> solution = planes.solution();
        solution.ifPresent(this::lookForPlans);
        if (node.bound >= run.sufficientBound()) {
            pseudoCosts.learn(node, node.bound - boundOnEntry);
            return discard(node.bound);
        }
        if (more || solution.map(this::tighten).orElse(false)) {
            return true;
        }
        pseudoCosts.learn(node, node.bound - boundOnEntry);
        solution.ifPresent(this::fixByReducedCost);
        return branch(solution.map(Master.Solution::amounts).orElse(node.centre));
    }

    private boolean discard(double bound) {
        discarded = Math.min(discarded, bound);
        return false;
    }

    private boolean settleLeaf() {
        Optional<ExactRecourse> exact = ExactRecourse.of(search, node.bought);
        if (exact.isEmpty()) {
            return run.deadline().expired();
        }
        if (search.free().length == 0) {
            settleOnlyLeaf(exact.get());
        } else {
            exact.get().settle();
        }
        return discard(Math.max(node.bound, exact.get().bound()));
    }

    /** With no first stage to choose, this one's bound is the run's, and is recorded before the slow work starts. */
    private void settleOnlyLeaf(ExactRecourse exact) {
        run.raiseBound(exact.bound());
        exact.settle();
        run.raiseBound(exact.bound());
        exact.settleAll();
    }

    private void lookForPlans(Master.Solution solution) {
        if (node.branched < 0) {
            search.guideBy(node.centre);
            search.offer(search.round(node.centre, 0.5));
        }
        search.offer(search.round(solution.amounts(), 0.5));
    }

    /** Adds what the relaxed scenarios cannot show: that a first stage strands one, or costs it more in whole elements. */
    private boolean tighten(Master.Solution solution) {
        BitSet support = search.round(solution.amounts(), 1e-6);
        boolean whole = CuttingPlanes.isWhole(solution.amounts());
        if (!whole || !run.domain().admits(support) || !settled.add(support)) {
            return false;
        }
        Optional<ExactRecourse> exact = ExactRecourse.of(search, support);
        exact.ifPresent(recourse -> {
            recourse.settle();
            recourse.addCuts();
        });
        for (int scenario = 0; exact.isEmpty() && scenario < run.risk().size() && !run.isDone(); scenario++) {
            if (!coverage.canComplete(scenario, support)) {
                master.requireOneOf(coverage.missingOneOf(scenario, support, search.allowed()));
            }
        }
        return true;
    }

    private void fixByReducedCost(Master.Solution solution) {
        for (int element : search.free()) {
            double reducedCost = solution.reducedCosts()[element];
            double otherwise = solution.bound() + Math.abs(reducedCost);
            if (node.isOpen(element) && otherwise >= run.sufficientBound()) {
                (reducedCost > 0 ? node.barred : node.bought).set(element);
                discard(otherwise);
            }
        }
    }

    private boolean branch(double[] amounts) {
        Optional<Integer> chosen = Arrays.stream(search.free())
                .filter(node::isOpen)
                .boxed()
                .max(Comparator.comparingDouble(element -> pseudoCosts.score(element, amounts[element])));
        chosen.ifPresent(element -> {
            open.add(node.child(element, false, amounts[element], ++nodes));
            open.add(node.child(element, true, amounts[element], ++nodes));
        });
        return chosen.isEmpty();
    }

    @Override
    public void close() {
        try (cuts) {
            master.close();
        }
    }
}
