package org.emax.tests.outsiders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.emax.api.Cancellation;
import org.emax.cli.internal.Cli;
import org.emax.cli.internal.ExitCode;
import org.emax.cli.internal.text.Terminal;
import org.emax.core.Emax;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plugin, which is not on the class path, gets every command from its jar. */
class SetCoverPluginTest {
    private static final Path PROJECT = Path.of("../examples/set-cover");
    private static final Path JAR = Path.of("target/set-cover.jar");
    private static final Path CREWS = PROJECT.resolve("crews.json");

    @TempDir
    private Path folder;

    /** Packed here, as a build that stops at the test phase makes no jars. */
    @BeforeAll
    static void pack() {
        String classes = PROJECT.resolve("target/classes").toString();
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "--create", "--file", JAR.toString(), "-C", classes, ".");
        assertThat(status).isZero();
    }

    private static String emax(Object... words) {
        List<String> typed = new ArrayList<>();
        List.of(words).forEach(word -> typed.add(word.toString()));
        typed.addAll(List.of("--plugins", JAR.toString()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ExitCode exit = new Cli(new Terminal(out, err, false), new Cancellation(), () -> 0).run(typed);
        assertThat(exit.number())
                .as("%s: %s", typed, err.toString(StandardCharsets.UTF_8))
                .isZero();
        return out.toString(StandardCharsets.UTF_8);
    }

    private static JsonNode json(Object... words) throws IOException {
        return new ObjectMapper().readTree(emax(words));
    }

    @Test
    void itIsKnownOnlyThroughItsJar() {
        assertThat(Emax.create().problems()).noneMatch(problem -> problem.name().equals("set-cover"));
        assertThat(emax("list")).contains("set-cover", "scp");
    }

    /** Three lines through one point meet all seven points of the Fano plane; a third of each line costs 7/3. */
    @Test
    void everyMethodSolvesAnScpFile() throws IOException {
        Path fano = PROJECT.resolve("src/test/resources/fano.txt");
        for (String method : List.of("auto", "extensive")) {
            JsonNode result = json("solve", fano, "--method", method, "--gap", 0, "--json");
            assertThat(result.get("status").asText()).isEqualTo("optimal");
            assertThat(result.get("cost").asDouble()).isEqualTo(3);
        }
        JsonNode paper = json("solve", fano, "--method", "paper", "--objective", "truncated", "--json");
        assertThat(paper.get("guarantee").asDouble()).isCloseTo(2 * (1 + 1 / 2.0 + 1 / 3.0), within(1e-9));
        assertThat(paper.get("lowerBound").asDouble()).isCloseTo(7 / 3.0, within(1e-5));
    }

    @Test
    void itGetsTheOtherCommands() throws IOException {
        Path converted = folder.resolve("crews.json");
        Path page = folder.resolve("crews.html");
        Path model = folder.resolve("crews.lp");
        emax("convert", CREWS, "--output", converted);
        emax("export", converted, "--output", model);
        assertThat(Files.readString(model)).contains("buy_e1_line_crew");
        assertThat(emax("evaluate", converted, "--first-stage", "contractor", "--objective", "robust"))
                .contains("140");
        assertThat(emax("compare", converted, "--report", page)).contains("hybrid", "cvar");
        assertThat(Files.readString(page)).contains("Repair crews", "hybrid");
        assertThat(emax("sweep", converted, "--vary", "inflation=0.5,9")).contains("0.5", "9");
    }

    @Test
    void itGetsOptionsForItsTables() throws IOException {
        Path sets = Files.writeString(folder.resolve("sets.csv"), "set,cost,item\nbig,3,a\nbig,3,b\nsmall,1,a\n");
        Path needs = Files.writeString(folder.resolve("needs.csv"), "scenario,probability,item\ns,1,a\ns,1,b\n");
        JsonNode result = json("solve", "--problem", "set-cover", "--sets", sets, "--scenarios", needs, "--json");
        assertThat(result.get("cost").asDouble()).isEqualTo(3);
    }
}
