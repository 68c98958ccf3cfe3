package org.emax.lp.highs.internal;

import java.util.List;
import org.emax.api.Plugin;
import org.emax.api.lp.LpBackend;

/** Registers the backend that runs HiGHS. */
public final class HighsPlugin implements Plugin {
    @Override
    public String name() {
        return "highs";
    }

    @Override
    public List<LpBackend> backends() {
        return List.of(new HighsBackend());
    }
}
