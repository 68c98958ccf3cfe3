package org.emax.engine.internal.view;

import java.util.List;
import java.util.function.Function;
import org.emax.api.ScenarioModel;
import org.emax.api.StageColumns;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** Passes a scenario's rows on with every helper's cost multiplied. */
public record ScaledModel(ScenarioModel model, double scale) implements ScenarioModel {
    @Override
    public int addVariable(double upper, double cost) {
        return model.addVariable(upper, scale * cost);
    }

    @Override
    public int addVariable(double lower, double upper, double cost) {
        return model.addVariable(lower, upper, scale * cost);
    }

    @Override
    public int addIntegerVariable(double lower, double upper, double cost) {
        return model.addIntegerVariable(lower, upper, scale * cost);
    }

    @Override
    public void addRow(Row row) {
        model.addRow(row);
    }

    @Override
    public void addDemand(double amount, Row.Builder unserved) {
        model.addDemand(amount, unserved);
    }

    @Override
    public boolean limitsShortfall() {
        return model.limitsShortfall();
    }

    @Override
    public void addSeparator(Separator separator) {
        model.addSeparator(separator);
    }

    @Override
    public void addStagedSeparator(List<int[]> sets, Function<StageColumns, Separator> separator) {
        model.addStagedSeparator(sets, separator);
    }

    @Override
    public boolean prefersExplicitRows() {
        return model.prefersExplicitRows();
    }
}
