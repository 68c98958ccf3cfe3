package org.emax.tests.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Event;
import org.emax.api.Method;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.input.Entry;
import org.emax.api.input.InstanceData;
import org.emax.core.Emax;
import org.emax.testkit.Enumeration;
import org.emax.testkit.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes unlike the benchmarks', at sizes that a build can afford. */
class ShapesTest {
    private static final Emax EMAX = Emax.create();
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(3));

    private static CoveringProblem generated(String recipe) {
        return EMAX.instance(Generator.generate(recipe, 1)).problem();
    }

    @ParameterizedTest
    @CsvSource({"min-cut:30x6, 1e9", "min-cut:30x6, 1e5", "steiner-tree:12x5, 1e9", "facility-location:12x6, 1e9"})
    void aRareAndDearScenarioIsProvedAsByTheExtensiveForm(String recipe, double inflation) {
        InstanceData plain = Generator.generate(recipe, 1);
        List<Entry> scenarios = new ArrayList<>(plain.table("scenarios"));
        scenarios.set(0, scenarios.get(0).with("probability", 2 / inflation).with("inflation", inflation));
        CoveringProblem problem =
                EMAX.instance(plain.withTable("scenarios", scenarios)).problem();

        Result auto = EMAX.solve(problem, PATIENT.withGap(0));

        assertThat(auto.status()).isEqualTo(Status.OPTIMAL);
        assertThat(auto.cost())
                .isCloseTo(
                        EMAX.solve(problem, PATIENT.withGap(0).withMethod(Method.EXTENSIVE))
                                .cost(),
                        withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"facility-location:5x2500@200", "facility-location:5x2500@3"})
    void moreScenariosThanAWideRoundTakesAreProved(String recipe) {
        CoveringProblem problem = generated(recipe);
        SolveOptions proof = PATIENT.withGap(0);

        Result result = EMAX.solve(problem, proof);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        Enumeration.of(problem).assertSound(result, proof);
    }

    @Test
    void manySitesGetAPlanThatEachBoundStaysBelow() {
        CoveringProblem problem = generated("facility-location:420x3");

        Result own = EMAX.solve(problem, PATIENT.withGap(0.02));
        Result fromRows = EMAX.solve(problem, PATIENT.withGap(0.1).withRowsOnly(true));

        assertThat(List.of(own.status(), fromRows.status())).isSubsetOf(Status.GAP_REACHED, Status.OPTIMAL);
        assertThat(own.lowerBound()).isLessThanOrEqualTo(fromRows.cost());
        assertThat(fromRows.lowerBound()).isLessThanOrEqualTo(own.cost());
    }

    @Test
    void aSampleOfManyScenariosFindsATreeWorthBuying() {
        CoveringProblem problem = generated("street-grid:36x2500@3");

        Result result = EMAX.solve(problem, PATIENT.withGap(0.2));

        assertThat(result.status()).isEqualTo(Status.GAP_REACHED);
        assertThat(result.firstStage()).isNotEmpty();
    }

    @Test
    void aFirstStageThatCoversEverythingIsProvedWithoutASearch() {
        CoveringProblem problem = generated("street-grid:400x50");
        List<String> all = problem.elements().stream().map(Element::id).toList();

        Result result = EMAX.solve(problem, PATIENT.withGap(0).withFixed(all));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.events()).extracting(Event::step).containsOnly("first plan", "auto");
    }
}
