package org.emax.api.rounding;

import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.emax.api.CoveringProblem;
import org.emax.api.Plan;

/**
 * Rounds a fractional plan scenario by scenario, within a proven factor. That is all that Lemma 3.1 of the paper needs
 * to carry the factor to every objective, so a rounder never sees one. Implementations are thread-safe.
 */
public interface Rounder {
    /** Returns the name by which users choose this rounder, and results name it. */
    String name();

    /**
     * Returns whether this rounder is meant for the problem. The other methods only get problems for which it is. Choose by
     * {@code instanceof}, as a wrapper can have the same {@code kind()}.
     */
    boolean rounds(CoveringProblem problem);

    /**
     * Returns the factor that {@link #round} keeps on this instance, or which premise fails. The factor must hold on
     * the first stage alone, and on the first stage plus each scenario's cost. The core checks every rounding.
     */
    Guarantee guarantee(CoveringProblem problem);

    /**
     * Rounds a solution of the relaxation, which may miss its rows by a solver's tolerance. Called only where {@link
     * #guarantee} gives a factor, nothing is fixed, forbidden, owned or lost, and the only rules on the first stage
     * are the problem's own budgets, which the plan must keep to.
     *
     * @param random the source of any random choice, so that runs reproduce
     */
    Plan round(CoveringProblem problem, FractionalPlan fractional, RandomGenerator random);

    /** Returns whether a rounding can miss the factor by bad luck, so that the core should draw again. */
    default boolean isRandomized() {
        return false;
    }

    /**
     * Returns the linear program to round, in place of the ordinary one from {@link CoveringProblem#formulate}. Called
     * under the same conditions as {@link #round}.
     */
    default Optional<Relaxation> relaxation(CoveringProblem problem) {
        return Optional.empty();
    }

    /** Returns the {@linkplain CoveringProblem#keysInUse optional keys} that this rounder, and its relaxation, allow for. */
    default Set<String> knownKeys() {
        return Set.of();
    }
}
