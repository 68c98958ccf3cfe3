package org.emax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.emax.api.Cancellation;
import org.emax.cli.internal.Cli;
import org.emax.cli.internal.text.Terminal;

/** How a command line ended. */
public record Outcome(int code, String out, String err) {
    public static final String STAR = "src/test/resources/star.json";
    public static final String DISTRIBUTION = "src/test/resources/star-distribution.json";
    public static final String OUTLIER = "src/test/resources/center-outlier.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a command line in this process, on a clock that stands still. */
    public static Outcome emax(Object... words) {
        return emaxWith(new Cancellation(), () -> 0, words);
    }

    static Outcome emaxWith(Cancellation cancellation, DoubleSupplier clock, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = new Cli(new Terminal(out, err, false), cancellation, clock)
                .run(Arrays.stream(words).map(Object::toString).toList())
                .number();
        return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Asserts success, and returns standard output. */
    public String printed() {
        assertThat(code).as(err).isZero();
        return out;
    }

    public JsonNode json() {
        return parse(printed());
    }

    /** Asserts an exit code, a message with these words, and neither a result nor a stack trace. */
    public void assertRefused(int expected, String... words) {
        assertThat(code).as(err).isEqualTo(expected);
        assertThat(err).contains(words).doesNotContainPattern("\n\\s+at ");
        assertThat(out).isEmpty();
    }
}
