package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emax.tests.properties.Solvers.EMAX;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.LongStream;
import org.emax.api.CoveringProblem;
import org.emax.api.InfeasibleException;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.api.RowProblem;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.lp.LpBackend;
import org.emax.testkit.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The long run. Each seed gives a built-in problem, the same under the planners' keys, and a model file; each of those
 * meets every method on every backend, with its own oracles and from its rows alone. Seeds run on all cores, and a
 * fault does not stop the others. A check is one solve held to enumeration.
 */
class EveryCombinationTest {
    private static final int SEEDS_PER_REPORT = 500;

    /** Either "built-in" or "models", to run only those. */
    private static final String FAMILY = System.getProperty("emax.family", "");

    private final LongAdder checks = new LongAdder();
    private final LongAdder unproven = new LongAdder();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();

    @TempDir
    private Path folder;

    @Test
    void noBoundIsWrong() {
        long[] seeds = Seeds.usually(7).toArray();
        for (int done = 0; done < seeds.length; done += SEEDS_PER_REPORT) {
            int end = Math.min(seeds.length, done + SEEDS_PER_REPORT);
            Arrays.stream(seeds, done, end).parallel().forEach(this::checkSeed);
            report(seeds[end - 1]);
        }
        assertThat(faults).isEmpty();
        assertThat(checks.sum()).isPositive();
    }

    private void report(long lastSeed) {
        System.out.printf(
                Locale.ROOT,
                "up to seed %d, %,d checks: %,d faults, and %,d exact solves without a proof%n",
                lastSeed,
                checks.sum(),
                faults.size(),
                unproven.sum());
    }

    /** Each of these once gave a wrong answer, or refused a right one. */
    @Test
    void norOnSeedsThatOnceFailed() {
        LongStream.of(2198, 10221).forEach(this::checkSeed);
        LongStream.of(255, 816, 1923, 5625, 12960, 102357, 103665, 200435, 601158)
                .forEach(this::checkModel);
        assertThat(faults).isEmpty();
    }

    private void checkSeed(long seed) {
        if (!FAMILY.equals("models")) {
            checkBuiltIn(seed);
        }
        if (!FAMILY.equals("built-in")) {
            checkModel(seed);
        }
    }

    private void checkBuiltIn(long seed) {
        Trial plain = new Trial(seed);
        checkInstance(plain.toString(), plain.problem(), plain.options());
        PlannersTrial keyed = new PlannersTrial(seed);
        checkInstance(keyed + ", with keys", keyed.problem(), keyed.options());
    }

    private void checkModel(long seed) {
        Objective objective =
                new Dice(seed).objective(List.of(Objective.Kind.values()).get((int) (seed % 7)));
        checkInstance(
                "seed " + seed + ", model, " + objective,
                model(seed),
                SolveOptions.defaults().withSeed(seed).withObjective(objective));
    }

    /** Every third model has a wide spread of costs, and every second is read from SMPS. */
    private CoveringProblem model(long seed) {
        try {
            Path own = Files.createDirectories(
                    folder.resolve(Thread.currentThread().getName()));
            CoveringProblem model = RandomModel.read(seed, seed % 3 == 0, own);
            if (seed % 2 == 0
                    || Enumeration.of(model).optimum(SolveOptions.defaults()).isEmpty()) {
                return model;
            }
            EMAX.export(model, SolveOptions.defaults(), own.resolve("model.smps"));
            return EMAX.read(own.resolve("model.smps")).problem();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void checkInstance(String name, CoveringProblem problem, SolveOptions asked) {
        Enumeration truth = Enumeration.of(problem);
        SolveOptions exact = asked.withGap(0).withThreads(1).withTimeLimit(Duration.ofSeconds(20));
        for (LpBackend backend : Solvers.backends()) {
            for (Method method : Solvers.methods(problem, asked.objective())) {
                SolveOptions options = exact.withMethod(method).withBackend(backend.name());
                String solve = name + ", " + method.id() + " on " + backend.name();
                check(solve, () -> solve(solve, problem, options, truth));
                if (!(problem.underlying() instanceof RowProblem)) {
                    check(
                            solve + ", rows only",
                            () -> solve(solve + ", rows only", problem, options.withRowsOnly(true), truth));
                }
            }
        }
        if (asked.seed() % 11 == 0 && truth.optimum(exact).isPresent()) {
            check(name + ", every step", () -> EveryStepTest.check(problem, exact));
        }
    }

    private void solve(String name, CoveringProblem problem, SolveOptions options, Enumeration truth) {
        if (truth.optimum(options).isEmpty()) {
            assertThatThrownBy(() -> EMAX.solve(problem, options)).isInstanceOf(InfeasibleException.class);
            return;
        }
        Result result = EMAX.solve(problem, options);
        truth.assertSound(result, options);
        if (!options.method().isApproximation() && result.status() != Status.OPTIMAL) {
            unproven.increment();
            System.out.println("no proof: " + name + ", " + result.status().id() + " at a gap of " + result.gap());
        }
    }

    private void check(String name, Runnable check) {
        checks.increment();
        try {
            check.run();
        } catch (AssertionError | RuntimeException failure) {
            String fault = name + ": " + failure.toString().replaceAll("\\s+", " ");
            faults.add(fault);
            System.out.println("fault: " + fault);
        }
    }
}
