package org.emax.engine.internal.extensive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.emax.api.InvalidInputException;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.lp.GuardedModel;
import org.emax.engine.internal.lp.ImprovingRay;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.view.GeneralForm;

/** The extensive form with every column continuous. It holds for costs of either sign. */
public final class ExtensiveRelaxation {
    private ExtensiveRelaxation() {}

    /** Solves it for a problem of yes-or-no elements, unless the deadline expires or the solver fails. */
    public static Optional<RelaxedOptimum> solve(Run run) {
        Units units = Units.of(run);
        sizeOf(run).requireFit(ModelSize.Room.forSolving());
        try (LpModel model = run.backend().open()) {
            return write(run, units, model).flatMap(form -> {
                LpSolution solution = solveWithLazyRows(run, form, model);
                return solution.isOptimal()
                        ? Optional.of(new RelaxedOptimum(
                                plan(run, form, solution.values()),
                                run.risk().objective(),
                                units.provenBound(solution.bound(), run.scale()),
                                Optional.empty()))
                        : Optional.empty();
            });
        }
    }

    private static ModelSize sizeOf(Run run) {
        ModelSize.Room room = ModelSize.Room.forSolving();
        return ModelSize.of(run.problem(), run.risk(), false, size -> size.fits(room));
    }

    private static Optional<ExtensiveForm> write(Run run, Units units, LpModel model) {
        return ExtensiveForm.write(
                new ExtensiveForm.Spec(run.problem(), run.risk(), run.domain(), false),
                units,
                ModelSink.into(model),
                run.deadline());
    }

    private static LpSolution solveWithLazyRows(Run run, ExtensiveForm form, LpModel model) {
        ExactCuts cuts = form.riskRows().isLinear() ? null : new ExactCuts(model, run.risk(), form.riskRows());
        while (true) {
            LpSolution solution = model.solveLp(run.deadline());
            List<Row> violated = new ArrayList<>();
            if (solution.isOptimal()) {
                Arrays.stream(run.allScenarios())
                        .forEach(
                                scenario -> violated.addAll(form.block(scenario).violatedRows(solution.values())));
                violated.addAll(cuts == null ? List.of() : cuts.violatedRows(solution.values()));
            }
            if (violated.isEmpty()) {
                return solution;
            }
            violated.forEach(model::addRow);
        }
    }

    private static FractionalPlan plan(Run run, ExtensiveForm form, double[] point) {
        List<ScenarioBlock> blocks =
                Arrays.stream(run.allScenarios()).mapToObj(form::block).toList();
        return FractionalPlan.of(
                run.problem() instanceof GeneralForm general ? general.inner() : run.problem(),
                Arrays.copyOf(point, run.problem().elements().size()),
                blocks.stream().map(block -> block.rented(point)).toArray(double[][]::new),
                blocks.stream().mapToDouble(block -> block.serviceCost(point)).toArray());
    }

    /**
     * Refuses a run's problem if its cost falls without limit along some ray, naming the element that moves most. Every
     * objective is homogeneous, and a plan exists, so the ray decides it.
     *
     * @param size that of an ordinary plan. Beside one far out on the ray, every cost would look like 0.
     */
    public static void requireBounded(Run run, double size) {
        if (!run.traits().isSigned()
                || run.traits().hasLazyRows()
                || !sizeOf(run).fits(ModelSize.Room.forSolving())) {
            return;
        }
        try (GuardedModel model = new GuardedBackend(run.backend()).open()) {
            write(run, Units.general(size, true), model)
                    .flatMap(form -> ImprovingRay.of(model, run.backend(), run.deadline()))
                    .ifPresent(ray -> Arrays.stream(run.domain().open())
                            .filter(element -> ray[element] != 0)
                            .boxed()
                            .max(Comparator.comparingDouble(element -> Math.abs(ray[element])))
                            .ifPresent(element -> {
                                throw new InvalidInputException(
                                        "the model is unbounded: its cost falls without limit as the first-stage column '"
                                                + run.problem()
                                                        .elements()
                                                        .get(element)
                                                        .id() + (ray[element] > 0 ? "' grows" : "' falls")
                                                + "; bound that column");
                            }));
        }
    }
}
