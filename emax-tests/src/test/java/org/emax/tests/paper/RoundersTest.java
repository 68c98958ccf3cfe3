package org.emax.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emax.tests.paper.Samples.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Place;
import org.emax.api.Plan;
import org.emax.api.Scenario;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Rounder;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.Network;
import org.emax.problems.network.SteinerTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each rounder to its factor in each stage separately, which is more than Lemma 3.1 asks. */
class RoundersTest {
    private static final int INSTANCES = 40;
    private static final int POINTS = 5;

    /** The amounts are drawn around each rounder's threshold, where it loses most. */
    @ParameterizedTest
    @CsvSource({"facility-location, 0.3", "steiner-tree, 0.6", "min-cut, 0.4", "spanning-tree, 0.7"})
    void keepsItsFactorOnFractionalPoints(String kind, double mostBought) {
        int usingBothStages = 0;
        for (int seed = 0; seed < INSTANCES; seed++) {
            Samples samples = new Samples(seed);
            CoveringProblem problem = samples.of(kind, 4 + seed % 12, 5);
            try (WholeProgram program = new WholeProgram(problem)) {
                for (int point = 1; point <= POINTS; point++) {
                    FractionalPlan fractional = program.completing(samples.random
                            .doubles(problem.elements().size(), 0, mostBought * (0.4 + 0.2 * point))
                            .toArray());
                    Plan plan = roundWithinFactor(problem, fractional, kind + " seed " + seed);
                    boolean rents = IntStream.range(0, plan.scenarioCount())
                            .anyMatch(scenario -> !plan.secondStage(scenario).isEmpty());
                    usingBothStages += rents && !plan.firstStage().isEmpty() ? 1 : 0;
                }
            }
        }
        assertThat(usingBothStages).isGreaterThan(INSTANCES * POINTS / 5);
    }

    private static Plan roundWithinFactor(CoveringProblem problem, FractionalPlan fractional, String name) {
        Rounder rounder = Samples.rounderOf(problem);
        double factor = rounder.guarantee(problem).factor().orElseThrow() * (1 + 1e-6);
        Plan plan = rounder.round(problem, fractional, new Random(1));
        assertThat(plan.firstStageCost(problem)).as(name).isLessThanOrEqualTo(factor * fractional.firstStageCost());
        // A random rounding may rent an edge of tiny amount, which only the first stage's cost makes up for.
        double allowance =
                rounder.isRandomized() ? factor * fractional.firstStageCost() - plan.firstStageCost(problem) : 0;
        for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
            assertThat(plan.scenarioCost(problem, scenario))
                    .as("%s scenario %d", name, scenario)
                    .isLessThanOrEqualTo(factor * fractional.scenarioCost(scenario) + allowance);
        }
        return plan;
    }

    @Test
    void minCutBuysFromOneHalfOnAndSoLosesItsWholeFactor() {
        Network path = Network.builder().edge("e", "r", "t", 6).build();
        MinCut problem = MinCut.on(path, "r").scenario(Scenario.of("s", 1), "t").build();
        assertThat(roundCompleted(problem, 0.5)).isEqualTo(Plan.of(bits(0), List.of(bits())));
        assertThat(roundCompleted(problem, 0.49)).isEqualTo(Plan.of(bits(), List.of(bits(0))));
    }

    @Test
    void facilityLocationBuysFromOneFifthOnAndSoLosesItsWholeFactor() {
        List<Place> spot = List.of(Place.onPlane("a", 0, 0));
        FacilityLocation problem = FacilityLocation.on(Distances.between(spot, spot), 10)
                .scenario(Scenario.of("s", 1), Map.of("a", 1))
                .build();
        assertThat(roundCompleted(problem, 0.2)).isEqualTo(Plan.of(bits(0), List.of(bits())));
        assertThat(roundCompleted(problem, 0.19)).isEqualTo(Plan.of(bits(), List.of(bits(0))));
    }

    @Test
    void steinerTreeBuysTheTrunkOnceAndRentsTheWayToItsAnchor() {
        Network broom = Network.builder()
                .edge("trunk", "r", "hub", 100)
                .edge("near", "hub", "a", 1)
                .edge("far", "hub", "b", 2)
                .build();
        SteinerTree problem = SteinerTree.on(broom, "r")
                .scenario(Scenario.of("a", 1), "a")
                .scenario(Scenario.of("b", 1), "b")
                .build();
        assertThat(roundCompleted(problem, 0.34, 0, 0)).isEqualTo(Plan.of(bits(0, 1), List.of(bits(), bits(2))));
        assertThat(roundCompleted(problem, 0.33, 0, 0)).isEqualTo(Plan.of(bits(), List.of(bits(0, 1), bits(0, 2))));
    }

    @Test
    void steinerTreeDoesNotBuyAWayToEveryTerminalThatSharesATrunk() {
        Network.Builder fan = Network.builder().edge("trunk", "r", "hub", 10);
        List<String> leaves = new ArrayList<>();
        for (int leaf = 0; leaf < 60; leaf++) {
            fan.edge("e" + leaf, "hub", "v" + leaf, 1);
            leaves.add("v" + leaf);
        }
        var builder = SteinerTree.on(fan.build(), "r");
        leaves.forEach(leaf -> builder.scenario(Scenario.of(leaf, 1), leaf));
        double[] bought = new double[61];
        bought[0] = 0.4;
        assertThat(roundCompleted(builder.build(), bought).firstStage()).isEqualTo(bits(0, 1));
    }

    private static Plan roundCompleted(CoveringProblem problem, double... bought) {
        try (WholeProgram program = new WholeProgram(problem)) {
            return roundWithinFactor(problem, program.completing(bought), problem.kind());
        }
    }
}
