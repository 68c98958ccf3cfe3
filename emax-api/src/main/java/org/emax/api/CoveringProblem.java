package org.emax.api;

import java.util.BitSet;
import java.util.List;
import org.emax.api.search.Oracles;

/**
 * An instance of a two-stage covering problem: buy some elements now; then, in each scenario, rent more until it is
 * covered. From the five required methods the core derives every objective, method and command.
 *
 * <p>Elements and scenarios are addressed by their index in {@link #elements()} and {@link #scenarios()}. An
 * implementation is immutable and thread-safe, and never changes or keeps a set or array that it is given.
 */
public interface CoveringProblem {
    /** Returns the name of the problem, as instance files give it. */
    String kind();

    /** Returns what can be bought, with its first-stage cost. */
    List<Element> elements();

    /** Returns what may happen, with its probability and second-stage prices. */
    List<Scenario> scenarios();

    /**
     * Returns what a scenario pays beyond its rentals when it holds these elements: 0 for a pure covering problem, and
     * infinity if they do not cover it. Holding more never raises it. Every plan is audited against this method.
     */
    double serviceCost(int scenario, BitSet held);

    /**
     * Writes a scenario's linear rows. Wherever each held amount is 0 or 1, they must be satisfiable exactly if the
     * scenario is covered, at a least cost equal to {@link #serviceCost}.
     */
    void formulate(int scenario, ScenarioModel model);

    /** Returns the limits on the first stage. */
    default List<Budget> budgets() {
        return List.of();
    }

    /** Names what these elements leave uncovered in a scenario, such as "terminal 'x' cannot reach the root". */
    default String explainUncovered(int scenario, BitSet held) {
        return "what is for sale does not cover it";
    }

    /** Returns faster ways to do what the core otherwise does with the rows. */
    default Oracles oracles() {
        return new Oracles() {};
    }
}
