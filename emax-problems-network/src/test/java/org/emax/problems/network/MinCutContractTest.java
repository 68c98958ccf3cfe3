package org.emax.problems.network;

import java.util.List;
import org.emax.testkit.ProblemContract;

class MinCutContractTest extends ProblemContract {
    @Override
    protected List<MinCut> instances() {
        return TinyNetworks.rooted(MinCut::on);
    }
}
