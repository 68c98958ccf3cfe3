package org.emax.lp.scip.internal;

import java.util.List;
import org.emax.api.Plugin;
import org.emax.api.lp.LpBackend;

/** Registers the backends that run SCIP. */
public final class ScipPlugin implements Plugin {
    @Override
    public String name() {
        return "scip";
    }

    @Override
    public List<LpBackend> backends() {
        return List.of(new ScipBackend(), new JscipoptBackend());
    }
}
