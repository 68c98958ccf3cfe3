package org.emax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, limits and the locale. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    /** A build that runs in the background has Ctrl-C ignored, and its children would inherit that. */
    private static final List<String> HEEDING_CTRL_C = List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV");

    @TempDir
    Path folder;

    @Test
    void ctrlCWritesTheBestPlanSoFar() throws Exception {
        try (Child child = emax(
                HEEDING_CTRL_C,
                List.of(),
                "solve",
                Instances.hard(folder),
                "--gap=0",
                "--time-limit=999",
                "--output=plan.json")) {
            child.awaitMessage("gap");
            pressCtrlC(child);
            Outcome outcome = child.outcome();
            assertThat(outcome.code()).as(outcome.err()).isEqualTo(130);
            assertThat(outcome.out()).contains("Choose now", "interrupted");
        }
        JsonNode plan = Outcome.parse(Files.readString(folder.resolve("plan.json")));
        assertThat(plan.get("status").asText()).isEqualTo("interrupted");
        assertThat(plan.get("scenarios")).hasSize(1000);
    }

    @Test
    void ctrlCBeforeAnyPlanKeepsThePreviousResult() throws Exception {
        Path previous = Files.writeString(folder.resolve("plan.json"), "previous");
        try (Child child = emax(HEEDING_CTRL_C, List.of(), "solve", "/dev/stdin", "--output", previous)) {
            // This is more than a pipe holds, so the write returns only once the process is reading.
            OutputStream pipe = child.process().getOutputStream();
            pipe.write(new byte[1 << 20]);
            pipe.flush();
            pressCtrlC(child);
            child.outcome().assertRefused(5, "stopped while reading");
        }
        assertThat(previous).hasContent("previous");
    }

    @Test
    void theTimeLimitEndsAReadThatNeverDoes() throws Exception {
        try (Child child = emax(List.of(), List.of(), "solve", "-", "--time-limit", "0.5")) {
            child.outcome().assertRefused(5, "0.5 s passed while reading", "--time-limit");
        }
    }

    @Test
    void aWriteThatFailsHalfwayKeepsThePreviousFile() throws Exception {
        Path outputs = Files.createDirectory(folder.resolve("outputs"));
        Path previous = Files.writeString(outputs.resolve("instance.json"), "previous");
        List<String> smallFiles = List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh");
        try (Child child = emax(smallFiles, List.of(), "convert", Instances.hard(folder), "--output", previous)) {
            child.outcome().assertRefused(2, "cannot write " + previous);
        }
        assertThat(previous).hasContent("previous");
        assertThat(outputs.toFile().list()).containsExactly("instance.json");
    }

    @Test
    void runningOutOfHeapGivesAMessage() throws Exception {
        try (Child child = emax(List.of(), List.of("-Xmx24m"), "solve", Instances.points(folder, 300_000))) {
            child.outcome().assertRefused(5, "out of memory", "EMAX_OPTS=-Xmx");
        }
    }

    @Test
    void outputIsUtf8WithDecimalPointsInAnyLocale() throws Exception {
        Path instance = Files.writeString(
                folder.resolve("star.json"),
                Files.readString(Path.of(Outcome.STAR)).replace("r-v4", "Köln-東京"));
        List<String> german = List.of("-Duser.language=de", "-Duser.country=DE", "-Dfile.encoding=ISO-8859-1");
        try (Child child = emax(List.of(), german, "solve", instance, "--gap", "0")) {
            assertThat(child.outcome().printed()).contains("Köln-東京", "13.820");
        }
    }

    private Child emax(List<String> wrapper, List<String> flags, Object... words) throws IOException {
        List<Object> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(words));
        return Child.start(folder, Map.of("LC_ALL", "C"), command);
    }

    private static void pressCtrlC(Child child) throws IOException, InterruptedException {
        Process kill =
                new ProcessBuilder("sh", "-c", "kill -INT " + child.process().pid()).start();
        assertThat(kill.waitFor()).isZero();
    }
}
