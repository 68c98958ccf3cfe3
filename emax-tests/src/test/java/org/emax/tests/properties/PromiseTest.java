package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.InfeasibleException;
import org.emax.api.InvalidInputException;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Promise;
import org.emax.api.Result;
import org.emax.api.ServiceLevel;
import org.emax.api.SolveOptions;
import org.emax.api.input.Entry;
import org.emax.api.input.InstanceData;
import org.emax.api.search.RecourseOracle;
import org.emax.core.Emax;
import org.emax.core.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One depot and one town, where what each promise takes can be worked out by hand. */
class PromiseTest {
    private static final Emax EMAX = Emax.create();
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withObjective(Objective.stochastic());
    private static final List<Entry> TOWN = List.of(place("town", 0));

    private static Entry place(String id, double x) {
        return Entry.at(0).with("id", id).with("x", x).with("y", 0);
    }

    private static Entry season(String id, double probability, double demand) {
        return Entry.at(0).with("id", id).with("probability", probability).with("demand", Map.of("town", demand));
    }

    /** A unit costs 10 and saves 1, so only a promise makes anyone buy it. The storm destroys half. */
    private static CoveringProblem water(Terms terms) {
        return terms.applyTo(EMAX.instance(InstanceData.of("stock")
                        .withTable(
                                "items",
                                List.of(Entry.at(0)
                                        .with("id", "water")
                                        .with("cost", 10)
                                        .with("penalty", 1)))
                        .withTable("facilities", List.of(place("depot", 0).with("capacity", 500)))
                        .withTable("clients", TOWN)
                        .withTable(
                                "scenarios",
                                List.of(
                                        season("quiet", 0.5, 0),
                                        season("wet", 0.3, 50),
                                        season("flood", 0.15, 100),
                                        season("storm", 0.05, 100).with("damage", Map.of("depot", 0.5)))))
                .problem());
    }

    private static Terms promising(double share, double period) {
        return Terms.none().withPromise(new Promise(share, period));
    }

    /** Where the scenarios are independent, the flood or the storm occurs with a chance of 0.1925, and not of 0.2. */
    @ParameterizedTest
    @CsvSource({
        "Infinity, true, 180",
        "21, true, 180",
        "20, true, 90",
        "5.1, true, 90",
        "5.1, false, 45",
        "5, true, 45",
        "2, true, 0"
    })
    void buysWhatTheScenariosThatMayNotFallShortNeed(double period, boolean areExclusive, double stock) {
        SolveOptions options = areExclusive ? EXACT : EXACT.withObjective(Objective.emax());
        for (Method method : List.of(Method.AUTO, Method.EXTENSIVE)) {
            Result result = EMAX.solve(water(promising(0.9, period)), options.withMethod(method));

            assertThat(result.firstStageCost()).isCloseTo(10 * stock, within(1e-3));
            assertThat(result.lowerBound()).isCloseTo(result.cost(), within(1e-2));
        }
    }

    @Test
    void statesTheServiceInEachScenarioOnAverageAndAtReturnPeriods() {
        ServiceLevel level =
                ServiceLevel.of(EMAX.solve(water(promising(0.9, 20)), EXACT)).orElseThrow();

        assertThat(level.share(0)).isEqualTo(1);
        assertThat(level.share(3)).isCloseTo(0.45, within(1e-6));
        assertThat(level.mean()).isCloseTo(0.8 + 0.15 * 0.9 + 0.05 * 0.45, within(1e-6));
        assertThat(level.at(5).orElseThrow()).isEqualTo(1);
        assertThat(level.at(20).orElseThrow()).isCloseTo(0.9, within(1e-6));
        assertThat(level.at(21).orElseThrow()).isCloseTo(0.45, within(1e-6));
    }

    @Test
    void aPromiseThatCannotBeKeptSaysWhatWould() {
        assertThatThrownBy(() -> EMAX.solve(water(promising(0.9, 50).withBudget(1000)), EXACT))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContainingAll(
                        "scenario 'storm'", "a budget of 1800", "a share of 0.5", "a return period of 20");
        assertThat(List.of(
                        promising(0.9, 50).withBudget(1800),
                        promising(0.5, 50).withBudget(1000),
                        promising(0.9, 20).withBudget(1000)))
                .allSatisfy(eased ->
                        assertThat(EMAX.solve(water(eased), EXACT).gap()).isLessThan(1e-5));
    }

    /** A shortage must ask for stock. Were opening a depot enough, the first plan would try each set of empty ones in turn. */
    @Test
    void aShortageIsNotMendedByOpeningAnEmptyDepot() {
        CoveringProblem problem = water(Terms.none());
        int elements = problem.elements().size();
        double[] prices = new double[elements];
        Arrays.fill(prices, Element.NOT_FOR_SALE);

        RecourseOracle.Solution nothing = problem.oracles()
                .recourseOracle(2)
                .orElseThrow()
                .solve(new RecourseOracle.Query(new double[elements], prices, 0, false, OptionalDouble.of(0.5)))
                .orElseThrow();

        assertThat(nothing.isFeasible()).isFalse();
        assertThat(nothing.cut().savings()).containsExactly(new double[] {0, 0.01}, within(1e-12));
    }

    private static CoveringProblem sites(Entry parameters) {
        return EMAX.instance(InstanceData.of("facility-location")
                        .withParameters(parameters)
                        .withTable("facilities", List.of(place("far", 3).with("cost", 7)))
                        .withTable("clients", TOWN)
                        .withTable("scenarios", List.of(season("flood", 1, 10).with("rent", false))))
                .problem();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXTENSIVE"})
    void aPromiseServesEvenWhereThePenaltyIsCheaper(Method method) {
        Result result =
                EMAX.solve(sites(Entry.at(0).with("penalty", 2).with("promise", 0.6)), EXACT.withMethod(method));

        assertThat(result.cost()).isCloseTo(7 + 6 * 3 + 4 * 2, within(1e-4));
        assertThat(result.firstStage()).containsExactly("far");
        assertThat(result.scenarios().get(0).shareServed().orElseThrow()).isCloseTo(0.6, within(1e-6));
    }

    @Test
    void thereIsNothingToPromiseWhereAllMustBeServed() {
        assertThatThrownBy(() -> sites(Entry.at(0).with("promise", 0.6)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a penalty");
    }
}
