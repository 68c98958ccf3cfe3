package org.emax.problems.network.internal.rounding;

import java.util.Arrays;
import java.util.BitSet;
import org.emax.problems.network.internal.MaxFlow;
import org.emax.problems.network.internal.Topology;

/** Minimum cuts at prices of any size. JGraphT's flows compare to an absolute tolerance and take no infinite capacity. */
final class MinimumCuts {
    private MinimumCuts() {}

    /** Returns the cheapest edges that part the terminals from the root, which edges of finite price must be able to do. */
    static BitSet between(Topology topology, double[] prices, int[] terminals, int root) {
        BitSet cut = new BitSet();
        if (terminals.length > 0) {
            double[] capacities = new double[topology.arcCount()];
            Arrays.setAll(capacities, arc -> prices[Topology.edgeOf(arc)]);
            MaxFlow flow = new MaxFlow(topology);
            flow.run(capacities, terminals, root, Double.POSITIVE_INFINITY);
            Arrays.stream(flow.cutArcs()).map(Topology::edgeOf).forEach(cut::set);
        }
        return cut;
    }
}
