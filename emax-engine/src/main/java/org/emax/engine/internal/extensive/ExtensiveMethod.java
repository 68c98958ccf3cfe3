package org.emax.engine.internal.extensive;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend.Capability;
import org.emax.api.lp.LpSolution;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.scenario.Effort;
import org.emax.engine.internal.solve.Completion;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.SolveMethod;

/**
 * Solves all scenarios in one mixed-integer model, as a general solver would: the deterministic equivalent of
 * stochastic programming. It is exact, and takes exponential time at worst.
 */
public final class ExtensiveMethod implements SolveMethod {
    /** Beyond this many terms written out, lazy rows are faster, even where each round of them is a new search. */
    private static final long SMALL_MODEL = 3_000;

    /** The same for a backend that also solves each linear program from scratch. */
    private static final long SMALL_COLD_MODEL = 100_000;

    private static final double NO_WEIGHT = 1e-6;

    @Override
    public void solve(Run run) {
        if (!run.isDone()) {
            search(run);
        }
        improveWeightless(run);
    }

    /** The objective does not care what a scenario without weight pays, but whoever meets that scenario does. */
    private static void improveWeightless(Run run) {
        double[] costs = run.best().scenarioCosts();
        double[] weights = run.risk().weights(costs);
        int[] weightless = Arrays.stream(run.allScenarios())
                .filter(scenario -> weights[scenario] <= NO_WEIGHT
                        && costs[scenario] > run.pool().floors()[scenario])
                .toArray();
        if (weightless.length > 0 && !run.deadline().expired()) {
            run.prefer(new Completion(run).improved(weightless, Effort.EXACT));
        }
    }

    private static void search(Run run) {
        double firstScale = run.scale();
        // A solver can search an unbounded model for ever, and for a small one it costs little to ask first.
        boolean asksFirst = run.traits().isSigned() && isSmall(count(run, false, ExtensiveMethod::isSmall));
        if (asksFirst) {
            ExtensiveRelaxation.requireBounded(run, firstScale);
        }

        try (MipRounds rounds = new MipRounds(run, run.backend(), choosesExplicitRows(run))) {
            for (Optional<MipRounds.Solve> solve = rounds.next(true); solve.isPresent(); solve = rounds.next(true)) {
                Deadline deadline = shortlyBefore(run.deadline());
                LpSolution answer = solve.get().run((pivots, bound, solution) -> {}, deadline);
                if (answer.outcome() == LpSolution.Outcome.STOPPED && deadline.expired()) {
                    rounds.take(answer.bound(), answer.values());
                } else if (!rounds.end(answer)) {
                    if (!asksFirst) {
                        ExtensiveRelaxation.requireBounded(run, firstScale);
                    }
                    run.note("Backend '" + run.backend().name()
                            + "' failed on the extensive form, so the gap stays open;"
                            + " try another backend, or the auto method.");
                }
            }
        }
    }

    /** A solver that overruns the run's deadline loses all it found, so it is asked to stop a little earlier. */
    private static Deadline shortlyBefore(Deadline deadline) {
        double remaining = deadline.remainingSeconds();
        if (remaining < 2 || remaining > 1e9) {
            return deadline;
        }
        double seconds = remaining - Math.min(1.9, 0.04 * remaining);
        return Deadline.after(Duration.ofNanos((long) (seconds * 1e9))).orWhen(deadline::expired);
    }

    private static boolean choosesExplicitRows(Run run) {
        ModelSize.Room room = ModelSize.Room.forSolving();
        ModelSize lean = count(run, false, size -> size.fits(room));
        lean.requireFit(room);
        long most = GuardedBackend.isNative(run.backend(), Capability.WARM_START) ? SMALL_MODEL : SMALL_COLD_MODEL;
        Predicate<ModelSize> small = size -> size.nonzeros() <= most && size.fits(room);
        return lean.hasLazyRows() && small.test(count(run, true, small));
    }

    private static boolean isSmall(ModelSize size) {
        return size.nonzeros() <= SMALL_MODEL;
    }

    private static ModelSize count(Run run, boolean explicitRows, Predicate<ModelSize> goOn) {
        return ModelSize.of(
                run.problem(),
                run.risk(),
                explicitRows,
                goOn.and(size -> !run.deadline().expired()));
    }
}
