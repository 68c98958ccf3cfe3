package org.emax.tests.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.emax.api.Objective;
import org.emax.core.input.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that refer to each other: scenarios and distances. */
class LinkedTablesTest extends Workspace {
    private static final JsonNode DISTANCES = json("[[151.2, 205, 85.75], [122, 1370.5, 361], [124.5, 264, null]]");

    @Test
    void groupsTheRowsOfAScenario() {
        assertThat(content(facility(seed("demand.csv"), seed("distances.csv"))).get("scenarios"))
                .isEqualTo(json("""
                        [{"id": "flood", "probability": 0.12, "inflation": 2.5, "costs": {"012": 20000.75},
                          "demand": {"Neuchâtel": 1200, "Lugano": 3.5}},
                         {"id": "snow", "probability": 0.4, "inflation": 1.5, "demand": {"St. Gallen": 40}},
                         {"id": "calm", "probability": 0.48, "inflation": 1, "demand": {}}]"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,probability,terminal/a,0.5,Odense/b,0.1,/a,0.50,Vejle
            scenario,probability,terminal/a,,Odense/a,50%,Vejle/b,0.1,
            scenario,probability,terminal/a,0.5,Odense/,,VEJLE/b,0.1,
            Event,Chance,Terminals/a,0.5,Odense; Vejle/b,0.1,
            """)
    void takesAValueOnceOrRepeated(String scenarios) {
        Instance instance = tables(
                "min-cut",
                options.withParameter("root", "Århus"),
                "edges",
                seed("edges.csv"),
                "scenarios",
                scenarios.replace('/', '\n'));
        assertThat(content(instance.withInflation(2)).get("scenarios")).isEqualTo(json("""
                [{"id": "a", "probability": 0.5, "inflation": 2, "terminals": ["Odense", "Vejle"]},
                 {"id": "b", "probability": 0.1, "inflation": 2, "terminals": []}]"""));
    }

    @Test
    void pricesAnEdgeByIdOrByItsEnds() {
        for (String prices :
                new String[] {"scenario,edge,cost\ns,e2,9\n", "scenario,from,to,cost\ns,Odense,Vejle,9\n"}) {
            Instance instance = tables("spanning-tree", options, "edges", seed("edges.csv"), "scenarios", prices);
            assertThat(content(instance).get("scenarios")).isEqualTo(json("[{\"id\": \"s\", \"costs\": {\"e2\": 9}}]"));
        }
    }

    @Test
    void asksOfNamesThatLookAlike() {
        assertRefused(
                () -> tables(
                        "spanning-tree",
                        options,
                        "edges",
                        "from,to,cost\na,b,1\nB,c,1\n",
                        "scenarios",
                        "scenario\nwet\nWet\n"),
                "nodes may be the same: 'b' and 'B'",
                "scenarios may be the same: 'wet' and 'Wet'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.12,2.5,Lugano | 0.13,2.5,Lugano    | line 3, column 'probability': '0.13' differs from '0.12' on line 2
            Lugano          | Lugana             | line 3, column 'client': 'Lugana' is not among the clients; did you mean 'Lugano'?
            Lugano          | Neuchâtel          | line 3, column 'client': 'Neuchâtel' is listed twice
            ,012,           | ,12,               | did you mean '012'? Ids are text
            20000.75        | ``                 | line 3, column 'cost': the cell is empty
            0.4,1.5         | 0.4,12%            | line 4, column 'inflation': '12%' as a percentage may be
            scenario,       | storm,             | there is no column for 'scenario'
            demand          | tonnes             | there is no column for 'demand'
            cost            | tariff             | there is no column for 'cost'
            """)
    void namesTheCellOfAScenario(String right, String wrong, String message) {
        assertRefused(() -> facility(seed("demand.csv").replace(right, wrong), seed("matrix.csv")), message);
    }

    @Test
    void asksForAllMissingColumnsAtOnce() {
        assertRefused(
                () -> tables(
                        "spanning-tree",
                        options,
                        "edges",
                        "A end,Z end,Build cost now\na,b,1\n",
                        "scenarios",
                        "scenario\nwet\n"),
                "no column for 'from'",
                "no column for 'to'",
                "'Build cost now' is not read");
    }

    @Test
    void suggestsTheColumnWhoseCellsAreTheMissingIds() {
        assertRefused(
                () -> facility(seed("demand.csv").replace("client", "Ort"), seed("matrix.csv")),
                "no column for 'client'",
                "if it is 'Ort'");
    }

    @Test
    void readsDistancesLongOrAsAMatrixInEitherDirection() {
        String transposed = """
                Remark;103;007;Genève, Rive;Client
                far;264;205;1.370,5;LUGANO
                ;124,5;151,2;122;Neuchâtel
                ;null;85,75;361;St. Gallen
                """;
        String swapped = seed("distances.csv").replace("from,to", "to,from");
        for (String distances : new String[] {seed("distances.csv"), seed("matrix.csv"), swapped, transposed}) {
            assertThat(content(facility(seed("demand.csv"), distances)).get("distances"))
                    .isEqualTo(DISTANCES);
        }
        assertRefused(
                () -> facility(seed("demand.csv"), transposed.replace("null", "")),
                "no distance from '103' to 'St. Gallen'");
    }

    @Test
    void distancesAmongPointsHoldBothWaysUnlessTwoOppositesDiffer() {
        Instance instance = tables(
                "k-center",
                options.withParameter("k", "1"),
                "points",
                "id\n1\n2\n3\n",
                "distances",
                ",1,2,3\n1,,2,3\n2,2\n3,,1\n");
        assertThat(content(instance).get("distances")).isEqualTo(json("[[0, 2, 3], [2, 0, 1], [3, 1, 0]]"));
        assertRefused(
                () -> tables(
                        "k-center", options, "points", "id\n1\n2\n3\n", "distances", ",1,2,3\n1,,2,3\n2,1\n3,,1\n"),
                "no distance from '2' to '3'");
    }

    @Test
    void refusesDistancesThatDisagreeOrAreAbsent() {
        String demand = seed("demand.csv");
        assertRefused(
                () -> facility(demand, seed("distances.csv") + "007,Lugano,206\n"), "line 11", "206 here, but 205");
        assertRefused(() -> facility(demand, seed("matrix.csv").replace("Lugano", "Lucano")), "did you mean 'Lugano'");
        assertRefused(() -> facility(demand, "from,to,distance\n"), "no distances");
    }

    @Test
    void saysWhichTablesAProblemTakes() {
        assertRefused(
                () -> tables("facility-location", options, "edges", seed("edges.csv")),
                "no table of edges",
                "add the table \"facilities\"",
                "add the table \"scenarios\"");
    }

    private Instance facility(String scenarios, String distances) {
        return tables(
                        "facility-location",
                        options,
                        "facilities",
                        seed("facilities.csv"),
                        "clients",
                        seed("clients.csv"),
                        "scenarios",
                        scenarios,
                        "distances",
                        distances)
                .withObjective(Objective.stochastic());
    }
}
