package org.emax.lp.natives;

import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/** Rows in the compressed form that solvers take in one call. */
public record RowBatch(double[] lower, double[] upper, int[] starts, int[] columns, double[] coefficients) {
    /** Packs a model's rows from an index on, with the solver's own number for infinity. */
    public static RowBatch of(StoredModel model, int first, double infinity) {
        int count = model.rowCount() - first;
        int terms = 0;
        for (int i = 0; i < count; i++) {
            terms = Math.addExact(terms, model.row(first + i).size());
        }
        RowBatch batch =
                new RowBatch(new double[count], new double[count], new int[count], new int[terms], new double[terms]);
        int next = 0;
        for (int i = 0; i < count; i++) {
            Row row = model.row(first + i);
            batch.lower[i] = Math.max(row.lower(), -infinity);
            batch.upper[i] = Math.min(row.upper(), infinity);
            batch.starts[i] = next;
            for (int term = 0; term < row.size(); term++) {
                batch.columns[next] = row.column(term);
                batch.coefficients[next++] = row.coefficient(term);
            }
        }
        return batch;
    }

    public int count() {
        return starts.length;
    }

    public int terms() {
        return columns.length;
    }
}
