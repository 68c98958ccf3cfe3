package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Budget;
import org.emax.api.Deadline;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.api.search.SearchStep;
import org.emax.api.search.StagedOracle;
import org.emax.problems.network.SteinerTree;

/** Steiner tree's faster ways: branching on dual ascents for a scenario, and a search over anchors for a plan. */
public final class SteinerOracles implements Oracles {
    private final SteinerTree problem;
    private final Topology topology;
    private final List<Budget> limits;

    public SteinerOracles(SteinerTree problem, Topology topology) {
        this(problem, topology, List.of());
    }

    private SteinerOracles(SteinerTree problem, Topology topology, List<Budget> limits) {
        this.limits = limits;
        this.problem = problem;
        this.topology = topology;
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        SteinerSolver solver = new SteinerSolver(topology);
        double meanTerminals = IntStream.range(0, problem.scenarios().size())
                .map(scenario -> problem.terminals(scenario).length + 1)
                .average()
                .orElse(1);
        Optional<StagedOracle> staged = TouchedNodesOracle.helps(topology, meanTerminals)
                ? Optional.of(new TouchedNodesOracle(problem, topology))
                : Optional.empty();
        return Optional.of(new CoverOracle() {
            @Override
            public Optional<StagedOracle> staged() {
                return staged;
            }

            @Override
            public Optional<double[]> interest(int scenario) {
                return Rings.areWide(topology, meanTerminals)
                        ? Optional.of(Rings.shares(topology, rootAndTerminals(scenario)))
                        : Optional.empty();
            }

            @Override
            public Cover cover(int scenario, double[] prices, boolean withBound) {
                int[] terminals = rootAndTerminals(scenario);
                return withBound
                        ? solver.solve(terminals, prices, 1, Deadline.never())
                        : solver.join(terminals, prices);
            }

            @Override
            public Cover coverHarder(int scenario, double[] prices, int effort, Deadline deadline) {
                return solver.solve(rootAndTerminals(scenario), prices, effort, deadline);
            }
        });
    }

    private int[] rootAndTerminals(int scenario) {
        return IntStream.concat(IntStream.of(problem.root()), Arrays.stream(problem.terminals(scenario)))
                .toArray();
    }

    @Override
    public Set<String> knownKeys() {
        return Set.of("lost", "total", "owned");
    }

    @Override
    public Optional<Oracles> within(List<Budget> further) {
        return Optional.of(new SteinerOracles(
                problem,
                topology,
                Stream.concat(limits.stream(), further.stream()).toList()));
    }

    @Override
    public Optional<SearchStep> neighbourhood(SearchContext context) {
        return AnchorSearch.suits(problem)
                ? Optional.of(new AnchorSearch(problem, topology, limits, context))
                : Optional.empty();
    }
}
