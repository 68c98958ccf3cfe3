package org.emax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emax.cli.Outcome.emax;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.emax.cli.internal.ExitCode;
import org.emax.cli.internal.commands.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual, the help and the examples to the product. */
class ManualTest {
    private static final Path MANUAL = Path.of("../docs/cli.md");

    @TempDir
    Path folder;

    static File[] examples() {
        return new File("../examples").listFiles((examples, name) -> name.endsWith(".json"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSolvesAndSaysThatItsFiguresAreMadeUp(File example) {
        assertThat(emax("solve", example).printed()).contains("illustrative", " now: ");
    }

    @Test
    void everyCommandInTheManualRuns() throws IOException {
        List<String> commands = matches("(?m)(?<=^\\./)emax .*", Files.readString(MANUAL));
        assertThat(commands)
                .containsAll(Command.all().stream()
                        .flatMap(command -> command.examples().stream())
                        .toList());
        for (String command : commands) {
            Outcome outcome = emax(matches("\\S+", command).stream()
                    .skip(1)
                    .map(this::relocated)
                    .toArray());
            assertThat(outcome.code()).as(command + ": " + outcome.err()).isZero();
        }
    }

    @Test
    void theManualHasEveryOptionAndExitCode() throws IOException {
        String manual = Files.readString(MANUAL);
        List<String> documented = matches("--[a-z-]+", manual);
        for (Command command : Command.all()) {
            assertThat(documented)
                    .containsAll(
                            matches("--[a-z-]+", emax(command.name(), "--help").printed()));
        }
        for (ExitCode code : ExitCode.values()) {
            assertThat(manual).contains("| " + code.number() + " | ");
        }
    }

    private Object relocated(String word) {
        if (word.startsWith("examples/")) {
            return "../" + word;
        }
        return word.matches(".*\\.(json|csv|html|mps|lp)") ? folder.resolve(word) : word;
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
