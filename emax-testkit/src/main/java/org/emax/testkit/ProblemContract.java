package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.InfeasibleException;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.Rounder;
import org.emax.api.support.ElementLists;
import org.emax.core.Emax;
import org.junit.jupiter.api.Test;

/**
 * The tests that every problem must pass. Extend this class, supply tiny instances, and put a backend on the test class
 * path. Everything that the problem says is then compared with an {@link Enumeration} of its service costs. A problem in
 * amounts is compared with its rows: at every first stage if they are whole and few, and otherwise at a sample.
 */
public abstract class ProblemContract {
    /** For subclasses. */
    protected ProblemContract() {}

    /**
     * Returns instances of about eight elements and a few scenarios. Untidy and infeasible ones are welcome. Each is
     * solved under every objective that its probabilities allow, so let them sum to 1 in at least one.
     */
    protected abstract List<? extends CoveringProblem> instances();

    /** Returns the source of the backend and the rounders: by default, the plugins on the class path. */
    protected Emax emax() {
        return Emax.create();
    }

    /** Prices, losses and limits were made for the problem's own list of elements. */
    @Test
    public void everythingIsMadeForItsElements() {
        forEach(problem -> true, ElementLists::requireAgreement);
    }

    /** Service costs are not negative, leave their argument alone, and never rise as more is held. */
    @Test
    public void holdingMoreNeverCostsMore() {
        forEachScenario((truth, scenario) -> {
            CoveringProblem problem = truth.problem();
            // Rows alone have no service cost to ask for, and are held to the same by their signs.
            for (int set = 0; set < truth.setCount() && !(problem.underlying() instanceof RowProblem); set++) {
                String place = truth.describe(scenario, set);
                BitSet held = Enumeration.members(set);
                double cost = problem.serviceCost(scenario, held);
                assertThat(held).as("the argument after costing %s", place).isEqualTo(Enumeration.members(set));
                assertThat(cost).as("the service cost of %s", place).isNotNaN().isNotNegative();
                for (int element = 0; element < problem.elements().size(); element++) {
                    assertThat(truth.serviceCost(scenario, set | (1 << element)))
                            .as("the service cost of %s and also element %d", place, element)
                            .isLessThanOrEqualTo(cost * (1 + 1e-12));
                }
                if (cost == Double.POSITIVE_INFINITY) {
                    assertThat(problem.explainUncovered(scenario, held)).isNotBlank();
                }
            }
        });
    }

    /** The rows, lazy or written out, can be met exactly where a set covers, and at its service cost. */
    @Test
    public void rowsAgreeWithTheServiceCost() {
        LpBackend backend = backend(emax());
        forEachScenario((truth, scenario) -> {
            RowCheck.check(truth, scenario, false, backend);
            RowCheck.check(truth, scenario, true, backend);
        });
    }

    /** The auto method proves the enumerated optimum, or that there is no plan. */
    @Test
    public void autoProvesTheOptimum() {
        solveAll(Method.AUTO);
    }

    /** So it does without the problem's oracles and searches, which shows a fault to lie in those or in the rows. */
    @Test
    public void theRowsAloneProveTheOptimum() {
        solveAll(Method.AUTO, true);
    }

    /** The extensive method proves the enumerated optimum, or that there is no plan. */
    @Test
    public void extensiveProvesTheOptimum() {
        solveAll(Method.EXTENSIVE);
    }

    /** The methods paper and rounding give a true bound, and keep any guarantee that they state. */
    @Test
    public void paperKeepsItsGuarantee() {
        solveAll(Method.PAPER);
        solveAll(Method.ROUNDING);
    }

    /**
     * Each rounder for the problem keeps its factor on the fractional points that a search for bad ones finds. A pass is
     * no proof: the worst point may need a larger instance. Skipped if there is none.
     */
    @Test
    public void roundersKeepTheirFactor() {
        Emax emax = emax();
        List<Rounder> rounders = emax.plugins().stream()
                .flatMap(plugin -> plugin.rounders().stream())
                .filter(rounder -> instances().stream().anyMatch(rounder::rounds))
                .toList();
        assumeTrue(!rounders.isEmpty(), "no plugin has a rounder for this problem");
        for (Rounder rounder : rounders) {
            List<CoveringProblem> checked = new ArrayList<>();
            forEachInstance(truth -> {
                CoveringProblem problem = truth.problem();
                if (rounder.rounds(problem)
                        && rounder.knownKeys().containsAll(problem.keysInUse())
                        && rounder.guarantee(problem).factor().isPresent()
                        && truth.optimum(options(Objective.robust())).isPresent()) {
                    RounderCheck.check(problem, rounder, backend(emax));
                    checked.add(problem);
                }
            });
            assertThat(checked)
                    .as("feasible instances that meet the premises of rounder '%s'", rounder.name())
                    .isNotEmpty();
        }
    }

    /** The cover oracle covers, at any effort and the cost it states, and its bound holds. Skipped if there is none. */
    @Test
    public void coversAreTrue() {
        assumeTrue(
                instances().stream()
                        .anyMatch(problem -> problem.oracles().coverOracle().isPresent()),
                "the problem has no cover oracle");
        forEachInstance(truth -> truth.problem().oracles().coverOracle().ifPresent(oracle -> {
            OracleCheck check = new OracleCheck(truth);
            check.checkCovers(oracle);
            oracle.staged().ifPresent(check::checkStaged);
        }));
    }

    /** Every cut holds at every first stage. Skipped if there is no cut oracle. */
    @Test
    public void cutsAreValid() {
        assumeTrue(
                instances().stream()
                        .anyMatch(problem -> problem.oracles().cutOracle().isPresent()),
                "the problem has no cut oracle");
        forEachInstance(truth -> truth.problem().oracles().cutOracle().ifPresent(new OracleCheck(truth)::checkCuts));
    }

