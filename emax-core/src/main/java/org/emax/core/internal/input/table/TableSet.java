package org.emax.core.internal.input.table;

import java.nio.file.Path;
import java.util.Map;
import org.emax.api.input.ProblemType;
import org.emax.core.input.ReadOptions;
import org.emax.core.internal.input.Draft;
import org.emax.core.internal.input.Mistakes;

/** Reads the tables of one instance. */
public final class TableSet {
    private TableSet() {}

    public static Draft read(ProblemType type, Map<String, Path> files, ReadOptions options, Mistakes mistakes) {
        throw mistakes.fatal("tables cannot be read yet");
    }

    public static Draft withEdgeCosts(Draft draft, ReadOptions options, Mistakes mistakes) {
        throw mistakes.fatal("tables cannot be read yet");
    }
}
