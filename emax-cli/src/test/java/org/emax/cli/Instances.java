package org.emax.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/** Generated instance files. */
final class Instances {
    private Instances() {}

    /** Writes an instance that soon has a plan, but no proof of optimality. */
    static Path hard(Path folder) throws IOException {
        return points(folder, 1000);
    }

    static Path points(Path folder, int count) throws IOException {
        Random random = new Random(1);
        StringJoiner text =
                new StringJoiner(",\n", "{\"format\": 1, \"problem\": \"k-center\", \"k\": 20, \"points\": [", "]}");
        for (int point = 0; point < count; point++) {
            text.add("{\"x\": " + random.nextInt(10_000) + ", \"y\": " + random.nextInt(10_000) + ", \"probability\": "
                    + random.nextDouble() / 50 + "}");
        }
        return Files.writeString(folder.resolve("points.json"), text.toString());
    }
}
