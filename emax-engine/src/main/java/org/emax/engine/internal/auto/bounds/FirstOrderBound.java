package org.emax.engine.internal.auto.bounds;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.emax.engine.internal.auto.primaldual.PrimalDual;
import org.emax.engine.internal.auto.primaldual.SharedRelaxation;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;

/** The linear relaxation's bound by {@link PrimalDual}, until it has converged. Its duals start the stronger bounds. */
public final class FirstOrderBound implements Step {
    private static final int STEPS_TO_A_FAIR_BOUND = 200;
    private static final int STEPS_BEFORE_STAGING = 40;
    private static final int STEPS_OF_WAITING = 800;
    private static final int EPOCHS_BEFORE_ROUNDING = 8;

    /** The lower one buys rival covers together, of which the scenarios then keep the one that is held most. */
    private static final double[] THRESHOLDS = {0.5, 0.15};

    private static final int EPOCHS_BETWEEN_CUTS = 10;

    /** Progress over the last half of the epochs, as a share of the open gap, below which the step ends. */
    private static final double STALL = 0.04;

    /** The duals can settle long before the point does, whose cost is then still this share of a plan's above them. */
    private static final double ASTRAY = 0.05;

    /** Below this gap the plain rows do, whose duals the other bounds can use. */
    private static final double WIDE_GAP = 0.01;

    private final Search search;
    private final SharedRelaxation relaxation;
    private BoundHistory history = new BoundHistory();
    private boolean hasGivenWay;

    public FirstOrderBound(Search search, SharedRelaxation relaxation) {
        this.search = search;
        this.relaxation = relaxation;
    }

    @Override
    public double entryWork() {
        return (relaxation.hasStagedRows() ? STEPS_BEFORE_STAGING : STEPS_TO_A_FAIR_BOUND)
                * PrimalDual.stepWork(search)
                / PrimalDual.reach(search);
    }

    /** No other bound has the staged rows, so this one is worth its turns even while it lags. Its early start is no fair trial. */
    @Override
    public boolean keepsPace() {
        return history.rounds() > 0
                && relaxation.hasStagedRows()
                && (isGapWide() || history.rounds() < EPOCHS_BEFORE_ROUNDING);
    }

    /** The early start is for the staged rows alone. Without a use for them, it waits as on any problem. */
    private boolean isEarlyForNothing() {
        return relaxation.hasStagedRows()
                && !isGapWide()
                && search.work() < STEPS_OF_WAITING * PrimalDual.stepWork(search);
    }

    private boolean isGapWide() {
        return search.hasGapAbove(WIDE_GAP);
    }

    @Override
    public Outcome advance() {
        if (history.rounds() == 0 && isEarlyForNothing()) {
            return Outcome.WAITING;
        }
        double others = search.run().lowerBound();
        if (!hasGivenWay && history.best() < others && BoundHistory.isClose(others, search.bestCost())) {
            hasGivenWay = true;
            return Outcome.WAITING;
        }
        PrimalDual method = relaxation.get().orElse(null);
        if (method == null) {
            return Outcome.FINISHED;
        }
        PrimalDual.Proof proof = method.advance();
        history.record(proof.bound());
        search.run().raiseBound(proof.bound());
        proof.point().ifPresent(this::publish);
        int epochs = history.rounds();
        if (history.best() >= search.run().lowerBound()) {
            search.guideBy(method.amounts());
        }

        boolean done = (isOvertaken(method) || history.hasStalled(search.run().sufficientBound(), STALL))
                && method.estimate() - history.best() <= ASTRAY * search.bestCost();
        if ((done || (epochs >= EPOCHS_BEFORE_ROUNDING && Integer.bitCount(epochs) == 1))) {
            Arrays.stream(THRESHOLDS)
                    .mapToObj(threshold -> search.round(method.amounts(), threshold))
                    .distinct()
                    .forEachOrdered(method::offerRounded);
        }
        boolean stages =
                method.canStage() && isGapWide() && (done || (epochs >= EPOCHS_BEFORE_ROUNDING && isTooWeak(method)));
        if (done || stages || epochs % EPOCHS_BETWEEN_CUTS == EPOCHS_BEFORE_ROUNDING) {
            proof.point().ifPresent(point -> search.addCuts(search.run().allScenarios(), point.cuts()));
        }
        if (stages) {
            relaxation.stage();
            history = new BoundHistory();
            history.record(proof.bound());
            return Outcome.MORE;
        }
        if (done) {
            relaxation.markConverged();
            search.guideBy(method.amounts());
        }
        return done ? Outcome.FINISHED : Outcome.MORE;
    }

    private void publish(Search.DualPoint point) {
        search.offer(point);
        search.run()
                .certificateMaker()
                .ifPresent(maker ->
                        maker.offer(point.bound(), point.weights(), search.run().allScenarios(), point.cuts()));
    }

    /** Where another bound has passed the relaxation's optimum, only branching can catch up, and need not wait for more accuracy. */
    private boolean isOvertaken(PrimalDual method) {
        return !relaxation.hasStagedRows()
                && history.rounds() >= EPOCHS_BEFORE_ROUNDING
                && Math.max(history.best() + history.progress(), method.estimate())
                        < search.run().lowerBound();
    }

    /** Returns whether more of the gap lies beyond the relaxation than between it and the best bound. */
    private boolean isTooWeak(PrimalDual method) {
        return search.run().sufficientBound() - method.estimate()
                > Math.abs(method.estimate() - search.run().lowerBound());
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(history.best());
    }
}
