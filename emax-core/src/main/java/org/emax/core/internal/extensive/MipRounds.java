package org.emax.core.internal.extensive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.core.internal.Tolerances;
import org.emax.core.internal.solve.Completion;
import org.emax.core.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/** Solves one built model again and again, tightening it after each solve that leaves the gap open. */
final class MipRounds {
    private static final double FINEST_GAP = Tolerances.PROOF_GAP / 5;
    private static final int MOST_FAILURES = 2;

    private final Run run;
    private final LpModel model;
    private final ExtensiveForm form;
    private final Units units;
    private final Completion completion;
    private @Nullable ExactCuts cuts;
    private double gap;

    MipRounds(Run run, LpModel model, ExtensiveForm form, Units units) {
        this.run = run;
        this.model = model;
        this.form = form;
        this.units = units;
        this.completion = new Completion(run);
        this.gap = Math.max(
                FINEST_GAP, run.targetGap() - Tolerances.PROOF_GAP - (hasChords() ? Truncation.CHORD_ERROR : 0));
    }

    /** Passes plans and bounds to the run, and returns true if the model has no more to give. */
    boolean exhaust() {
        if (hasChords() && run.targetGap() < 2 * Truncation.CHORD_ERROR) {
            gap = Math.max(gap, run.targetGap() - Tolerances.PROOF_GAP);
            cuts();
        }
        int failures = 0;
        while (!run.isDone() && units.resolves(run.best().cost())) {
            Deadline deadline = shortlyBefore(run.deadline());
            LpSolution solution = model.solveMip(options(), deadline);
            if (solution.hasValues()) {
                planAt(solution.values()).ifPresent(run::offer);
            }
            if (solution.isOptimal() || solution.outcome() == LpSolution.Outcome.STOPPED) {
                run.raiseBound(units.provenBound(solution.bound()));
            }
            if (solution.isOptimal()) {
                if (!run.isDone() && !tighten(solution.values())) {
                    return true;
                }
            } else if (!deadline.expired() && ++failures > MOST_FAILURES) {
                run.note("Backend '" + run.backend().name() + "' failed on the extensive form, so the gap stays open;"
                        + " try another backend, or the auto method.");
                return false;
            }
        }
        return false;
    }

    private boolean hasChords() {
        return run.risk().objective().kind() == Objective.Kind.EMAX
                && !form.riskRows().isLinear();
    }

    private ExactCuts cuts() {
        if (cuts == null) {
            cuts = new ExactCuts(model, run.risk(), form.riskRows());
        }
        return cuts;
    }

    private MipOptions options() {
        MipOptions options = MipOptions.toGap(gap);
        return form.hasLazyRows() || (cuts != null && Boolean.getBoolean("lazycuts"))
                ? options.withLazyRows(this::violatedRows)
                : options;
    }

    private List<Row> violatedRows(double[] point) {
        List<Row> violated = new ArrayList<>();
        if (form.hasLazyRows()) {
            run.workers()
                    .map(run.risk().size(), scenario -> form.block(scenario).violatedRows(point))
                    .forEach(violated::addAll);
        }
        if (cuts != null && Boolean.getBoolean("lazycuts")) {
            violated.addAll(cuts.violatedRows(point));
        }
        return violated;
    }

    /** Returns whether another solve can now prove more than the one that ended at this point. */
    private boolean tighten(double[] point) {
        BitSet firstStage = form.firstStage(point);
        if (!run.domain().budgets().stream().allMatch(budget -> budget.admits(firstStage))) {
            // The solver's tolerance let it overspend by a hair, and so would any first stage that holds this one.
            model.addRow(Row.sum(firstStage.stream().toArray()).atMost(firstStage.cardinality() - 1.0));
            return true;
        }
        if (!form.riskRows().isLinear() && cuts().addAt(point)) {
            return true;
        }
        boolean canNarrow = gap > FINEST_GAP;
        gap = Math.max(FINEST_GAP, gap / 4);
        return canNarrow;
    }

    /** Returns the plan at a point, with a quick second stage wherever that beats the solver's. */
    private Optional<Plan> planAt(double[] point) {
        BitSet firstStage = form.firstStage(point);
        if (!run.domain().admits(firstStage)) {
            return Optional.empty();
        }
        CoveringProblem problem = run.problem();
        Plan found = Plan.of(
                firstStage,
                run.workers()
                        .map(run.risk().size(), scenario -> form.block(scenario).secondStage(point)));
        double[] costs = found.scenarioCosts(problem);
        List<BitSet> secondStages = run.workers().map(costs.length, scenario -> {
            if (costs[scenario] == Double.POSITIVE_INFINITY) {
                run.note("The rows of problem '" + problem.kind() + "' let a solver leave a scenario uncovered, so the"
                        + " gap may stay open.");
            } else if (run.deadline().expired()) {
                return found.secondStage(scenario);
            }
            return completion
                    .cover(scenario, firstStage, false)
                    .filter(cover -> cover.cost() < costs[scenario])
                    .map(cover -> cover.elements())
                    .orElse(found.secondStage(scenario));
        });
        Plan plan = Plan.of(firstStage, secondStages);
        return Double.isFinite(run.risk().value(plan.scenarioCosts(problem))) ? Optional.of(plan) : Optional.empty();
    }

    /** A solver that overruns the run's deadline loses all it found, so it is asked to stop a little earlier. */
    private static Deadline shortlyBefore(Deadline deadline) {
        double remaining = deadline.remainingSeconds();
        if (remaining < 1 || remaining > 1e9) {
            return deadline;
        }
        double seconds = remaining - Math.min(2, 0.04 * remaining);
        return Deadline.after(Duration.ofNanos((long) (seconds * 1e9))).orWhen(deadline::expired);
    }
}
