package org.emax.core.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.PluginException;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** One scenario's rows as plain data. Columns are the held amounts, by element, followed by the helpers. */
public final class Formulation {
    /**
     * A continuous column from 0 to {@code upper}.
     *
     * @param upper its upper bound
     * @param cost its service cost per unit
     */
    public record Helper(double upper, double cost) {}

    private final List<Helper> helpers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();

    private Formulation() {}

    /** Records what a problem writes for a scenario. */
    public static Formulation of(CoveringProblem problem, int scenario, boolean explicitRows) {
        Formulation recorded = new Formulation();
        int elements = problem.elements().size();
        problem.formulate(scenario, new ScenarioModel() {
            @Override
            public int addVariable(double upper, double cost) {
                if (!(upper >= 0 && Double.isFinite(upper) && cost >= 0 && Double.isFinite(cost))) {
                    throw new PluginException("problem '" + problem.kind() + "' wrote a variable with upper bound "
                            + upper + " and cost " + cost + "; both must be finite and not negative");
                }
                recorded.helpers.add(new Helper(upper, cost));
                return elements + recorded.helpers.size() - 1;
            }

            @Override
            public void addRow(Row row) {
                if (row.size() > 0 && row.column(row.size() - 1) >= elements + recorded.helpers.size()) {
                    throw new PluginException(
                            "problem '" + problem.kind() + "' wrote a row on a column that does not exist: " + row);
                }
                recorded.rows.add(row);
            }

            @Override
            public void addSeparator(Separator separator) {
                recorded.separators.add(separator);
            }

            @Override
            public boolean prefersExplicitRows() {
                return explicitRows;
            }
        });
        return recorded;
    }

    public List<Helper> helpers() {
        return Collections.unmodifiableList(helpers);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns whether some rows are only found by {@link #violatedRows}. */
    public boolean hasLazyRows() {
        return !separators.isEmpty();
    }

    /** Returns lazy rows that a point over this formulation's columns violates. */
    public List<Row> violatedRows(double[] point) {
        List<Row> violated = new ArrayList<>();
        separators.forEach(separator -> violated.addAll(separator.violatedRows(point)));
        return violated;
    }
}
