package org.emax.lp.scip.internal;

import static org.emax.lp.scip.internal.ScipProblem.finite;

import java.util.Arrays;
import org.emax.api.Deadline;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;
import org.emax.lp.natives.MipSearch;
import org.emax.lp.natives.Watchdog;
import org.jspecify.annotations.Nullable;

/** One solve through JSCIPOpt: of the LP relaxation if there are no options. */
final class JscipoptSearch extends MipSearch {

    private final Jscip jscip;
    private final Jscip.Instance scip;
    private final StoredModel model;
    private final @Nullable MipOptions options;
    private final Object[] variables;

    JscipoptSearch(Jscip jscip, StoredModel model, @Nullable MipOptions options) {
        this.jscip = jscip;
        this.model = model;
        this.options = options;
        variables = jscip.newVariables(model.columnCount());
        scip = jscip.newInstance();
        scip.call("create", "model");
    }

    @Override
    protected boolean load(Deadline deadline) {
        scip.call("hideOutput", true);
        (options == null ? ScipSettings.forLp() : ScipSettings.forMip(options.gap())).forEach(this::set);
        for (int column = 0; column < variables.length; column++) {
            if (deadline.expired()) {
                return false;
            }
            Object type = jscip.variableType(options != null && model.isInteger(column));
            variables[column] = scip.get(
                    "createVar",
                    "x" + column,
                    finite(model.lower(column)),
                    finite(model.upper(column)),
                    model.cost(column),
                    type);
        }
        for (int row = 0; row < model.rowCount(); row++) {
            if (deadline.expired()) {
                return false;
            }
            addConstraint("r" + row, model.row(row));
        }
        if (options != null) {
            options.start().filter(start -> start.length == variables.length).ifPresent(this::suggest);
        }
        return true;
    }

    @Override
    protected LpSolution search(Deadline deadline) {
        set("limits/time", secondsFor(deadline));
        Watchdog.call(this::solve, deadline, () -> scip.call("interruptSolve"));
        Outcome outcome = outcome();
        if (outcome != Outcome.OPTIMAL && outcome != Outcome.STOPPED) {
            return LpSolution.without(outcome);
        }
        double bound = ScipSearch.provenBound(scip.number("getDualbound"));
        Object best = scip.call("getBestSol");
        if (best == null) {
            return LpSolution.of(outcome, new double[0], Double.POSITIVE_INFINITY, bound);
        }
        double[] values = new double[variables.length];
        Arrays.setAll(values, column -> scip.number("getSolVal", best, variables[column]));
        return LpSolution.of(outcome, values, scip.number("getSolOrigObj", best), bound);
    }

    @Override
    protected void free() {
        for (Object variable : variables) {
            if (variable != null) {
                scip.call("releaseVar", variable);
            }
        }
        scip.call("free");
    }

    private void set(String parameter, Object value) {
        String type = value instanceof Boolean ? "Bool" : value instanceof Integer ? "Int" : "Real";
        scip.call("set" + type + "Param", parameter, value);
    }

    private void addConstraint(String name, Row row) {
        Object[] terms = jscip.newVariables(row.size());
        Arrays.setAll(terms, term -> variables[row.column(term)]);
        Object constraint = scip.get(
                "createConsLinear",
                name,
                terms,
                ScipProblem.coefficientsOf(row),
                finite(row.lower()),
                finite(row.upper()));
        scip.call("addCons", constraint);
        scip.call("releaseCons", constraint);
    }

    private void suggest(double[] values) {
        Object solution = scip.get("createSol");
        scip.call("setSolVals", solution, variables, values);
        scip.call("addSolFree", solution);
    }

    private int solve() {
        scip.call("solve");
        return Scip.OKAY;
    }

    /** Goes by name, as the codes differ between versions of SCIP. */
    private Outcome outcome() {
        return switch (scip.get("getStatus").toString()) {
            case "SCIP_STATUS_OPTIMAL", "SCIP_STATUS_GAPLIMIT" -> Outcome.OPTIMAL;
            case "SCIP_STATUS_INFEASIBLE" -> Outcome.INFEASIBLE;
            case "SCIP_STATUS_UNBOUNDED" -> Outcome.UNBOUNDED;
            case "SCIP_STATUS_USERINTERRUPT", "SCIP_STATUS_TIMELIMIT" -> Outcome.STOPPED;
            default -> Outcome.FAILED;
        };
    }
}
