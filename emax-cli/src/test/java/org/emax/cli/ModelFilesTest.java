package org.emax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emax.cli.Outcome.emax;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stall costs 5 and lets 4 be sold and a shop 12 and 9, at a gain of 3 each. There are 3 or 8 buyers. */
class ModelFilesTest {
    private static final String PLANTS = "../examples/plants";
    private static final String MARKET = """
            NAME market
            OBJSENSE
                MAX
            ROWS
             N gain
             L room
            COLUMNS
             open_stall gain -5 room -4
             open_shop gain -12 room -9
             =sold gain 3 room 1
            BOUNDS
             BV BND open_stall
             BV BND open_shop
             UI BND =sold %d
            ENDATA
            """;

    @TempDir
    Path folder;

    private Path market;

    @BeforeEach
    void writeTheModels() throws IOException {
        market = Files.createDirectory(folder.resolve("market"));
        Files.writeString(market.resolve("few.mps"), MARKET.formatted(3));
        Files.writeString(market.resolve("many.mps"), MARKET.formatted(8));
        Files.writeString(
                market.resolve("scenarios.csv"), "scenario,file,probability\nfew,few.mps,0.5\nmany,many.mps,0.5\n");
    }

    private Outcome run(String command, Object... options) {
        List<Object> words = new ArrayList<>(List.of(command, market, "--first-stage-columns", "open_*"));
        if (!List.of(options).contains("--objective")) {
            words.addAll(List.of("--objective", "emax"));
        }
        words.addAll(List.of(options));
        return emax(words.toArray());
    }

    @Test
    void aMaximisationIsSolvedAsItsNegativeAndItsValuesAreNamed() throws IOException {
        Path values = folder.resolve("values.csv");
        Path result = folder.resolve("result.json");

        String summary = run("solve", "--objective", "stochastic", "--gap", 0, "--values", values, "--output", result)
                .printed();

        JsonNode plan = Outcome.parse(Files.readString(result));
        assertThat(plan.get("cost").asDouble()).isCloseTo(5 - 3 * 3.5, within(1e-9));
        assertThat(plan.get("firstStage").toString()).isEqualTo("[\"open_stall\"]");
        assertThat(plan.at("/scenarios/1/secondStage")).isEmpty();
        assertThat(plan.get("notes").toString()).contains("maximisation");
        assertThat(summary).containsOnlyOnce("maximisation");
        assertThat(Files.readString(values)).contains("scenario,variable,value", "few,'=sold,3,", "many,'=sold,4,");
    }

    @Test
    void whereEveryScenarioGainsTheWorstCaseIsThatNoneOccurs() throws IOException {
        Path page = folder.resolve("page.html");

        String summary =
                run("evaluate", "--first-stage", "open_shop", "--report", page).printed();

        assertThat(summary)
                .contains("maximisation")
                .containsPattern("Worst case +12\\.0")
                .containsPattern("Cost +1\\.50");
        assertThat(Files.readString(page)).contains("open_shop", "maximisation");
    }

    @Test
    void plansAreComparedAndSwept() throws IOException {
        Path page = folder.resolve("page.html");

        assertThat(run("compare", "--gap", 0, "--report", page).printed()).contains("maximisation", "-5.5", "-4.0");
        assertThat(Files.readString(page)).contains("open_stall");
        JsonNode sweep =
                Outcome.parse(run("sweep", "--vary", "budget=4,5", "--objective", "robust", "--gap", 0, "--json")
                        .printed());
        assertThat(sweep.toString()).contains("\"cost\":0", "\"cost\":-4");
    }

