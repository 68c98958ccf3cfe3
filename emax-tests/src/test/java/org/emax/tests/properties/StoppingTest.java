package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emax.tests.properties.Solvers.EMAX;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.emax.api.Cancellation;
import org.emax.api.CoveringProblem;
import org.emax.api.Method;
import org.emax.api.NoPlanException;
import org.emax.api.Place;
import org.emax.api.Result;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.lp.LpSolution;
import org.emax.core.Emax;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.FacilityLocation;
import org.emax.testkit.Enumeration;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method stops when told to, and keeps what it has. Events, never the clock, decide what is asserted. */
class StoppingTest {
    /** Its relaxation is below its optimum, so no method can prove anything without asking a solver. */
    private static final CoveringProblem TRIANGLE = triangle()
            .scenario(Scenario.of("all", 0.9).withInflation(3), Map.of("ab", 1, "bc", 1, "ca", 1))
            .scenario(Scenario.of("two", 0.5).withInflation(2), Map.of("ab", 1, "bc", 1))
            .build();

    private static FacilityLocation.Builder triangle() {
        return FacilityLocation.on(
                Distances.of(
                        Stream.of("A", "B", "C").map(Place::named).toList(),
                        Stream.of("ab", "bc", "ca").map(Place::named).toList(),
                        new double[][] {{1, 3, 1}, {1, 1, 3}, {3, 1, 1}}),
                2,
                2,
                2);
    }

    private static SolveOptions proof(Method method) {
        return SolveOptions.defaults().withMethod(method).withGap(0);
    }

    private static void assertStopped(Result result, SolveOptions options, Status status) {
        Enumeration.of(TRIANGLE).assertSound(result, options);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.guarantee()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aStopBeforeAnyPlanSaysWhy(Method method) {
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        assertThatThrownBy(() -> EMAX.solve(TRIANGLE, proof(method).withTimeLimit(Duration.ZERO)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("time limit");
        assertThatThrownBy(() -> EMAX.solve(TRIANGLE, proof(method).withCancellation(cancelled)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("stopped");
    }

    @ParameterizedTest
    @EnumSource
    void cancellingAtTheFirstPlanKeepsIt(Method method) {
        Cancellation cancellation = new Cancellation();
        SolveOptions options =
                proof(method).withCancellation(cancellation).withListener(moment -> cancellation.cancel());
        assertStopped(EMAX.solve(TRIANGLE, options), options, Status.INTERRUPTED);
    }

    @ParameterizedTest
    @EnumSource
    void aSolverThatNeverReturnsIsLeftBehindOnAnInterrupt(Method method) {
        Thread caller = Thread.currentThread();
        CompletableFuture<LpSolution> never = new CompletableFuture<>();
        AtomicBoolean first = new AtomicBoolean(true);
        SolveOptions options = proof(method).withBackend(Tampered.NAME);
        Emax emax = Tampered.emax(call -> {
            if (first.getAndSet(false)) {
                caller.interrupt();
            }
            return never.join();
        });
        try {
            Result result = emax.solve(TRIANGLE, options);
            assertThat(Thread.interrupted()).as("the interrupt stays set").isTrue();
            assertStopped(result, options, Status.INTERRUPTED);
        } finally {
            never.complete(LpSolution.without(LpSolution.Outcome.STOPPED));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSolverThatNeverReturnsIsLeftBehindAtTheTimeLimit(Method method) {
        CompletableFuture<LpSolution> never = new CompletableFuture<>();
        List<Double> allowed = new CopyOnWriteArrayList<>();
        Emax emax = Tampered.emax(call -> {
            allowed.add(call.deadline().remainingSeconds());
            return never.join();
        });
        try {
            // On a slow machine the limit can pass before the solver is asked; then a longer one is tried.
            for (long millis = 50; allowed.isEmpty(); millis *= 2) {
                assertThat(millis).as("the limit before any solver is asked").isLessThan(60_000);
                SolveOptions options =
                        proof(method).withBackend(Tampered.NAME).withTimeLimit(Duration.ofMillis(millis));
                try {
                    assertStopped(emax.solve(TRIANGLE, options), options, Status.TIME_LIMIT);
                } catch (NoPlanException tooShort) {
                    assertThat(allowed).isEmpty();
                }
                double limit = millis / 1e3;
                assertThat(allowed).allMatch(seconds -> seconds <= limit);
            }
        } finally {
            never.complete(LpSolution.without(LpSolution.Outcome.STOPPED));
        }
    }

    @Test
    void aBoundKnownBeforeTheSolverStallsIsKeptWhenNothingIsLeftToChoose() {
        CoveringProblem certain = triangle()
                .scenario(Scenario.of("all", 1), Map.of("ab", 1, "bc", 1, "ca", 1))
                .build();
        CompletableFuture<LpSolution> never = new CompletableFuture<>();
        Cancellation cancellation = new Cancellation();
        Emax emax = Tampered.emax(call -> {
            cancellation.cancel();
            return never.join();
        });
        try {
            Result result = emax.solve(
                    certain, proof(Method.AUTO).withBackend(Tampered.NAME).withCancellation(cancellation));
            assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
            assertThat(result.lowerBound())
                    .as("the relaxation is 6, the optimum 7")
                    .isBetween(5.0, 7.0);
        } finally {
            never.complete(LpSolution.without(LpSolution.Outcome.STOPPED));
        }
    }

    @TestFactory
    Stream<DynamicTest> cancellingInsideAnySolverCallLeavesATrueResult() {
        return Seeds.usually(30)
                .mapToObj(Trial::new)
                .filter(Trial::isFeasible)
                .flatMap(trial -> Solvers.methods(trial).stream()
                        .map(method -> Seeds.test(trial + ", " + method.id(), () -> cancelMidway(trial, method))));
    }

    private static void cancelMidway(Trial trial, Method method) {
        Cancellation cancellation = new Cancellation();
        AtomicBoolean planned = new AtomicBoolean();
        AtomicInteger callsLeft = new AtomicInteger(
                method == Method.EXTENSIVE ? 1 : new Dice(trial.options().seed()).between(1, 8));
        Emax emax = Tampered.emax(call -> {
            if (planned.get() && callsLeft.decrementAndGet() == 0) {
                cancellation.cancel();
            }
            return call.honestly().get();
        });
        SolveOptions options = trial.options()
                .withMethod(method)
                .withBackend(Tampered.NAME)
                .withCancellation(cancellation)
                .withListener(moment -> planned.set(true));
        Result result = emax.solve(trial.problem(), options);
        Enumeration.of(trial.problem()).assertSound(result, options);
        if (cancellation.isCancelled()) {
            assertThat(result.status()).isIn(Status.INTERRUPTED, Status.OPTIMAL);
        }
    }
}
