package org.emax.problems.clustering.internal.input;

import java.util.List;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;

/** The declarations and file formats of the clustering problems. */
public final class ClusteringInputs {
    private ClusteringInputs() {}

    public static List<ProblemType> problems() {
        return List.of();
    }

    public static List<InstanceFormat> formats() {
        return List.of();
    }
}
