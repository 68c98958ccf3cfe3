package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Oracles;
import org.emax.problems.network.MinCut;

/** Min-cut's faster ways: a scenario alone is a maximum flow. */
public final class CutOracles implements Oracles {
    private final MinCut problem;
    private final Topology topology;

    public CutOracles(MinCut problem, Topology topology) {
        this.problem = problem;
        this.topology = topology;
    }

    @Override
    public Optional<CoverOracle> coverOracle() {
        MaxFlow flow = new MaxFlow(topology);
        double[] capacities = new double[topology.arcCount()];
        return Optional.of((scenario, prices, withBound) -> {
            Arrays.setAll(capacities, arc -> prices[Topology.edgeOf(arc)]);
            double value = flow.run(capacities, problem.terminals(scenario), problem.root(), Double.POSITIVE_INFINITY);
            BitSet edges = new BitSet();
            double cost = 0;
            for (int arc : flow.cutArcs()) {
                edges.set(Topology.edgeOf(arc));
                cost += capacities[arc];
            }
            return new Cover(edges, cost, Math.min(value, cost));
        });
    }
}
