package org.emax.cli.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import org.emax.api.InvalidInputException;
import org.emax.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private double seconds;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0          | 0       | 0
            13.82      | 2.8     | 2.800
            14503.9    | 1250.4  | 1,250
            123456789  | 999999.5 | 1,000,000
            14503.9    | 0.002   | 0.002
            0.0123     | 0.01    | 0.010000
            1.5e-12    | 1.5e-12 | 1.5e-12
            2e40       | 2e40    | 2e+40
            """)
    void costsShareTheirDecimalsAndNeverVanish(double typical, double cost, String shown) {
        assertThat(new Costs(typical).of(cost)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"153.3, 149.999, 149.99", "153.3, 153.29999999, 153.30", "153.3, 0, 0"})
    void aBoundIsNeverRoundedUpAcrossAnOpenGap(double cost, double bound, String shown) {
        assertThat(new Costs(cost).boundOn(cost, bound)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.000001, 0%", "0.0000011, 0.00011%", "0.01, 1%", "0.010001, 1.1%", "1, 100%"})
    void aGapIsRoundedUp(double gap, String shown) {
        assertThat(Numbers.gap(gap)).isEqualTo(shown);
    }

    @Test
    void columnsAlignByWhatTheScreenShows() {
        assertThat(new TextTable("lr").row("東京", "1").row("a\tb", "22").lines())
                .containsExactly("  東京       1", "  a\\u0009b  22");
    }

    @Test
    void csvGuardsTextButNotNumbers() throws IOException {
        StringWriter text = new StringWriter();
        new CsvTable()
                .row("=1+1", "@x", "-2", -2.0, 1e-7, "a,\"b\"", List.of("+1", "-1"), Double.NaN)
                .writeTo(text);
        assertThat(text).hasToString("'=1+1,'@x,'-2,-2,0.0000001,\"a,\"\"b\"\"\",'+1; '-1,\n");
    }

    @Test
    void aLogGetsPlainLinesAtDoublingTimes() {
        try (ProgressDisplay display = new ProgressDisplay(terminal(false), () -> seconds)) {
            display.begin("solving");
            display.accept(new Progress(0, 2000, 1900));
            for (int second = 0; second < 20; second++) {
                seconds = second;
                display.tick();
            }
        }
        assertThat(err.toString(UTF_8).lines()).hasSize(4).endsWith("16.0 s  solving  cost 2,000  bound 1,900  gap 5%");
    }

    @Test
    void aTerminalGetsOneLineThatMakesWayForMessagesAndIsClearedAtTheEnd() {
        Terminal terminal = terminal(true);
        try (ProgressDisplay display = new ProgressDisplay(terminal, () -> 0.25)) {
            display.tick();
            terminal.tell("note");
            display.tick();
        }
        assertThat(err.toString(UTF_8).replace("\r\033[K", "|")).isEqualTo("|0.3 s  reading|note\n|0.3 s  reading|");
    }

    @Test
    void aResultThatCannotBePrintedIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> new Terminal(closed, err, false).print(List.of("plan")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("standard output");
    }

    private Terminal terminal(boolean interactive) {
        return new Terminal(OutputStream.nullOutputStream(), err, interactive);
    }
}
