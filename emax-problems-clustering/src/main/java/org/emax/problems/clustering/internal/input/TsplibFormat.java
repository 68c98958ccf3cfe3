package org.emax.problems.clustering.internal.input;

import java.util.Locale;
import java.util.Set;
import org.emax.api.input.InstanceData;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.TextScanner;

/** TSPLIB files, read as k-center with every point certain. The user gives k. */
final class TsplibFormat implements InstanceFormat {
    private static final Set<String> FIRST_KEYS = Set.of("NAME", "TYPE", "COMMENT", "DIMENSION", "EDGE_WEIGHT_TYPE");

    @Override
    public String name() {
        return "tsplib";
    }

    @Override
    public String description() {
        return "TSPLIB files, given k (k-center)";
    }

    @Override
    public boolean recognises(TextScanner text) {
        String line = text.nextLine("a keyword").rest();
        int colon = line.indexOf(':');
        return colon > 0 && FIRST_KEYS.contains(line.substring(0, colon).strip().toUpperCase(Locale.ROOT));
    }

    @Override
    public InstanceData read(TextScanner text) {
        return new TsplibReader(text).read();
    }
}
