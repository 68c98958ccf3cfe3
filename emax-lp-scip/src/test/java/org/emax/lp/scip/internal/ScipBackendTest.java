package org.emax.lp.scip.internal;

import org.emax.api.lp.LpBackend;
import org.emax.testkit.LpBackendContract;

class ScipBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new ScipBackend();
    }
}
