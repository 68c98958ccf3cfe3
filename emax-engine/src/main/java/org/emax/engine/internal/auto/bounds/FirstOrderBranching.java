package org.emax.engine.internal.auto.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.engine.internal.auto.primaldual.PrimalDual;
import org.emax.engine.internal.auto.primaldual.SharedRelaxation;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.ExactRecourse;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.auto.tree.NodeBounder;
import org.emax.engine.internal.auto.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Tree} bounded by {@link PrimalDual}. A child goes on from a copy of its parent's point, so a node takes about
 * a hundred passes over the rows where Benders cuts would take many rounds.
 */
public final class FirstOrderBranching implements Step {
    private static final int STEPS_PER_EPOCH = 30;
    private static final int MOST_EPOCHS_PER_NODE = 4;

    /** A node is split once its bound has come this close to its estimate, as a share of the way to the cutoff. */
    private static final double ACCURACY = 0.4;

    /** Parents' points are kept while they take no more work for one step than this together, about 400 MB. */
    private static final double MOST_KEPT = 8e7;

    /** A point with no amount further than this from a whole number is taken for a plan's. */
    private static final double NEARLY_WHOLE = 0.02;

    /** Settling a first stage covers every scenario in one turn, so it may take this share of the run's work so far. */
    private static final double MOST_SETTLING = 0.25;

    private final Search search;
    private final SharedRelaxation relaxation;
    private final Set<BitSet> settled = new HashSet<>();
    private @Nullable Tree tree;
    private double bound;
    private long forks;
    private int kept;
    private boolean isStaged;

    public FirstOrderBranching(Search search, SharedRelaxation relaxation) {
        this.search = search;
        this.relaxation = relaxation;
    }

    @Override
    public double entryWork() {
        return 2 * STEPS_PER_EPOCH * MOST_EPOCHS_PER_NODE * PrimalDual.stepWork(search);
    }

    /** Its first nodes gain little, and no other tree has the staged rows. */
    @Override
    public boolean keepsPace() {
        return isStaged
                && !BoundHistory.isClose(bound, search.bestCost())
                && search.bestCost() - bound
                        <= 2 * (search.bestCost() - search.run().lowerBound());
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(bound);
    }

    @Override
    public Outcome advance() {
        if (tree == null) {
            Optional<PrimalDual> root = relaxation.ifConverged();
            if (root.isEmpty()) {
                return relaxation.declines() ? Outcome.FINISHED : Outcome.WAITING;
            }
            // The root's point keeps one user for good, as it is not this step's to close.
            Box box = search.box().withIndicators(root.get().columns().length - search.costs().length);
            isStaged = box.size() > search.costs().length;
            tree = new Tree(search, box, new Bounder(new SharedPoint(root.get())));
        }
        tree.advance();
        bound = Math.max(bound, tree.bound());
        search.run().raiseBound(bound);
        return tree.canRise() ? Outcome.MORE : Outcome.FINISHED;
    }

    @Override
    public void close() {
        if (tree != null) {
            tree.close();
        }
    }

    /** A point that is closed when its last user leaves. */
    private final class SharedPoint {
        final PrimalDual point;
        int users = 1;

        SharedPoint(PrimalDual point) {
            this.point = point;
            kept++;
        }

        void release() {
            if (--users == 0) {
                point.close();
                kept--;
            }
        }
    }

    private final class Bounder implements NodeBounder {
        private final SharedPoint start;
        private @Nullable SharedPoint own;

        Bounder(SharedPoint start) {
            this.start = start;
            start.users++;
        }

        @Override
        public Round round(Box box, double known, double cutoff) {
            own = own != null ? own : new SharedPoint(start.point.fork("node " + ++forks));
            PrimalDual point = own.point;
            IntStream.range(0, box.size())
                    .filter(column -> !box.isOpen(column))
                    .forEach(column -> point.fix(column, box.lower(column) == 1));
            Round best = null;
            for (int epoch = 0; best == null || (epoch < MOST_EPOCHS_PER_NODE && best.bound() < cutoff); epoch++) {
                double proven = point.advance(STEPS_PER_EPOCH, epoch % 2 == 1).bound();
                best = best != null && best.bound() > proven
                        ? best
                        : new Round(proven, point.columns(), point.reducedCosts(), false);
                double reached = Math.max(known, best.bound());
                if (epoch > 0 && point.estimate() - reached < ACCURACY * (cutoff - reached)) {
                    break;
                }
            }
            return new Round(best.bound(), point.columns(), best.reducedCosts(), false);
        }

        @Override
        public void lookForPlans(Box box, Round latest) {
            if (latest.bound() >= search.run().sufficientBound()) {
                return;
            }
            search.guideBy(Arrays.copyOf(latest.amounts(), search.costs().length));
            BitSet whole = search.round(latest.amounts(), 0.5);
            if (own != null && box.fractional(latest.amounts(), NEARLY_WHOLE).length == 0 && settled.add(whole)) {
                if (search.evaluator().work() <= MOST_SETTLING * search.work()) {
                    ExactRecourse.settle(search, Amounts.of(whole));
                } else {
                    own.point.offerRounded(whole);
                }
            }
        }

        @Override
        public boolean tighten(Box box, Round last) {
            return false;
        }

        @Override
        public NodeBounder child() {
            return new Bounder(own != null && kept * PrimalDual.stepWork(search) <= MOST_KEPT ? own : start);
        }

        @Override
        public void close() {
            start.release();
            if (own != null) {
                own.release();
            }
        }
    }
}
