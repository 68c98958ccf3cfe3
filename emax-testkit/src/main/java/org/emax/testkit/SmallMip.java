package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** A random 0-1 model that is small enough to enumerate. Its columns go into a model; its rows are kept apart. */
final class SmallMip {
    private static final int COLUMNS = 10;

    private final double[] costs = new double[COLUMNS];
    private final List<Row> rows = new ArrayList<>();

    SmallMip(LpModel model, int seed) {
        Random random = new Random(31L * seed + 7);
        for (int column = 0; column < COLUMNS; column++) {
            // Few distinct costs, so that a solver that forgets the lazy rows sees symmetry.
            costs[column] = 1.5 * (random.nextInt(5) - 1);
            model.setInteger(model.addColumn(0, 1, costs[column]));
        }
        for (int index = 0; index < 7; index++) {
            Row.Builder row = Row.builder();
            random.ints(5, 0, COLUMNS).forEach(column -> row.add(column, random.nextInt(7) - 2));
            rows.add(random.nextInt(4) == 0 ? row.between(1, 4) : row.atLeast(random.nextInt(3)));
        }
    }

    List<Row> rows() {
        return rows;
    }

    double[] origin() {
        return new double[COLUMNS];
    }

    List<Row> firstViolated(double[] point) {
        return rows.stream()
                .filter(row -> row.violation(point) > Separator.TOLERANCE)
                .limit(1)
                .toList();
    }

    void check(LpSolution solution) {
        double optimum = IntStream.range(0, 1 << COLUMNS)
                .mapToObj(bits -> IntStream.range(0, COLUMNS)
                        .mapToDouble(column -> (bits >> column) & 1)
                        .toArray())
                .filter(point -> firstViolated(point).isEmpty())
                .mapToDouble(this::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (optimum == Double.POSITIVE_INFINITY) {
            assertThat(solution.outcome()).isEqualTo(Outcome.INFEASIBLE);
            return;
        }
        LpSamples.assertOptimum(solution, optimum);
        double[] whole = Arrays.stream(solution.values()).map(Math::rint).toArray();
        assertThat(solution.values()).containsExactly(whole, within(LpSamples.TOLERANCE));
        assertThat(firstViolated(whole)).as("violated rows").isEmpty();
        assertThat(cost(whole)).as("cost of the values").isCloseTo(optimum, within(LpSamples.TOLERANCE));
    }

    private double cost(double[] point) {
        return IntStream.range(0, COLUMNS)
                .mapToDouble(column -> costs[column] * point[column])
                .sum();
    }
}
