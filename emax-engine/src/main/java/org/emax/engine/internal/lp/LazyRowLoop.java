package org.emax.engine.internal.lp;

import java.util.List;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.api.lp.StoredModel;

/**
 * Lazy rows for a backend without them: solve, add the rows that the answer violates, and solve again. Every model on
 * the way is a relaxation, so each bound holds. Rounds on the LP come first, as they find most rows far more cheaply.
 */
final class LazyRowLoop {
    private static final int STALLED_ROUNDS = 30;

    private final GuardedModel relaxation;
    private final Separator separator;
    private final CheckedMip known;
    private final Deadline deadline;
    private double bound = Double.NEGATIVE_INFINITY;
    private long pivots;

    private LazyRowLoop(GuardedModel relaxation, Separator separator, CheckedMip known, Deadline deadline) {
        this.relaxation = relaxation;
        this.separator = separator;
        this.known = known;
        this.deadline = deadline;
    }

    static LpSolution solve(StoredModel model, LpBackend backend, MipOptions options, Deadline deadline) {
        CheckedMip known = new CheckedMip(model, options);

        try (GuardedModel relaxation = new GuardedModel(backend)) {
            Replica.copy(model, relaxation);
            LazyRowLoop loop = new LazyRowLoop(relaxation, options.lazyRows().orElseThrow(), known, deadline);
            loop.cutRoot();
            return loop.branch(options);
        }
    }

    private void cutRoot() {
        int stalled = 0;
        while (stalled < STALLED_ROUNDS) {
            LpSolution root = relaxation.solveLp(deadline);
            if (!root.isOptimal()) {
                return;
            }
            stalled = root.bound() - bound > Point.TOLERANCE * Math.abs(root.bound()) ? 0 : stalled + 1;
            bound = Math.max(bound, root.bound());
            if (!cutOff(root)) {
                known.offer(root.values());
                return;
            }
        }
    }

    private LpSolution branch(MipOptions asked) {
        while (!known.isClosedBy(bound)) {
            LpSolution incumbent = known.answer(Outcome.STOPPED, bound);
            long earlier = pivots;
            // Of a relaxation's solutions, only those that keep the lazy rows are solutions at all.
            MipOptions options = MipOptions.toGap(asked.gap()).withListener((count, proven, solution) -> {
                pivots = earlier + count;
                asked.listener().report(pivots, proven, new double[0]);
            });
            LpSolution round = relaxation.solveMipAsItIs(
                    incumbent.hasValues() ? options.withStart(incumbent.values()) : options, deadline);
            bound = Math.max(bound, round.bound());
            if (round.outcome() == Outcome.INFEASIBLE) {
                return round;
            }
            if (round.outcome() == Outcome.STOPPED) {
                if (round.hasValues()) {
                    known.offer(round.values());
                }
                return conclude(Outcome.STOPPED);
            }
            if (!round.isOptimal()) {
                return LpSolution.without(Outcome.FAILED);
            }
            if (!cutOff(round)) {
                return known.offer(round.values()).isPresent()
                        ? conclude(Outcome.OPTIMAL)
                        : LpSolution.without(Outcome.FAILED);
            }
        }
        return conclude(Outcome.OPTIMAL);
    }

    private boolean cutOff(LpSolution solution) {
        List<Row> rows = Point.violatedRows(solution.values(), separator);
        rows.forEach(relaxation::addRow);
        return !rows.isEmpty();
    }

    private LpSolution conclude(Outcome outcome) {
        return known.admits(bound) ? known.answer(outcome, bound) : LpSolution.without(Outcome.FAILED);
    }
}
