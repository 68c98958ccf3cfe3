package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.stream.Stream;
import org.emax.api.BackendException;
import org.emax.api.Cancellation;
import org.emax.api.Method;
import org.emax.api.NoPlanException;
import org.emax.api.SolveOptions;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.testkit.Enumeration;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Whatever a solver does, a solve ends in a true result or in an error that blames the solver. */
class MisbehavingBackendTest {
    private enum Fault {
        TIMES_OUT,
        TIMES_OUT_MIDWAY,
        FAILS,
        THROWS,
        STALE,
        NOT_A_NUMBER,
        OVERSTATES,
        CALLS_AN_LP_INFEASIBLE
    }

    /** Spoils some of the answers, and cancels a solve that keeps asking. */
    private static final class Saboteur implements Tampered.Hands {
        private static final int PATIENCE = 100;

        private final Fault fault;
        private final Random random;
        private final double rate;
        private final Cancellation cancellation = new Cancellation();
        private final IdentityHashMap<LpModel, LpSolution> firstAnswers = new IdentityHashMap<>();
        private LpSolution lastAnswer = LpSolution.without(Outcome.FAILED);
        private int spoiled;

        Saboteur(Fault fault, long seed) {
            this.fault = fault;
            this.random = new Random(seed);
            this.rate = new double[] {0.3, 0.7, 1}[new Dice(seed + Seeds.offset(fault)).between(0, 2)];
        }

        @Override
        public synchronized LpSolution answer(Tampered.Call call) {
            LpSolution honest = call.honestly().get();
            LpSolution old = firstAnswers.getOrDefault(call.model(), lastAnswer);
            firstAnswers.putIfAbsent(call.model(), honest);
            lastAnswer = honest;
            if (random.nextDouble() >= rate) {
                return honest;
            }
            if (++spoiled > PATIENCE) {
                cancellation.cancel();
            }
            double tooHigh = 2 * Math.abs(honest.objective()) + 1;
            double[] nonsense = new double[honest.values().length];
            Arrays.fill(nonsense, Double.NaN);
            return switch (fault) {
                case TIMES_OUT -> LpSolution.without(Outcome.STOPPED);
                case TIMES_OUT_MIDWAY ->
                    LpSolution.of(
                            Outcome.STOPPED,
                            honest.values(),
                            honest.objective(),
                            call.isMip() ? honest.bound() - 0.1 * Math.abs(honest.bound()) : tooHigh);
                case FAILS -> LpSolution.of(Outcome.FAILED, honest.values(), tooHigh, tooHigh);
                case THROWS -> throw new BackendException("backend '" + Tampered.NAME + "' ran into numerical trouble");
                case STALE -> old;
                case NOT_A_NUMBER -> new LpSolution(Outcome.OPTIMAL, nonsense, 0, Double.NaN, honest.duals(), nonsense);
                case OVERSTATES ->
                    new LpSolution(honest.outcome(), honest.values(), tooHigh, tooHigh, honest.duals(), new double[0]);
                case CALLS_AN_LP_INFEASIBLE -> call.isMip() ? honest : LpSolution.without(Outcome.INFEASIBLE);
            };
        }
    }

    @TestFactory
    Stream<DynamicTest> noFaultLeaksIntoAResult() {
        return Stream.of(Fault.values())
                .map(fault -> Seeds.test(fault.name(), () -> {
                    int spoiled = Seeds.usually(6)
                            .mapToObj(seed -> new Trial(seed + 6L * Seeds.offset(fault)))
                            .filter(Trial::isFeasible)
                            .flatMapToInt(trial ->
                                    Solvers.methods(trial).stream().mapToInt(method -> solve(trial, method, fault)))
                            .sum();
                    assertThat(spoiled).as("spoiled answers").isPositive();
                }));
    }

    private static int solve(Trial trial, Method method, Fault fault) {
        Saboteur saboteur = new Saboteur(fault, trial.options().seed());
        SolveOptions options = trial.options()
                .withMethod(method)
                .withBackend(Tampered.NAME)
                .withThreads(1)
                .withCancellation(saboteur.cancellation);
        try {
            Enumeration.of(trial.problem())
                    .assertSound(Tampered.emax(saboteur).solve(trial.problem(), options), options);
        } catch (BackendException blamed) {
            assertThat(blamed).as("%s", trial).hasMessageContaining(Tampered.NAME);
        } catch (NoPlanException stopped) {
            assertThat(saboteur.cancellation.isCancelled())
                    .as("%s was cancelled", trial)
                    .isTrue();
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(trial + ", " + method.id() + ": " + failure, failure);
        }
        return saboteur.spoiled;
    }
}
