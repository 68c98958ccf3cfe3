package org.emax.lp.highs.internal;

import org.emax.api.lp.LpBackend;
import org.emax.testkit.LpBackendContract;

class HighsBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new HighsBackend();
    }
}
