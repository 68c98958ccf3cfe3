package org.emax.lp.scip.internal;

import static org.emax.lp.scip.internal.Scip.check;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** A SCIP constraint handler that enforces a separator's rows at whole points, and cuts with them at fractional ones. */
final class LazyRowHandler {
    /** Below the linear handler's priorities, so that the separator sees only points that pass the written rows. */
    private static final int LAST = -5_000_000;

    private static final int BEFORE_GENERAL_CUTS = 1_000_000;
    private static final long CURRENT_POINT = 0;

    /** SCIP_DECL_CONSSEPALP. */
    public interface Separate extends Callback {
        int invoke(long scip, long handler, long constraints, int count, int useful, Pointer result);
    }

    /** SCIP_DECL_CONSENFOLP. */
    public interface EnforceLp extends Callback {
        int invoke(long scip, long handler, long constraints, int count, int useful, int infeasible, Pointer result);
    }

    /** SCIP_DECL_CONSENFOPS. */
    public interface EnforcePseudo extends Callback {
        int invoke(
                long scip,
                long handler,
                long constraints,
                int count,
                int useful,
                int infeasible,
                int tooCheap,
                Pointer result);
    }

    /** SCIP_DECL_CONSCHECK. */
    public interface Check extends Callback {
        int invoke(
                long scip,
                long handler,
                long constraints,
                int count,
                long solution,
                int integrality,
                int lpRows,
                int print,
                int completely,
                Pointer result);
    }

    /** SCIP_DECL_CONSLOCK. */
    public interface Lock extends Callback {
        int invoke(long scip, long handler, long constraint, int type, int positive, int negative);
    }

    private final ScipProblem problem;
    private final Separator separator;
    private final Callbacks callbacks;
    private boolean connected = true;

    LazyRowHandler(ScipProblem problem, Separator separator, Callbacks callbacks) {
        this.problem = problem;
        this.separator = separator;
        this.callbacks = callbacks;
    }

    void include() {
        Separate separate = (scip, self, all, count, useful, result) ->
                answer(result, () -> cut(self, false, Scip.RESULT_NOT_FOUND));
        EnforceLp enforceLp = (scip, self, all, count, useful, infeasible, result) ->
                answer(result, () -> cut(self, true, Scip.RESULT_FEASIBLE));
        EnforcePseudo enforcePseudo = (scip, self, all, count, useful, infeasible, tooCheap, result) ->
                answer(result, () -> judge(CURRENT_POINT));
        Check check = (scip, self, all, count, solution, integrality, lpRows, print, completely, result) ->
                answer(result, () -> judge(solution));
        // Any row may yet come, so no column is safe to round either way.
        Lock lock = (scip, self, constraint, type, positive, negative) ->
                callbacks.run(() -> problem.lockBothWays(type, positive + negative));
        long[] handler = new long[1];
        check(Scip.SCIPincludeConshdlrBasic(
                problem.pointer(),
                handler,
                "emax-lazy",
                "lazy rows",
                LAST,
                LAST,
                -1,
                0,
                callbacks.keep(enforceLp),
                callbacks.keep(enforcePseudo),
                callbacks.keep(check),
                callbacks.keep(lock),
                0));
        check(Scip.SCIPsetConshdlrSepa(
                problem.pointer(), handler[0], callbacks.keep(separate), 0, 1, BEFORE_GENERAL_CUTS, 0));
    }

    /** Waits for a running separation, and makes the next one end the solve. */
    synchronized void disconnect() {
        connected = false;
    }

    private int answer(Pointer result, IntSupplier verdict) {
        return callbacks.run(() -> result.setInt(0, verdict.getAsInt()));
    }

    private int judge(long solution) {
        return violatedRows(solution).isEmpty() ? Scip.RESULT_FEASIBLE : Scip.RESULT_INFEASIBLE;
    }

    private int cut(long handler, boolean force, int resultIfNone) {
        List<Row> rows = violatedRows(CURRENT_POINT);
        for (Row row : rows) {
            if (problem.addCut(row, handler, force)) {
                return Scip.RESULT_CUTOFF;
            }
        }
        return rows.isEmpty() ? resultIfNone : Scip.RESULT_SEPARATED;
    }

    private synchronized List<Row> violatedRows(long solution) {
        if (!connected) {
            throw new CancellationException();
        }
        double[] point = problem.values(solution);
        return separator.violatedRows(point).stream()
                .filter(row -> movesTheLp(row, point))
                .toList();
    }

    /** A row that holds within the LP's tolerance would be found again for ever. */
    private static boolean movesTheLp(Row row, double[] point) {
        return row.violation(point) > 2 * ScipSettings.MIP_TOLERANCE * Math.max(1, Math.abs(row.activity(point)));
    }
}