    /** The oracle for second stages agrees with the rows, and its cuts hold at other first stages. Skipped if there is none. */
    @Test
    public void recourseOraclesAgreeWithTheRows() {
        Predicate<CoveringProblem> hasOracle = problem -> IntStream.range(
                        0, problem.scenarios().size())
                .anyMatch(scenario -> problem.oracles().recourseOracle(scenario).isPresent());
        assumeTrue(instances().stream().anyMatch(hasOracle), "the problem has no recourse oracle");
        forEach(hasOracle, problem -> {
            AmountsCheck truth = new AmountsCheck(problem);
            for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
                problem.oracles().recourseOracle(scenario).ifPresent(new RecourseOracleCheck(truth, scenario)::check);
            }
        });
    }

    /** No set of elements costs a scenario less than the service table says, at any size. Skipped if there is no table. */
    @Test
    public void serviceTablesAreValid() {
        assumeTrue(
                instances().stream()
                        .anyMatch(problem -> problem.oracles()
                                .serviceTable(Integer.MAX_VALUE)
                                .isPresent()),
                "the problem has no service table");
        forEachInstance(truth -> IntStream.of(1, 3, Integer.MAX_VALUE)
                .forEach(size ->
                        truth.problem().oracles().serviceTable(size).ifPresent(new OracleCheck(truth)::checkTable)));
    }

    private void solveAll(Method method) {
        solveAll(method, false);
    }

    private void solveAll(Method method, boolean rowsOnly) {
        Emax emax = emax();
        forEach(problem -> !isYesOrNo(problem), problem -> {
            AmountsCheck truth = new AmountsCheck(problem);
            for (Objective objective : objectives(problem)) {
                // Each solve's plan joins the truth, so this one lets an error of the oracle's show.
                truth.assertSolved(emax, options(objective).withMethod(Method.EXTENSIVE));
                if (method != Method.EXTENSIVE) {
                    truth.assertSolved(
                            emax, options(objective).withMethod(method).withRowsOnly(rowsOnly));
                }
            }
        });
        forEachInstance(truth -> {
            CoveringProblem problem = truth.problem();
            for (Objective objective : objectives(problem)) {
                SolveOptions options = options(objective).withMethod(method).withRowsOnly(rowsOnly);
                if (truth.optimum(options).isEmpty()) {
                    assertThatThrownBy(() -> emax.solve(problem, options)).isInstanceOf(InfeasibleException.class);
                } else if (!method.isApproximation() || paperApplies(emax, problem, objective)) {
                    Result result = emax.solve(problem, options);
                    truth.assertSound(result, options);
                    if (!method.isApproximation()) {
                        assertThat(result.status())
                                .as("the status under %s", objective)
                                .isEqualTo(Status.OPTIMAL);
                    }
                }
            }
        });
    }

    /** An approximator cannot be carried to objectives that rescale scenarios. */
    private static boolean paperApplies(Emax emax, CoveringProblem problem, Objective objective) {
        boolean rescales = objective.kind() == Objective.Kind.STOCHASTIC || objective.kind() == Objective.Kind.HYBRID;
        return !rescales
                || emax.plugins().stream()
                        .flatMap(plugin -> plugin.approximators().stream())
                        .noneMatch(approximator -> approximator.solves(problem));
    }

    private static SolveOptions options(Objective objective) {
        return SolveOptions.defaults().withObjective(objective).withGap(0);
    }

    private static List<Objective> objectives(CoveringProblem problem) {
        List<Objective> objectives = new ArrayList<>(List.of(Objective.robust()));
        double sum = problem.scenarios().stream()
                .map(Scenario::probability)
                .mapToDouble(probability -> probability.orElse(Double.NaN))
                .sum();
        if (!Double.isNaN(sum)) {
            objectives.addAll(List.of(Objective.emax(), Objective.truncated()));
        }
        if (Math.abs(sum - 1) <= 0.01) {
            objectives.addAll(List.of(Objective.stochastic(), Objective.hybrid(0.5), Objective.cvar(0.6)));
        }
        return objectives;
    }

    static LpBackend backend(Emax emax) {
        return emax.backends().stream()
                .filter(backend -> backend.unavailability().isEmpty())
                .findFirst()
                .orElseThrow(() -> new AssertionError("no backend can run; add an emax-lp jar as a test dependency"));
    }

    private void forEachScenario(ObjIntConsumer<Enumeration> check) {
        assumeTrue(
                instances().isEmpty() || instances().stream().anyMatch(ProblemContract::isYesOrNo),
                "a problem in amounts has no service cost but by its rows");
        forEachInstance(truth -> {
            for (int scenario = 0; scenario < truth.problem().scenarios().size(); scenario++) {
                check.accept(truth, scenario);
            }
        });
    }

    private static boolean isYesOrNo(CoveringProblem problem) {
        return problem.elements().stream().allMatch(Element::isYesOrNo);
    }

    private void forEachInstance(Consumer<Enumeration> check) {
        forEach(ProblemContract::isYesOrNo, problem -> check.accept(Enumeration.of(problem)));
    }

    private void forEach(Predicate<CoveringProblem> applies, Consumer<CoveringProblem> check) {
        List<? extends CoveringProblem> instances = instances();
        assertThat(instances).as("the instances to check").isNotEmpty();
        for (int index = 0; index < instances.size(); index++) {
            try {
                if (applies.test(instances.get(index))) {
                    check.accept(instances.get(index));
                }
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("instance " + (index + 1) + ": " + failure.getMessage(), failure);
            }
        }
    }
}
