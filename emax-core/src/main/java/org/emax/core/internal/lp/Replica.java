package org.emax.core.internal.lp;

import java.util.BitSet;
import org.emax.api.Deadline;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.StoredModel;

/** A backend's copy of a model, with its costs scaled to suit the solver and the answers scaled back. */
final class Replica implements AutoCloseable {

    private final StoredModel source;
    private final LpModel copy;
    private double scale = 1;

    Replica(StoredModel source, LpModel empty) {
        this.source = source;
        this.copy = empty;
    }

    /** Copies everything, for a mixed-integer solve. */
    void fill(double costScale) {
        scale = costScale;
        copyAll();
    }

    /** Copies a model, unscaled, into an empty one that the caller closes. */
    static void copy(StoredModel source, LpModel empty) {
        new Replica(source, empty).copyAll();
    }

    private void copyAll() {
        append(0, 0);
        for (int column = 0; column < source.columnCount(); column++) {
            if (source.isInteger(column)) {
                copy.setInteger(column);
            }
        }
    }

    void update(StoredModel.Changes changes) {
        BitSet removed = changes.removedRows();
        if (!removed.isEmpty()) {
            copy.removeRows(removed);
        }
        for (int column : changes.changedBounds()) {
            copy.setBounds(column, source.lower(column), source.upper(column));
        }
        int[] repriced = changes.changedCosts();
        if (repriced.length > 0 || changes.firstNewColumn() < source.columnCount()) {
            rescale(changes.firstNewColumn());
        }
        for (int column : repriced) {
            copy.setCost(column, scale * source.cost(column));
        }
        append(changes.firstNewColumn(), changes.firstNewRow());
    }

    LpSolution solveLp(Deadline deadline) {
        return unscaled(copy.solveLp(deadline));
    }

    LpSolution solveMip(MipOptions options, Deadline deadline) {
        return unscaled(copy.solveMip(options, deadline));
    }

    @Override
    public void close() {
        copy.close();
    }

    private void append(int firstColumn, int firstRow) {
        for (int column = firstColumn; column < source.columnCount(); column++) {
            copy.addColumn(source.lower(column), source.upper(column), scale * source.cost(column));
        }
        for (int row = firstRow; row < source.rowCount(); row++) {
            copy.addRow(source.row(row));
        }
    }

    private void rescale(int copiedColumns) {
        double suitable = CostScale.forLp(source);
        if (suitable != scale) {
            scale = suitable;
            for (int column = 0; column < copiedColumns; column++) {
                copy.setCost(column, scale * source.cost(column));
            }
        }
    }

    private LpSolution unscaled(LpSolution answer) {
        if (scale == 1) {
            return answer;
        }
        double[] duals = answer.duals().clone();
        for (int row = 0; row < duals.length; row++) {
            duals[row] /= scale;
        }
        return new LpSolution(
                answer.outcome(),
                answer.values(),
                answer.objective() / scale,
                answer.bound() / scale,
                duals,
                new double[0]);
    }
}
