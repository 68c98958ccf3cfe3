package org.emax.core.internal.extensive;

import org.emax.api.lp.LpModel;
import org.emax.api.lp.Row;

/** Receives a minimisation model: a solver, or a file. Columns are numbered from 0 in the order added. */
public interface ModelSink {
    /** Adds an integer column with bounds of 0 or 1, and returns its index. */
    int addBinary(Label label, double lower, double upper, double cost);

    /** Adds a continuous column from 0 to {@code upper}, and returns its index. */
    int addContinuous(Label label, double upper, double cost);

    void addRow(Label label, Row row);

    /** Returns a sink that fills a solver's model. Solvers never see a name. */
    static ModelSink into(LpModel model) {
        return new ModelSink() {
            @Override
            public int addBinary(Label label, double lower, double upper, double cost) {
                int column = model.addColumn(lower, upper, cost);
                model.setInteger(column);
                return column;
            }

            @Override
            public int addContinuous(Label label, double upper, double cost) {
                return model.addColumn(0, upper, cost);
            }

            @Override
            public void addRow(Label label, Row row) {
                model.addRow(row);
            }
        };
    }
}
