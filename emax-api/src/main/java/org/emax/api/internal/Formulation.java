package org.emax.api.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emax.api.Amounts;
import org.emax.api.CoveringProblem;
import org.emax.api.PluginException;
import org.emax.api.ScenarioModel;
import org.emax.api.StageColumns;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/**
 * One scenario's rows as plain data. Columns are the held amounts, by element, followed by the helpers. An element
 * that the scenario loses appears in no row, written or separated.
 */
public final class Formulation {
    /** How far a plan's values may miss a row or a bound, relative to the numbers involved. */
    public static final double TOLERANCE = 1e-6;

    /**
     * A column that is not an element.
     *
     * @param lower its lower bound, which may be negative infinity
     * @param upper its upper bound, which may be infinity
     * @param cost its service cost per unit
     * @param integer whether it takes whole values only
     */
    public record Helper(double lower, double upper, double cost, boolean integer) {
        /** Returns the value that it can take nearest to a number. */
        public double nearest(double value) {
            return Math.max(lower, Math.min(upper, integer ? Math.rint(value) : value)) + 0.0;
        }
    }

    private final int elements;
    private final BitSet lost;
    private final List<Helper> helpers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();

    private Supplier<Optional<StagedRows>> staged = Optional::empty;

    private Formulation(int elements, BitSet lost) {
        this.elements = elements;
        this.lost = lost;
    }

    /** Records what a problem writes for a scenario. */
    public static Formulation of(CoveringProblem problem, int scenario, boolean explicitRows) {
        return record(
                "problem '" + problem.kind() + "'",
                problem.elements().size(),
                problem.scenarios().get(scenario).lost(),
                explicitRows,
                model -> problem.formulate(scenario, model));
    }

    /**
     * Records any rows.
     *
     * @param author who writes them, for messages
     * @param columns the number of columns that come before the helpers
     * @param lost those of them that are held at 0
     */
    public static Formulation record(
            String author, int columns, BitSet lost, boolean explicitRows, Consumer<ScenarioModel> writer) {
        Formulation recorded = new Formulation(columns, lost);
        writer.accept(recorded.new Recorder(author, explicitRows));
        return recorded;
    }

    /** Returns the number of columns before the helpers. */
    public int elements() {
        return elements;
    }

    /** Returns the number of columns. */
    public int width() {
        return elements + helpers.size();
    }

    /** Returns the helpers, in column order. */
    public List<Helper> helpers() {
        return Collections.unmodifiableList(helpers);
    }

    /** Returns the rows that are written out. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns whether some rows are only found by {@link #violatedRows}. */
    public boolean hasLazyRows() {
        return !separators.isEmpty();
    }

    /** Returns lazy rows that a point over this formulation's columns violates. */
    public List<Row> violatedRows(double[] point) {
        if (separators.isEmpty()) {
            return List.of();
        }
        double[] working = lost.isEmpty() ? point : point.clone();
        lost.stream().forEach(element -> working[element] = 0);
        List<Row> violated = new ArrayList<>();
        separators.forEach(separator -> separator.violatedRows(working).forEach(row -> violated.add(withoutLost(row))));
        return violated;
    }

    /** Returns a new source of the rows that tell bought from rented, if there are any. */
    public Optional<StagedRows> stagedRows() {
        return staged.get();
    }

    /** Returns the point that holds these amounts, with these values of the helpers. */
    public double[] point(Amounts held, double[] values) {
        double[] point = held.toArray(width());
        System.arraycopy(values, 0, point, elements, values.length);
        return point;
    }

    /** Returns the helpers' values at a solver's point, without its slips past a bound or a whole number. */
    public double[] helperValues(double[] point) {
        double[] values = new double[helpers.size()];
        Arrays.setAll(values, index -> helpers.get(index).nearest(point[elements + index]));
        return values;
    }

    /** Returns the least that the helpers' bounds let them cost, which may be negative infinity. */
    public double leastCost() {
        double least = 0;
        for (Helper helper : helpers) {
            least += helper.cost() == 0 ? 0 : helper.cost() * (helper.cost() > 0 ? helper.lower() : helper.upper());
        }
        return least;
    }

