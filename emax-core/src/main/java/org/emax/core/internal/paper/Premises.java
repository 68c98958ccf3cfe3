package org.emax.core.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.emax.api.CoveringProblem;
import org.emax.api.SolveOptions;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Rounder;

/**
 * Keeps from a rounder or an approximator every instance that it would misread. Each is written for a problem's own
 * class, sees nothing that was laid over it, and knows only the keys that it names.
 */
public final class Premises {
    private Premises() {}

    /** Returns whether a rounder is meant for a problem, or for one that it was derived from. */
    public static boolean isMeantFor(Rounder rounder, CoveringProblem problem) {
        return rounder.rounds(problem.underlying())
                || rounder.rounds(subject(rounder, problem).original());
    }

    /** Returns the problem to give a rounder: the original, unless it only takes the reduced one. */
    public static ScenarioCopies subject(Rounder rounder, CoveringProblem problem) {
        ScenarioCopies origin = ScenarioCopies.of(problem);
        return !rounder.rounds(origin.original()) && rounder.rounds(problem) ? ScenarioCopies.itself(problem) : origin;
    }

    /** Returns the factor that a rounder keeps on a problem, or why it has none. */
    public static Guarantee of(Rounder rounder, CoveringProblem problem) {
        if (!isMeantFor(rounder, problem)) {
            return Guarantee.none("it is not meant for problem '" + problem.kind() + "'");
        }
        return obstacle(problem, rounder.knownKeys())
                .map(Guarantee::none)
                .orElseGet(() -> rounder.guarantee(subject(rounder, problem).original()));
    }

    /** Names what in the options no proof allows for. */
    public static Optional<String> obstacle(SolveOptions options) {
        return options.fixed().isEmpty() && options.forbidden().isEmpty()
                ? Optional.empty()
                : Optional.of(disallowed("fixed or forbidden elements"));
    }

    /** Names what in a problem a proof that knows these keys does not allow for. */
    static Optional<String> obstacle(CoveringProblem problem, Set<String> knownKeys) {
        return unknownKey(problem, knownKeys)
                .or(() -> unseenChange(ScenarioCopies.of(problem).original()))
                .map(Premises::disallowed);
    }

    private static Optional<String> unknownKey(CoveringProblem problem, Set<String> knownKeys) {
        return problem.keysInUse().stream()
                .filter(key -> !knownKeys.contains(key))
                .sorted()
                .findFirst()
                .map(key -> "'" + key + "'");
    }

    private static Optional<String> unseenChange(CoveringProblem problem) {
        CoveringProblem underlying = problem.underlying();
        if (problem.scenarios().stream().anyMatch(scenario -> !scenario.lost().isEmpty())) {
            return Optional.of("lost elements");
        }
        if (!problem.owned().isEmpty()) {
            return Optional.of("owned elements");
        }
        if (!problem.firstStageRows().isEmpty()) {
            return Optional.of(rule(problem.firstStageRows().get(0).description()));
        }
        List<?> ownBudgets = underlying.budgets();
        if (problem.budgets().size() > ownBudgets.size()) {
            return Optional.of(rule(problem.budgets().get(ownBudgets.size()).description()));
        }
        return underlying.equals(problem) ? Optional.empty() : Optional.of("changed costs or scenarios");
    }

    private static String rule(String description) {
        return "the rule \"" + description + "\"";
    }

    private static String disallowed(String what) {
        return "the proof does not allow for " + what;
    }
}
