package org.emax.problems.clustering.internal;

import java.util.List;
import org.emax.api.Plugin;
import org.emax.api.drawing.Illustrator;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.api.rounding.Approximator;
import org.emax.api.rounding.Rounder;
import org.emax.problems.clustering.internal.drawing.ClusteringIllustrator;
import org.emax.problems.clustering.internal.input.ClusteringInputs;
import org.emax.problems.clustering.internal.rounding.FacilityLocationRounder;
import org.emax.problems.clustering.internal.rounding.KCenterApproximator;

/** Registers the clustering problems. */
public final class ClusteringPlugin implements Plugin {
    @Override
    public String name() {
        return "clustering";
    }

    @Override
    public List<ProblemType> problems() {
        return ClusteringInputs.problems();
    }

    @Override
    public List<InstanceFormat> formats() {
        return ClusteringInputs.formats();
    }

    @Override
    public List<Rounder> rounders() {
        return List.of(new FacilityLocationRounder());
    }

    @Override
    public List<Approximator> approximators() {
        return List.of(new KCenterApproximator());
    }

    @Override
    public List<Illustrator> illustrators() {
        return List.of(new ClusteringIllustrator());
    }
}
