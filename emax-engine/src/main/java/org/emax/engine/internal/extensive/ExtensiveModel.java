package org.emax.engine.internal.extensive;

import java.util.Optional;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.lp.GuardedModel;
import org.emax.engine.internal.solve.Run;

/** A run's extensive form in a solver, on the scale of the plan that was best when it was written. */
public final class ExtensiveModel implements AutoCloseable {
    final LpModel model;
    final ExtensiveForm form;
    final Units units;
    final PlanReader plans;
    private final Run run;

    private ExtensiveModel(Run run, LpModel model, ExtensiveForm form, Units units) {
        this.run = run;
        this.model = model;
        this.form = form;
        this.units = units;
        this.plans = new PlanReader(run, form);
    }

    /** Writes the model, unless the deadline expires first. */
    public static Optional<ExtensiveModel> write(Run run, LpBackend backend) {
        return write(run, backend, Units.of(run), false);
    }

    static Optional<ExtensiveModel> write(Run run, LpBackend backend, Units units, boolean explicitRows) {
        ExtensiveForm.Spec spec = new ExtensiveForm.Spec(run.problem(), run.risk(), run.domain(), explicitRows);
        GuardedModel model = new GuardedBackend(backend).open();
        model.expectObjectiveOf(units.toModel(run.scale()));
        Optional<ExtensiveForm> form = Optional.empty();
        try {
            form = ExtensiveForm.write(spec, units, ModelSink.into(model), run.deadline());
            return form.map(written -> new ExtensiveModel(run, model, written, units));
        } finally {
            if (form.isEmpty()) {
                model.close();
            }
        }
    }

    /** Returns whether the run's best plan is still of a size that the solver can tell from its neighbours. */
    public boolean isWellScaled() {
        return units.resolves(run.scale());
    }

    /** Narrows what the first stage may hold of an element. The model then serves only to find plans. */
    public void limit(int element, double least, double most) {
        model.setBounds(element, least, most);
    }

    /** Offers the run the best plan that the solver finds, and returns whether it searched to the end. */
    public boolean searchForPlan(MipOptions options) {
        LpSolution solution = model.solveMip(options, run.deadline());
        if (solution.hasValues()) {
            plans.offerIfPromising(solution.values(), units.toCost(solution.objective()));
        }
        return solution.outcome() != LpSolution.Outcome.STOPPED;
    }

    @Override
    public void close() {
        model.close();
    }
}
