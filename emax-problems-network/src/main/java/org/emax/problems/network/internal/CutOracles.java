package org.emax.problems.network.internal;

import java.util.BitSet;
import java.util.Optional;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Oracles;
import org.emax.problems.network.MinCut;

/** Min-cut's faster way: a scenario alone is a maximum flow. */
public final class CutOracles implements Oracles {
    private final MinCut problem;
    private final Topology topology;

    public CutOracles(MinCut problem, Topology topology) {
        this.problem = problem;
        this.topology = topology;
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        TreeFlow flow = new TreeFlow(topology);
        return Optional.of((scenario, prices, withBound) -> {
            double value = flow.run(prices, problem.terminals(scenario), problem.root());
            BitSet edges = flow.cutEdges();
            double cost = edges.stream().mapToDouble(edge -> prices[edge]).sum();
            return new Cover(edges, cost, Math.min(value, cost), withBound ? flow.flows(prices) : new double[0]);
        });
    }
}
