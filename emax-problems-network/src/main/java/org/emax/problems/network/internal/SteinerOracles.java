package org.emax.problems.network.internal;

import java.util.Optional;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.api.search.SearchStep;
import org.emax.problems.network.SteinerTree;

/** Steiner tree's faster ways: dual ascent with a tree on its tight arcs, and a search over anchors. */
public final class SteinerOracles implements Oracles {
    private final SteinerTree problem;
    private final Topology topology;

    public SteinerOracles(SteinerTree problem, Topology topology) {
        this.problem = problem;
        this.topology = topology;
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        DualAscent ascent = new DualAscent(topology);
        TreeGrower grower = new TreeGrower(topology);
        return Optional.of((scenario, prices, withBound) -> {
            int[] terminals = problem.terminals(scenario);
            double bound = ascent.run(problem.root(), terminals, prices, null);
            Tree tree = grower.join(problem.root(), terminals, prices, ascent.slack());
            double cost = tree.cost(prices);
            return new Cover(tree.edges(), cost, Math.min(bound, cost));
        });
    }

    @Override
    public Optional<SearchStep> neighbourhood(SearchContext context) {
        return AnchorSearch.suits(problem)
                ? Optional.of(new AnchorSearch(problem, topology, context))
                : Optional.empty();
    }
}
