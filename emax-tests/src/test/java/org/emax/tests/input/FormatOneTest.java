package org.emax.tests.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.emax.api.CoveringProblem;
import org.emax.api.Objective;
import org.emax.api.SolveOptions;
import org.emax.core.input.Instance;
import org.emax.testkit.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files of format 1 keep their meaning in every version. The fixtures are never edited. */
class FormatOneTest extends Workspace {
    static final Path FIXTURES = Path.of("src/test/resources/format-1");

    private static final Map<String, Objective> OBJECTIVES = Map.of(
            "emax", Objective.emax(),
            "truncated", Objective.truncated(),
            "stochastic", Objective.stochastic(),
            "robust", Objective.robust(),
            "hybrid", Objective.hybrid(0.5),
            "cvar", Objective.cvar(0.95));

    @ParameterizedTest
    @CsvFileSource(resources = "/format-1/optima.csv", numLinesToSkip = 1)
    void keepsItsOptimumWhenReadAndWritten(String name, String objective, double optimum) {
        Instance instance = EMAX.read(FIXTURES.resolve(name + ".json"));
        SolveOptions asked = SolveOptions.defaults().withObjective(OBJECTIVES.get(objective));
        for (CoveringProblem problem :
                List.of(instance.problem(), read(text(instance)).problem())) {
            assertThat(Enumeration.of(problem).optimum(asked)).hasValueCloseTo(optimum, within(1e-8 * optimum));
        }
    }

    @Test
    void theManualsExamplesAreRead() throws IOException {
        String manual = Files.readString(Path.of("../docs/formats.md"));
        CoveringProblem network = read(block(manual, "json")).problem();
        assertThat(network.scenarios().get(1).prices(network.elements())).containsExactly(12, 5);
        Instance depots = tables(
                "facility-location",
                options,
                "facilities",
                "name,x,y,cost\nNorth depot,0,0,1\n",
                "clients",
                "name,x,y\nAsh,1,0\nBirch,0,1\n",
                "scenarios",
                block(manual, "csv"));
        assertThat(content(depots).get("scenarios")).isEqualTo(json("""
                [{"id": "flood", "probability": 0.12, "inflation": 2.5, "costs": {"North depot": null},
                  "demand": {"Ash": 120, "Birch": 35}},
                 {"id": "calm", "probability": 0.48, "inflation": 1, "demand": {}}]"""));
    }

    private static String block(String manual, String language) {
        int start = manual.indexOf('\n', manual.indexOf("```" + language));
        return manual.substring(start, manual.indexOf("```", start));
    }
}
