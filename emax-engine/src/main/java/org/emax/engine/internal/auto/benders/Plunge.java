package org.emax.engine.internal.auto.benders;

import java.util.Arrays;
import java.util.Comparator;
import org.emax.api.Amounts;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.tree.NodeBounder;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan near a fractional point. It rounds a few of the whole amounts at a time, those nearest to the next
 * number up first, and lets the master move the rest. Once all are whole, the continuous ones are fitted to them by
 * further cuts. It works in its tree's master, whose rows are warm.
 */
final class Plunge {
    /** The share of the fractional amounts that one step rounds. */
    private static final double STRIDE = 0.2;

    /** The fitting ends once it has only this share of the run's gap left to gain. */
    private static final double ENOUGH = 0.1;

    private static final int MOST_FITTING_ROUNDS = 12;

    private final BendersTree tree;
    private final Search search;
    private Box box;
    private NodeBounder bounder;
    private double bound = Double.NEGATIVE_INFINITY;
    private int fittingRounds;

    /** The box to go on with if the latest rounding leaves no first stage. */
    private @Nullable Box otherwise;

    Plunge(BendersTree tree, Box box, double[] centre) {
        this.tree = tree;
        this.search = tree.search;
        this.box = box.copy();
        this.bounder = new CuttingPlanes(tree, centre, false);
        round(centre);
    }

    /** Does one round, and returns whether there is more to do. */
    boolean advance() {
        NodeBounder.Round round = bounder.round(box, bound, search.bestCost());
        if (round.bound() >= search.bestCost()) {
            return retreat();
        }
        bound = round.bound();
        if (fittingRounds > 0) {
            bounder.lookForPlans(box, round);
            return round.hasMore()
                    && ++fittingRounds < MOST_FITTING_ROUNDS
                    && search.bestCost() - bound
                            > ENOUGH * (search.bestCost() - search.run().lowerBound());
        }
        if (box.isWhole(round.amounts())) {
            Amounts first = search.domain().nearest(round.amounts());
            Arrays.stream(box.branchable())
                    .forEach(element -> box.limit(element, first.get(element), first.get(element)));
            search.evaluator().offer(first);
            bounder = new CuttingPlanes(tree, search.amounts(first), false);
            otherwise = null;
            fittingRounds = 1;
        } else {
            round(round.amounts());
        }
        return true;
    }

    private boolean retreat() {
        if (otherwise == null) {
            return false;
        }
        box = otherwise;
        otherwise = null;
        return true;
    }

    /** Rounds up what is more than half way there or costs nothing, or else rounds down what has the least way to go. */
    private void round(double[] amounts) {
        int[] byFraction = Arrays.stream(search.hiddenFirst(box.fractional(amounts, Tolerances.INTEGRALITY)))
                .boxed()
                .sorted(Comparator.comparingDouble(element -> Math.floor(amounts[element]) - amounts[element]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (byFraction.length == 0) {
            return;
        }
        Box before = box.copy();
        int most = (int) Math.ceil(STRIDE * byFraction.length);
        boolean isUp = fraction(amounts[byFraction[0]]) >= 0.5 || search.costs()[byFraction[0]] == 0;
        int first = byFraction[isUp ? 0 : byFraction.length - 1];
        if (!isUp) {
            // Otherwise the master would take as little of one element after another.
            Arrays.stream(box.branchable())
                    .filter(element -> fraction(amounts[element]) == 0)
                    .forEach(element -> round(box, element, amounts, false));
        }
        for (int rank = 0; rank < most; rank++) {
            int element = byFraction[isUp ? rank : byFraction.length - 1 - rank];
            if (rank == 0 || isUp == fraction(amounts[element]) >= 0.5) {
                round(box, element, amounts, isUp);
            }
        }
        round(before, first, amounts, !isUp);
        otherwise = before;
    }

    private static double fraction(double amount) {
        return amount - Math.floor(amount);
    }

    private static void round(Box within, int element, double[] amounts, boolean isUp) {
        within.limit(
                element,
                isUp ? Math.ceil(amounts[element]) : Double.NEGATIVE_INFINITY,
                isUp ? Double.POSITIVE_INFINITY : Math.floor(amounts[element]));
    }
}
