package org.emax.problems.network;

import java.util.List;
import org.emax.testkit.ProblemContract;

class SteinerTreeContractTest extends ProblemContract {
    @Override
    protected List<SteinerTree> instances() {
        return TinyNetworks.rooted(SteinerTree::on);
    }
}
