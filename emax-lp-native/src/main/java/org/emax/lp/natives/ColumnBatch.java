package org.emax.lp.natives;

import java.util.Arrays;
import org.emax.api.lp.StoredModel;

/** Columns in the form that solvers take in one call. */
public record ColumnBatch(int[] indices, double[] lower, double[] upper, double[] costs) {
    /** Packs a model's columns from an index on, with the solver's own number for infinity. */
    public static ColumnBatch of(StoredModel model, int first, double infinity) {
        int[] indices = new int[model.columnCount() - first];
        Arrays.setAll(indices, i -> first + i);
        return of(model, indices, infinity);
    }

    /** Packs some of a model's columns. */
    public static ColumnBatch of(StoredModel model, int[] indices, double infinity) {
        int count = indices.length;
        ColumnBatch batch = new ColumnBatch(indices, new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            batch.lower[i] = Math.max(model.lower(indices[i]), -infinity);
            batch.upper[i] = Math.min(model.upper(indices[i]), infinity);
            batch.costs[i] = model.cost(indices[i]);
        }
        return batch;
    }

    public int count() {
        return indices.length;
    }
}
