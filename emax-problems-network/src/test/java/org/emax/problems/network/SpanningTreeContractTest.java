package org.emax.problems.network;

import java.util.List;
import org.emax.testkit.ProblemContract;

class SpanningTreeContractTest extends ProblemContract {
    @Override
    protected List<SpanningTree> instances() {
        Network apart = Network.builder()
                .edge("r-a", "r", "a", 1)
                .edge("b-c", "b", "c", 1)
                .build();
        return List.of(
                SpanningTree.of(TinyNetworks.wheel(), TinyNetworks.inflated()),
                SpanningTree.of(TinyNetworks.untidy(), TinyNetworks.priced()),
                SpanningTree.of(apart, TinyNetworks.inflated()));
    }
}
