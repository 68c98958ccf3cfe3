package org.emax.problems.network.internal.input;

import java.util.List;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;

/** The declarations and file formats of the network problems. */
public final class NetworkInputs {
    private NetworkInputs() {}

    public static List<ProblemType> problems() {
        return List.of();
    }

    public static List<InstanceFormat> formats() {
        return List.of();
    }
}