    /** Returns what the helpers cost at these values: infinity unless they meet every bound and row. */
    public double serviceCost(Amounts held, double[] values) {
        if (values.length != helpers.size()) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = 0;
        double size = 0;
        for (int index = 0; index < values.length; index++) {
            Helper helper = helpers.get(index);
            double value = values[index];
            if (!(value >= helper.lower() && value <= helper.upper() && Double.isFinite(value))
                    || (helper.integer() && value != Math.rint(value))) {
                return Double.POSITIVE_INFINITY;
            }
            cost += helper.cost() * value;
            size += Math.abs(helper.cost() * value);
        }
        double[] point = point(held, values);
        for (List<Row> family : List.of(rows, violatedRows(point))) {
            for (Row row : family) {
                if (misses(point, row)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        // What rounding leaves of terms that cancel would be taken for the scale of the costs.
        return Math.abs(cost) < 4 * Math.ulp(size) ? 0 : cost;
    }

    /** Returns whether a point misses a row by more than a solver's tolerance. */
    public static boolean misses(double[] point, Row row) {
        double violation = row.violation(point);
        if (violation <= 0) {
            return false;
        }
        double size = 0;
        double largest = 0;
        for (int term = 0; term < row.size(); term++) {
            size += Math.abs(row.coefficient(term) * point[row.column(term)]);
            largest = Math.max(largest, Math.abs(row.coefficient(term)));
        }
        return !(violation <= TOLERANCE * Math.max(size, Math.min(1, largest)));
    }

    private Row withoutLost(Row row) {
        if (lost.isEmpty()) {
            return row;
        }
        Row.Builder kept = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            if (!lost.get(row.column(term))) {
                kept.add(row.column(term), row.coefficient(term));
            }
        }
        return kept.between(row.lower(), row.upper());
    }

    private final class Recorder implements ScenarioModel {
        private final String author;
        private final boolean explicitRows;

        Recorder(String author, boolean explicitRows) {
            this.author = author;
            this.explicitRows = explicitRows;
        }

        @Override
        public int addVariable(double upper, double cost) {
            if (!(upper >= 0 && Double.isFinite(upper) && cost >= 0 && Double.isFinite(cost))) {
                throw new PluginException(author + " wrote a variable with upper bound " + upper + " and cost " + cost
                        + "; both must be finite and not negative");
            }
            return add(new Helper(0, upper, cost, false));
        }

        @Override
        public int addVariable(double lower, double upper, double cost) {
            return add(new Helper(lower, upper, cost, false));
        }

        @Override
        public int addIntegerVariable(double lower, double upper, double cost) {
            return add(new Helper(Math.ceil(lower) + 0.0, Math.floor(upper) + 0.0, cost, true));
        }

        private int add(Helper helper) {
            boolean hasValue = helper.lower() <= helper.upper()
                    && helper.lower() < Double.POSITIVE_INFINITY
                    && helper.upper() > Double.NEGATIVE_INFINITY;
            if (!hasValue || !Double.isFinite(helper.cost())) {
                throw new PluginException(author + " wrote a variable from " + helper.lower() + " to " + helper.upper()
                        + " at cost " + helper.cost() + "; it needs a value between its bounds, and a finite cost");
            }
            helpers.add(helper);
            return width() - 1;
        }

        @Override
        public void addRow(Row row) {
            if (row.size() > 0 && row.column(row.size() - 1) >= width()) {
                throw new PluginException(author + " wrote a row on a column that does not exist: " + row);
            }
            rows.add(withoutLost(row));
        }

        @Override
        public void addSeparator(Separator separator) {
            separators.add(separator);
        }

        @Override
        public void addStagedSeparator(List<int[]> sets, Function<StageColumns, Separator> separator) {
            staged = () -> Optional.of(new StagedRows(Formulation.this, lost, sets, separator));
        }

        @Override
        public boolean prefersExplicitRows() {
            return explicitRows;
        }
    }
}
