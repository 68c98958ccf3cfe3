package org.emax.core.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.PluginException;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.api.rounding.Relaxation;

/** What a relaxation writes for one scenario. Columns, rows and points are numbered as {@link Relaxation} says. */
final class ScenarioProgram {
    /**
     * A column that belongs to the second stage.
     *
     * @param index its place in a point
     * @param upper its upper bound
     * @param cost its price or service cost
     */
    record Column(int index, double upper, double cost) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();
    private final int firstHelper;
    private int width;

    ScenarioProgram(CoveringProblem problem, Relaxation relaxation, int scenario) {
        firstHelper = 2 * problem.elements().size() + relaxation.sharedColumns();
        width = firstHelper;
        BitSet mentioned = new BitSet();
        relaxation.formulate(scenario, new Recorder(mentioned));
        if (mentioned.length() > width) {
            throw new PluginException("a relaxation of problem '" + problem.kind() + "' wrote a row on column "
                    + (mentioned.length() - 1) + ", which does not exist");
        }
        double[] prices = problem.scenarios().get(scenario).prices(problem.elements());
        for (int element = 0; element < prices.length; element++) {
            int rented = prices.length + element;
            if (prices[element] < Element.NOT_FOR_SALE && (mentioned.get(rented) || !separators.isEmpty())) {
                columns.add(new Column(rented, 1, prices[element]));
            }
        }
    }

    int width() {
        return width;
    }

    /** Returns the second-stage columns. Any other rental is 0. */
    List<Column> columns() {
        return columns;
    }

    /** Returns the rows that are written out. */
    List<Row> rows() {
        return rows;
    }

    List<Row> violatedRows(double[] point) {
        List<Row> violated = new ArrayList<>();
        separators.forEach(separator -> violated.addAll(separator.violatedRows(point)));
        return violated;
    }

    /** Returns the point of a first stage and a solver's values, where {@link #columns} start at an offset. */
    double[] point(double[] firstStage, double[] values, int offset) {
        double[] point = Arrays.copyOf(firstStage, width);
        for (int position = 0; position < columns.size(); position++) {
            Column column = columns.get(position);
            point[column.index()] = cleaned(values[offset + position], column.upper());
        }
        return point;
    }

    /** Returns a value without the noise that a solver leaves around its bounds. */
    static double cleaned(double value, double upper) {
        return value < 1e-9 * upper ? 0 : value > (1 - 1e-9) * upper ? upper : value;
    }

    /** Returns what the second stage of a point costs. */
    double cost(double[] point) {
        return costFrom(0, point);
    }

    /** Returns what it costs beyond its rentals. */
    double serviceCost(double[] point) {
        return costFrom(firstHelper, point);
    }

    private double costFrom(int firstIndex, double[] point) {
        double sum = 0;
        for (Column column : columns) {
            sum += column.index() >= firstIndex ? column.cost() * point[column.index()] : 0;
        }
        return sum;
    }

    /** Returns each column's place in a model where {@link #columns} start at an offset, or -1 if it is not among them. */
    int[] places(int offset) {
        int[] places = new int[width];
        Arrays.fill(places, -1);
        for (int position = 0; position < columns.size(); position++) {
            places[columns.get(position).index()] = offset + position;
        }
        return places;
    }

    /** Returns a row over a model's columns, in which every column without a place is held at its value in a point. */
    static Row placed(Row row, int[] places, double[] point) {
        Row.Builder terms = Row.builder();
        double constant = 0;
        for (int term = 0; term < row.size(); term++) {
            int column = row.column(term);
            if (places[column] >= 0) {
                terms.add(places[column], row.coefficient(term));
            } else if (column < point.length) {
                constant += row.coefficient(term) * point[column];
            }
        }
        return terms.between(row.lower() - constant, row.upper() - constant);
    }

    private final class Recorder implements ScenarioModel {
        private final BitSet mentioned;

        Recorder(BitSet mentioned) {
            this.mentioned = mentioned;
        }

        @Override
        public int addVariable(double upper, double cost) {
            if (!(upper >= 0 && cost >= 0 && Double.isFinite(upper + cost))) {
                throw new PluginException("a relaxation's variable needs a finite upper bound and cost, neither"
                        + " negative, but has " + upper + " and " + cost);
            }
            columns.add(new Column(width, upper, cost));
            return width++;
        }

        @Override
        public void addRow(Row row) {
            rows.add(row);
            for (int term = 0; term < row.size(); term++) {
                mentioned.set(row.column(term));
            }
        }

        @Override
        public void addSeparator(Separator separator) {
            separators.add(separator);
        }

        @Override
        public boolean prefersExplicitRows() {
            return false;
        }
    }
}
