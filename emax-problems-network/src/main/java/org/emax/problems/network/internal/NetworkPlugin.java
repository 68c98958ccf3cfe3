package org.emax.problems.network.internal;

import java.util.List;
import org.emax.api.Plugin;
import org.emax.api.drawing.Illustrator;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.api.rounding.Rounder;
import org.emax.problems.network.internal.drawing.NetworkIllustrator;
import org.emax.problems.network.internal.input.NetworkInputs;
import org.emax.problems.network.internal.rounding.MinCutRounder;
import org.emax.problems.network.internal.rounding.SpanningTreeRounder;
import org.emax.problems.network.internal.rounding.SteinerTreeRounder;

/** Registers the network problems. */
public final class NetworkPlugin implements Plugin {
    @Override
    public String name() {
        return "network";
    }

    @Override
    public List<ProblemType> problems() {
        return NetworkInputs.problems();
    }

    @Override
    public List<InstanceFormat> formats() {
        return NetworkInputs.formats();
    }

    @Override
    public List<Rounder> rounders() {
        return List.of(new SteinerTreeRounder(), new SpanningTreeRounder(), new MinCutRounder());
    }

    @Override
    public List<Illustrator> illustrators() {
        return List.of(new NetworkIllustrator());
    }
}
