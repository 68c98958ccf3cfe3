package org.emax.problems.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Scenario;

/**
 * Collects the scenarios of a problem whose terminals are joined to a root, or cut from it.
 *
 * @param <P> the problem built
 */
public final class RootedBuilder<P extends CoveringProblem> {
    private final Network network;
    private final int root;
    private final Function<Terminals, P> problem;
    private final List<Scenario> scenarios = new ArrayList<>();
    private final List<int[]> terminals = new ArrayList<>();

    RootedBuilder(Network network, String root, Function<Terminals, P> problem) {
        this.network = network;
        this.root = node(root, "root '" + root + "'");
        this.problem = problem;
    }

    /** Adds a scenario with the ids of its terminals. */
    public RootedBuilder<P> scenario(Scenario scenario, String... terminalIds) {
        return scenario(scenario, List.of(terminalIds));
    }

    /** Adds a scenario with the ids of its terminals. */
    public RootedBuilder<P> scenario(Scenario scenario, Collection<String> terminalIds) {
        terminals.add(terminalIds.stream()
                .mapToInt(id -> node(id, scenario + ": terminal '" + id + "'"))
                .distinct()
                .sorted()
                .toArray());
        scenarios.add(scenario);
        return this;
    }

    /** Returns the problem. */
    public P build() {
        return problem.apply(new Terminals(network, root, List.copyOf(scenarios), List.copyOf(terminals)));
    }

    private int node(String id, String role) {
        return network.indexOf(id)
                .orElseThrow(() -> new InvalidInputException(role + " is not a node; check its spelling, or add it"));
    }
}
