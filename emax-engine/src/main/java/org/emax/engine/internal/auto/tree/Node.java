package org.emax.engine.internal.auto.tree;

import java.util.Comparator;
import org.emax.engine.internal.auto.search.Box;
import org.jspecify.annotations.Nullable;

/** A box of first stages that waits in a {@link Tree}, kept as the limits that set it apart from the root. */
final class Node {
    /** The least bound first, and of equal ones the newest. */
    static final Comparator<Node> BEST_FIRST =
            Comparator.<Node>comparingDouble(node -> node.bound).thenComparingLong(node -> -node.number);

    private record Limit(
            int element,
            double least,
            double most,
            @Nullable Limit earlier) {}

    /** How a node came from its parent: an element was pushed up or down by some distance. */
    record Branch(int element, boolean isUp, double distance) {}

    final @Nullable Branch branch;
    private final long number;
    private @Nullable Limit limits;
    NodeBounder bounder;

    /** A lower bound on every plan in the box. */
    double bound;

    /** Creates a root. */
    Node(NodeBounder bounder) {
        this(bounder, null, null, Double.NEGATIVE_INFINITY, 0);
    }

    private Node(NodeBounder bounder, @Nullable Branch branch, @Nullable Limit limits, double bound, long number) {
        this.bounder = bounder;
        this.branch = branch;
        this.limits = limits;
        this.bound = bound;
        this.number = number;
    }

    /** Returns the part in which an element is at most a whole number, or the part in which it is more. */
    Node child(Branch way, double most, long childNumber) {
        Limit limit = way.isUp()
                ? new Limit(way.element(), most + 1, Double.POSITIVE_INFINITY, limits)
                : new Limit(way.element(), Double.NEGATIVE_INFINITY, most, limits);
        return new Node(bounder.child(), way, limit, bound, childNumber);
    }

    Box within(Box root) {
        Box box = root.copy();
        for (Limit limit = limits; limit != null; limit = limit.earlier()) {
            box.limit(limit.element(), limit.least(), limit.most());
        }
        return box;
    }

    /** Leaves out of its box each whole amount that would lift a round's bound to a cutoff, and returns their least bound. */
    double fixByReducedCost(Box box, NodeBounder.Round round, double cutoff) {
        double leftOut = Double.POSITIVE_INFINITY;
        for (int element : box.branchable()) {
            double reduced = round.reducedCosts()[element];
            double steps = Math.max(1, Math.ceil((cutoff - round.bound()) / Math.abs(reduced)));
            double end = reduced > 0 ? box.lower(element) : box.upper(element);
            if (Double.isFinite(steps + end) && steps <= box.upper(element) - box.lower(element)) {
                limits = reduced > 0
                        ? new Limit(element, end, end + steps - 1, limits)
                        : new Limit(element, end - steps + 1, end, limits);
                box.limit(element, limits.least(), limits.most());
                leftOut = Math.min(leftOut, round.bound() + steps * Math.abs(reduced));
            }
        }
        return leftOut;
    }
}
