package org.emax.lp.scip.internal;

import static org.emax.lp.scip.internal.Scip.check;

import java.util.Arrays;
import org.emax.api.Deadline;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/** One SCIP instance, and the variables that stand for a model's columns in it. */
final class ScipProblem {
    private static final int DEADLINE_STRIDE = 1024;

    private final long scip;
    private final long[] variables;

    ScipProblem(int columnCount) {
        long[] created = new long[1];
        Scip.SCIPmessageSetErrorPrinting(0, 0);
        check(Scip.SCIPcreate(created));
        scip = created[0];
        variables = new long[columnCount];
        Scip.SCIPsetMessagehdlrQuiet(scip, 1);
    }

    long pointer() {
        return scip;
    }

    void set(String parameter, Object value) {
        if (value instanceof Boolean flag) {
            check(Scip.SCIPsetBoolParam(scip, parameter, flag ? 1 : 0));
        } else if (value instanceof Integer count) {
            check(Scip.SCIPsetIntParam(scip, parameter, count));
        } else {
            check(Scip.SCIPsetRealParam(scip, parameter, (double) value));
        }
    }

    /** Copies the model in, unless the deadline comes first. */
    boolean load(StoredModel model, Deadline deadline) {
        check(Scip.SCIPcreateProbBasic(scip, "model"));
        for (int column = 0; column < variables.length; column++) {
            if (column % DEADLINE_STRIDE == 0 && deadline.expired()) {
                return false;
            }
            variables[column] = addVariable(model, column);
        }
        for (int row = 0; row < model.rowCount(); row++) {
            if (row % DEADLINE_STRIDE == 0 && deadline.expired()) {
                return false;
            }
            addConstraint(model.row(row));
        }
        return true;
    }

    /** Offers a solution, which SCIP checks before it trusts. */
    void suggest(double[] values) {
        if (values.length == variables.length) {
            long[] solution = new long[1];
            check(Scip.SCIPcreateOrigSol(scip, solution, 0));
            check(Scip.SCIPsetSolVals(scip, solution[0], variables.length, variables, values));
            check(Scip.SCIPaddSolFree(scip, solution, new int[1]));
        }
    }

    /** Returns a solution's values, or for 0 those of the current node's relaxation. */
    double[] values(long solution) {
        double[] values = new double[variables.length];
        check(Scip.SCIPgetSolVals(scip, solution, variables.length, variables, values));
        return values;
    }

    /** Adds a row to the current LP and to the pool, and returns whether it proves the node infeasible. */
    boolean addCut(Row row, long handler, boolean force) {
        long[] cut = new long[1];
        int[] infeasible = new int[1];
        check(Scip.SCIPcreateEmptyRowConshdlr(
                scip, cut, handler, "", finite(row.lower()), finite(row.upper()), 0, 0, 1));
        check(Scip.SCIPaddVarsToRow(scip, cut[0], row.size(), variablesOf(row), coefficientsOf(row)));
        check(Scip.SCIPaddRow(scip, cut[0], force ? 1 : 0, infeasible));
        if (infeasible[0] == 0) {
            check(Scip.SCIPaddPoolCut(scip, cut[0]));
        }
        check(Scip.SCIPreleaseRow(scip, cut));
        return infeasible[0] != 0;
    }

    void lockBothWays(int type, int locks) {
        for (long variable : variables) {
            check(Scip.SCIPaddVarLocksType(scip, variable, type, locks, locks));
        }
    }

    void free() {
        Scip.SCIPfree(new long[] {scip});
    }

    private long addVariable(StoredModel model, int column) {
        long[] created = new long[1];
        int type = model.isInteger(column) ? Scip.INTEGER : Scip.CONTINUOUS;
        check(Scip.SCIPcreateVarBasic(
                scip, created, 0, finite(model.lower(column)), finite(model.upper(column)), model.cost(column), type));
        long variable = created[0];
        check(Scip.SCIPaddVar(scip, variable));
        check(Scip.SCIPreleaseVar(scip, created));
        return variable;
    }

    private void addConstraint(Row row) {
        long[] created = new long[1];
        check(Scip.SCIPcreateConsBasicLinear(
                scip,
                created,
                "",
                row.size(),
                variablesOf(row),
                coefficientsOf(row),
                finite(row.lower()),
                finite(row.upper())));
        check(Scip.SCIPaddCons(scip, created[0]));
        check(Scip.SCIPreleaseCons(scip, created));
    }

    private long[] variablesOf(Row row) {
        long[] terms = new long[row.size()];
        Arrays.setAll(terms, term -> variables[row.column(term)]);
        return terms;
    }

    static double[] coefficientsOf(Row row) {
        double[] coefficients = new double[row.size()];
        Arrays.setAll(coefficients, row::coefficient);
        return coefficients;
    }

    static double finite(double limit) {
        return Math.max(-Scip.INFINITY, Math.min(Scip.INFINITY, limit));
    }
}
