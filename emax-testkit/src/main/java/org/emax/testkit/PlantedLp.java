package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;

/**
 * A changing LP whose optimum is known without a solver: rows, bounds and costs are drawn to fit a chosen point and
 * chosen duals by complementary slackness.
 */
final class PlantedLp {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private record Column(double lower, double upper, double cost) {}

    private final LpModel model;
    private final Random random;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private double[] point = new double[0];

    PlantedLp(LpModel model, int seed) {
        this.model = model;
        random = new Random(31L * seed + 7);
    }

    /** Adds columns, moves the point, removes and adds rows, and fits all bounds and costs anew. */
    void change() {
        for (int added = columns.isEmpty() ? 6 : random.nextInt(2); added > 0; added--) {
            assertThat(model.addColumn(0, 0, 0)).isEqualTo(columns.size());
            columns.add(new Column(0, 0, 0));
        }
        point = Arrays.copyOf(point, columns.size());
        point[random.nextInt(point.length)] = random.nextInt(7) - 3;
        for (int round = 0; round < 2; round++) {
            addRows();
            removeRows();
        }
        fitColumns();
    }

    void check(LpSolution solution, boolean withDuals) {
        double optimum = cost(point);
        LpSamples.assertOptimum(solution, optimum);
        double[] values = solution.values();
        assertThat(values).hasSize(columns.size());
        assertThat(cost(values)).as("cost of the values").isCloseTo(optimum, within(LpSamples.TOLERANCE));
        assertThat(rows).allMatch(row -> row.violation(values) <= LpSamples.TOLERANCE);
        if (withDuals) {
            assertThat(solution.duals()).hasSize(rows.size());
            assertThat(boundFrom(solution.duals()))
                    .as("bound from the duals")
                    .isCloseTo(optimum, within(LpSamples.TOLERANCE));
        } else {
            assertThat(solution.duals()).as("duals that are not declared").isEmpty();
        }
    }

    private void addRows() {
        for (int added = 0; added < 3; added++) {
            Row.Builder terms = Row.builder();
            random.ints(4, 0, point.length).forEach(column -> terms.add(column, random.nextInt(9) - 4));
            double activity = terms.equalTo(0).activity(point);
            Row row = terms.between(activity - slack(), activity + slack());
            assertThat(model.addRow(row)).isEqualTo(rows.size());
            rows.add(row);
        }
    }

    private void removeRows() {
        BitSet removed = new BitSet();
        for (int index = rows.size() - 1; index >= 0; index--) {
            if (rows.get(index).violation(point) > 0 || random.nextInt(12) == 0) {
                removed.set(index);
                rows.remove(index);
            }
        }
        model.removeRows(removed);
    }

    private void fitColumns() {
        double[] costs = new double[point.length];
        for (Row row : rows) {
            double dual = multiplier(row.lower(), row.activity(point), row.upper());
            for (int term = 0; term < row.size(); term++) {
                costs[row.column(term)] += dual * row.coefficient(term);
            }
        }
        for (int index = 0; index < point.length; index++) {
            double lower = point[index] - slack();
            double upper = point[index] + slack();
            Column column = new Column(lower, upper, costs[index] + multiplier(lower, point[index], upper));
            columns.set(index, column);
            model.setBounds(index, lower, upper);
            model.setCost(index, column.cost());
        }
    }

    private double slack() {
        return List.of(0.0, 0.0, 2.0, INFINITY).get(random.nextInt(4));
    }

    private double multiplier(double lower, double value, double upper) {
        return (value == lower ? random.nextInt(4) : 0) - (value == upper ? random.nextInt(4) : 0);
    }

    private double cost(double[] values) {
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
            sum += columns.get(index).cost() * values[index];
        }
        return sum;
    }

    private double boundFrom(double[] duals) {
        double[] reduced = columns.stream().mapToDouble(Column::cost).toArray();
        double bound = 0;
        for (int index = 0; index < duals.length; index++) {
            Row row = rows.get(index);
            bound += least(duals[index], row.lower(), row.upper());
            for (int term = 0; term < row.size(); term++) {
                reduced[row.column(term)] -= duals[index] * row.coefficient(term);
            }
        }
        for (int index = 0; index < reduced.length; index++) {
            bound += least(
                    reduced[index],
                    columns.get(index).lower(),
                    columns.get(index).upper());
        }
        return bound;
    }

    private static double least(double slope, double lower, double upper) {
        return Math.abs(slope) < 1e-9 ? 0 : slope * (slope > 0 ? lower : upper);
    }
}