    @Test
    void theManualShowsTheExampleAndWhatItsCommandsPrint() throws IOException {
        String manual = Files.readString(Path.of("../docs/models.md"));
        StringBuilder printed = new StringBuilder();
        for (String command : blocks("sh", manual)) {
            printed.append(emax(Stream.of(command.strip().split(" "))
                            .skip(1)
                            .map(word -> word.endsWith(".csv")
                                    ? folder.resolve(word)
                                    : word.replace("examples", "../examples"))
                            .toArray())
                    .printed());
        }

        assertThat(printed).contains(blocks("text", manual).get(0)).contains("With 95% confidence");
        Path written = Files.writeString(
                folder.resolve("kiosk.json"), blocks("json", manual).get(0));
        assertThat(emax("solve", written, "--gap", 0).printed()).contains("30 of papers", "-40");
        for (String ending : List.of("cor", "tim", "sto")) {
            assertThat(blocks("mps", manual)).anyMatch(Files.readString(Path.of(PLANTS, "plants." + ending))::endsWith);
        }
    }

    private static List<String> blocks(String language, String page) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve --gap 0.3", "validate --replications 2", "sweep --vary budget=3000,9000"})
    void noFigureOfASampleIsCalledABoundOrAProof(String command) throws IOException {
        Path page = folder.resolve("page.html");

        Outcome outcome = emax(Stream.concat(
                        Stream.of(command.split(" ")),
                        Stream.of(PLANTS + "/smooth.smps", "--sample", 5, "--trace", "--report", page))
                .toArray());

        String html = Files.readString(page);
        assertThat(outcome.printed() + outcome.err() + html.substring(html.indexOf("<main"), html.indexOf("</main>")))
                .contains("sample")
                .doesNotContainPattern("(?i)\\b(bound|proof|prove|certified)");
    }

    @Test
    void aSampleGetsNoCertificate() {
        Path certificate = market.resolve("certificate.json");
        Outcome outcome = emax("solve", PLANTS + "/smooth.smps", "--sample", 5, "--certificate", certificate);
        assertThat(outcome.err()).contains("--certificate does not go with --sample");
        assertThat(certificate).doesNotExist();
    }

    @Test
    void theLpFormatIsNamedInItsRefusal() throws IOException {
        Path model = market.resolve("few.lp");
        assertThat(run("export", "--budget", 5, "--output", model).err()).doesNotContain("warning");
        Files.writeString(market.resolve("scenarios.csv"), "scenario,file,probability\nfew,few.lp,1\n");

        emax("solve", model).assertRefused(2, "LP format", "as MPS");
        run("solve").assertRefused(2, "LP format", "as MPS");
    }

    @Test
    void anExportIsSolvedToTheSameOptimum() {
        Path list = folder.resolve("market.smps");
        run("export", "--output", list).printed();

        JsonNode plan = Outcome.parse(
                emax("solve", list, "--objective", "emax", "--gap", 0, "--json").printed());

        assertThat(plan.get("cost").asDouble()).isCloseTo(5 - 0.5 * 9 - 0.25 * 12, within(1e-9));
    }

    @Test
    void noFileOfAModelIsOverwritten() throws IOException {
        run("export", "--output", folder.resolve("market.smps")).printed();
        String time = Files.readString(folder.resolve("market.tim"));

        run("solve", "--values", market.resolve("scenarios.csv")).assertRefused(2, "would overwrite the input");
        run("export", "--output", market.resolve("many.mps")).assertRefused(2, "would overwrite the input");
        emax("export", folder.resolve("market.cor"), "--output", folder.resolve("market.smps"))
                .assertRefused(2, "would overwrite the input");
        emax("convert", folder.resolve("market.cor"), "--output", folder.resolve("market.tim"))
                .assertRefused(2, "would overwrite the input");
        assertThat(folder.resolve("market.tim")).hasContent(time);
    }

    @Test
    void aGainWithoutEndAndValuesOfAnotherProblemAreRefused() throws IOException {
        Files.writeString(
                market.resolve("many.mps"),
                MARKET.formatted(8).replace("room 1", "").replace("=sold 8", "=sold inf"));

        run("solve").assertRefused(2, "scenario 'many'", "less than any amount");
        emax("solve", Outcome.STAR, "--values", folder.resolve("values.csv")).assertRefused(2, "--values is for");
    }
}
