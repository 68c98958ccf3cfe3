package org.emax.engine.internal.auto.tree;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.emax.api.Amounts;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.ExactRecourse;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the whole amounts of the first stage. The node with the least bound goes first. A node is a box,
 * which a {@link NodeBounder} works on a round at a time. Once a box holds one first stage, its scenarios are solved
 * exactly, so the search ends in a proof.
 */
public final class Tree implements AutoCloseable {

    /** A node makes way for one whose bound is lower by this share of its own way to the cutoff. */
    private static final double OVERTAKEN = 0.1;

    /** A gap of this share of the costs at a whole solution is more than tolerances explain. */
    private static final double UNEXPLAINED = 1e-5;

    /** An amount this near a whole number is branched on last. */
    private static final double NEARLY_WHOLE = 0.02;

    private final Search search;
    private final Run run;
    private final Box root;

    private final PseudoCosts pseudoCosts;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Node.BEST_FIRST);
    private @Nullable Node node;
    private Box box;
    private double boundOnEntry;
    private long nodes;

    /** The least bound of all that has been discarded. */
    private double discarded = Double.POSITIVE_INFINITY;

    public Tree(Search search, Box root, NodeBounder bounder) {
        this.search = search;
        this.run = search.run();
        this.root = root;
        this.box = root.copy();

        this.pseudoCosts = new PseudoCosts(search.costs(), root.size());

        this.node = new Node(bounder);
    }

    /** Returns a bound on every plan in the box: infinite if there is none. */
    public double bound() {
        return Math.min(discarded, waitingBound());
    }

    private double waitingBound() {
        return Math.min(
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound,
                node == null ? Double.POSITIVE_INFINITY : node.bound);
    }

    /** Returns whether some node holds the bound down that more work could raise. */
    public boolean canRise() {
        return waitingBound() < discarded;
    }

    /** Returns whether the root has been split. */
    public boolean hasBranched() {
        return nodes > 0;
    }

    /** Does one round at the current node, and returns whether any node is left. */
    public boolean advance() {
        Node current = node;

        if (current != null && !process(current)) {
            node = open.poll();
            if (node != null) {
                box = node.within(root);
                boundOnEntry = node.bound;
            }
        }
        return node != null;
    }

    /** Works on a node, and returns whether it needs more; otherwise it is discarded, postponed or split. */
    private boolean process(Node current) {
        if (search.traits().isCovering()
                && !run.domain().keepsBudgets(box.least().support())) {
            return discard(current, Double.POSITIVE_INFINITY);
        }
        if (current.bound >= run.sufficientBound()) {
            return discard(current, current.bound);
        }
        if (box.isPoint()) {
            return settle(current, box.least());
        }
        NodeBounder.Round round = current.bounder.round(box, current.bound, run.sufficientBound());
        current.bound = Math.max(current.bound, round.bound());
        if (run.deadline().expired()) {
            return true;
        }
        if (current.bound < run.sufficientBound() && isOvertaken(current)) {
            return postpone(current);
        }
        if (round.bound() < Double.POSITIVE_INFINITY) {
            current.bounder.lookForPlans(box, round);
        }
        if (current.bound < run.sufficientBound() && (round.hasMore() || current.bounder.tighten(box, round))) {
            return true;
        }
        pseudoCosts.learn(current.branch, current.bound - boundOnEntry);
        boolean isClosed = current.bound >= run.sufficientBound() || !branchingHelps(round);
        return isClosed ? discard(current, current.bound) : branch(current, round);
    }

    /** At a whole solution, branching serves only to reach single first stages, whose second stages are then solved exactly. */
    private boolean branchingHelps(NodeBounder.Round round) {
        // A big-M row makes much of an amount that is whole within every tolerance, and only branching mends that.
        if (search.traits().hasLinearRecourse()
                && box.branchable().length > 0
                && round.bound() < run.sufficientBound() - UNEXPLAINED * run.scale()) {
            return true;
        }
        boolean isRelaxationExact = search.traits().hasLinearRecourse() && round.bound() > Double.NEGATIVE_INFINITY;
        return !box.isWhole(round.amounts())
                || (!isRelaxationExact
                        && Arrays.stream(search.free())
                                .allMatch(element -> !box.isOpen(element)
                                        || run.domain().range(element).whole()));
    }

    /** Where covers take a solver, they wait for the node with the least bound, whose plan may rule out all the others. */
    private boolean isOvertaken(Node current) {
        return !search.evaluator().isQuick()
                && !open.isEmpty()
                && open.element().bound < current.bound - OVERTAKEN * (run.sufficientBound() - current.bound);
    }

    private boolean postpone(Node current) {
        NodeBounder fresh = current.bounder.child();
        current.bounder.close();
        current.bounder = fresh;
        open.add(current);
        return false;
    }

    private boolean discard(Node current, double bound) {
        discarded = Math.min(discarded, bound);
        current.bounder.close();
        return false;
    }

    private boolean settle(Node current, Amounts firstStage) {
        if (!run.domain().admits(firstStage)) {
            return discard(current, Double.POSITIVE_INFINITY);
        }

        current.bound = Math.max(current.bound, search.evaluator().relaxedCost(firstStage, run.sufficientBound()));
        if (current.bound >= run.sufficientBound()) {
            return discard(current, current.bound);
        }
        return isOvertaken(current)
                ? postpone(current)
                : discard(current, Math.max(current.bound, ExactRecourse.settle(search, firstStage)));
    }

    private boolean branch(Node current, NodeBounder.Round round) {
        discarded = Math.min(discarded, current.fixByReducedCost(box, round, run.sufficientBound()));
        double[] amounts = box.project(round.amounts());
        int[] candidates = Stream.of(
                        box.fractional(amounts, NEARLY_WHOLE),
                        box.fractional(amounts, Tolerances.INTEGRALITY),
                        box.fractional(amounts, 0),
                        box.branchable())
                .filter(some -> some.length > 0)
                .findFirst()
                .orElse(null);
        if (candidates == null) {
            return true;
        }
        int element = pseudoCosts.choose(search.hiddenFirst(candidates), amounts);
        double most = Math.min(Math.floor(amounts[element] + Tolerances.INTEGRALITY), box.upper(element) - 1);
        double fraction = amounts[element] - most;
        // Of two children with one bound the later goes first.
        boolean isUpFirst = search.traits().isCovering() || fraction >= 0.5;
        for (boolean isUp : new boolean[] {!isUpFirst, isUpFirst}) {
            open.add(current.child(new Node.Branch(element, isUp, isUp ? 1 - fraction : fraction), most, ++nodes));
        }
        return discard(current, Double.POSITIVE_INFINITY);
    }

    @Override
    public void close() {
        Stream.concat(Stream.ofNullable(node), open.stream()).forEach(waiting -> waiting.bounder.close());
        node = null;
        open.clear();
    }
}
