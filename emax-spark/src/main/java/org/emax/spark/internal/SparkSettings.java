package org.emax.spark.internal;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.emax.api.InvalidInputException;
import org.emax.spark.internal.remote.ClusterPlugin.Tuning;
import org.emax.spark.internal.remote.Round;

/** Reads emax's own keys from Spark's configuration. */
final class SparkSettings {
    private static final String DRIVER_MILLIS = "spark.emax.driverMillis";
    private static final String WARM_MACHINES = "spark.emax.warmMachines";

    /** A CSV file on the driver that gets a line for each job, with its bytes and seconds. */
    private static final String ROUNDS = "spark.emax.rounds";

    /** About what a job takes when its tasks do nothing. */
    private static final int USUAL_DRIVER_MILLIS = 25;

    private SparkSettings() {}

    static Tuning of(SparkConf settings) {
        return new Tuning(
                Duration.ofMillis(whole(settings, DRIVER_MILLIS, USUAL_DRIVER_MILLIS, 0)),
                whole(settings, WARM_MACHINES, 1, 1),
                settings.contains(ROUNDS) ? logTo(Path.of(settings.get(ROUNDS))) : round -> {});
    }

    private static int whole(SparkConf settings, String key, int usual, int least) {
        String text = settings.get(key, String.valueOf(usual)).strip();
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new InvalidInputException(key + " '" + text + "' must be a whole number, at least " + least);
        }
        return Integer.parseInt(text);
    }

    private static Consumer<Round> logTo(Path file) {
        write(file, "kind,blocks,bytes,coding,waited,busy,slowest\n");
        return round -> write(
                file,
                String.format(
                        Locale.ROOT,
                        "%s,%d,%d,%.6f,%.6f,%.6f,%.6f\n",
                        round.kind(),
                        round.blocks(),
                        round.bytes(),
                        round.codingSeconds(),
                        round.waitedSeconds(),
                        round.busySeconds(),
                        round.slowestSeconds()),
                APPEND);
    }

    private static void write(Path file, String line, OpenOption... options) {
        try {
            Files.writeString(file, line, options);
        } catch (IOException failure) {
            throw new InvalidInputException("cannot write " + file + ", which " + ROUNDS + " names: " + failure);
        }
    }
}
