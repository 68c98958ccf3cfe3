package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emax.api.InfeasibleException;
import org.emax.api.InvalidInputException;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.lp.LpBackend;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every method to enumeration on programs in whole amounts, and to the extensive form on all others. */
class AmountsTest {
    private static final List<Objective> OBJECTIVES = List.of(
            Objective.stochastic(),
            Objective.emax(),
            Objective.robust(),
            Objective.cvar(0.6),
            Objective.truncated(),
            Objective.hybrid(0.3),
            Objective.total());

    @TestFactory
    Stream<DynamicTest> wholeAmountsMeetEnumeration() {
        // The last has terms that cancel, but for rounding.
        return LongStream.concat(Seeds.usually(40), LongStream.of(701340))
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    RandomProgram program = RandomProgram.of(seed, RandomProgram.Kind.WHOLE);
                    SolveOptions options = options(seed);
                    double optimum = program.enumeratedOptimum(options.objective());
                    for (Method method : List.of(Method.AUTO, Method.EXTENSIVE, Method.PAPER)) {
                        if (Double.isFinite(optimum)) {
                            check(program, options.withMethod(method), optimum, method != Method.PAPER);
                        } else {
                            assertThatThrownBy(() -> Solvers.EMAX.solve(program, options.withMethod(method)))
                                    .isInstanceOf(InfeasibleException.class);
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> otherAmountsMeetTheExtensiveForm() {
        return Stream.of(RandomProgram.Kind.LINEAR, RandomProgram.Kind.WHOLE_FIRST_STAGE, RandomProgram.Kind.MIXED)
                .flatMap(kind -> Seeds.usually(30)
                        .mapToObj(seed -> Seeds.test(kind + " " + seed, () -> meetsTheExtensiveForm(kind, seed))));
    }

    /** In the first, Benders stalled on a row through 0. The others are unbounded, and were not all refused as such. */
    @ParameterizedTest
    @CsvSource({
        "LINEAR, 500484",
        "MIXED, 56",
        "LINEAR, 500380",
        "WHOLE_FIRST_STAGE, 500134",
        "WHOLE_FIRST_STAGE, 500727",
        "MIXED, 500468",
        "MIXED, 500820"
    })
    void soDoThoseThatOnceFailed(RandomProgram.Kind kind, long seed) {
        meetsTheExtensiveForm(kind, seed);
    }

    /** Bits a second in place of gigabits: in every column and row, in the first stage alone, or differently in each column. */
    @TestFactory
    Stream<DynamicTest> unitsDoNotChangeTheOptimum() {
        return LongStream.concat(Seeds.usually(12), LongStream.of(21, 68, 90, 102, 268, 376, 750))
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    RandomProgram program = RandomProgram.of(seed, RandomProgram.Kind.LINEAR);
                    SolveOptions options = options(seed);
                    double optimum;
                    try {
                        optimum = Solvers.EMAX.solve(program, options).cost();
                    } catch (InfeasibleException | InvalidInputException hasNoOptimum) {
                        return;
                    }
                    for (RandomProgram same : List.of(
                            program.inUnits(column -> 1e10, 1e10),
                            program.inUnits(
                                    column -> column < program.elements().size() ? 1e9 : 1, 1),
                            program.inUnits(column -> column == 0 ? 1e9 : 1, 1),
                            program.inUnits(
                                    column -> Math.pow(1e9, new SplittableRandom(99 * seed + column).nextDouble()),
                                    1))) {
                        check(same, options, optimum, true);
                        check(same, options.withMethod(Method.EXTENSIVE), optimum, false);
                    }
                }));
    }

    private static void meetsTheExtensiveForm(RandomProgram.Kind kind, long seed) {
        RandomProgram program = RandomProgram.of(seed, kind);
        SolveOptions options = options(seed);
        Result whole;
        try {
            whole = Solvers.EMAX.solve(program, options.withMethod(Method.EXTENSIVE));
        } catch (InfeasibleException | InvalidInputException refusal) {
            assertThat(refusal)
                    .hasMessageMatching(
                            "(no plan exists|the model is unbounded|the fixed elements break|the given plan).*");
            assertThatThrownBy(() -> Solvers.EMAX.solve(program, options)).isInstanceOf(refusal.getClass());
            return;
        }
        assertThat(whole.status()).as("the extensive form's status").isEqualTo(Status.OPTIMAL);
        check(program, options, whole.cost(), true);
        check(program, options.withMethod(Method.PAPER), whole.cost(), kind == RandomProgram.Kind.LINEAR);
    }

    private static SolveOptions options(long seed) {
        List<LpBackend> backends = Solvers.backends();
        return SolveOptions.defaults()
                .withGap(0)
                .withThreads(1)
                .withSeed(seed)
                .withTimeLimit(Duration.ofSeconds(20))
                .withObjective(OBJECTIVES.get((int) (seed % OBJECTIVES.size())))
                .withBackend(backends.get((int) (seed % backends.size())).name());
    }

    private static void check(RandomProgram program, SolveOptions options, double optimum, boolean proves) {
        Result result = Solvers.EMAX.solve(program, options);
        double size = Math.abs(result.firstStageCost())
                + result.scenarios().stream()
                        .mapToDouble(scenario -> Math.abs(scenario.weight() * scenario.cost()))
                        .sum();
        double slack = 1e-6 * Math.max(size, Math.abs(optimum)) + 1e-12;
        String solve = options.method().id() + " under " + options.objective() + " on " + result.backend();
        assertThat(result.cost())
                .as("the cost by %s", solve)
                .isCloseTo(result.plan().cost(program, options.objective()), within(1e-9 * size))
                .isGreaterThanOrEqualTo(optimum - slack);
        assertThat(result.history())
                .as("the bounds of %s", solve)
                .allSatisfy(moment -> assertThat(moment.lowerBound()).isLessThanOrEqualTo(optimum + slack));
        if (proves) {
            assertThat(result.status())
                    .as("the status of %s, with %s over %s for %s", solve, result.cost(), result.lowerBound(), optimum)
                    .isEqualTo(Status.OPTIMAL);
        }
    }
}
