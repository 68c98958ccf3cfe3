package org.emax.engine.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/**
 * A model with its huge amounts, such as bits a second, counted in larger units. A solver takes a slope below its tolerance for 0,
 * and over a billion units that cuts off the optimum. Units are powers of two, so the model is exactly the same.
 */
final class Rescaled {
    /** Amounts from this size on get a larger unit. */
    private static final double HUGE = 0x1p20;

    /** About what they then come to. */
    private static final double USUAL = 0x1p10;

    private final StoredModel source;
    private final double[] units;

    private Rescaled(StoredModel source, double[] units) {
        this.source = source;
        this.units = units;
    }

    /**
     * Returns the model in larger units, if it has huge amounts.
     *
     * @param objectiveSize that of a good solution, or infinity if it is not known
     */
    static Optional<Rescaled> of(StoredModel source, double objectiveSize) {
        double[] units = Arrays.stream(Magnitudes.of(source, USUAL * objectiveSize))
                .map(size -> size < HUGE ? 1 : powerOfTwo(size / USUAL))
                .toArray();
        return Arrays.stream(units).anyMatch(unit -> unit > 1)
                ? Optional.of(new Rescaled(source, units))
                : Optional.empty();
    }

    LpSolution solveLp(LpBackend backend, Deadline deadline) {
        return solve(backend, copy -> copy.solveLpAsItIs(deadline));
    }

    LpSolution solveMip(LpBackend backend, MipOptions options, Deadline deadline) {
        MipOptions scaled = options.lazyRows()
                .map(separator -> options.withLazyRows(point -> separator.violatedRows(fromUnits(point)).stream()
                        .map(this::inUnits)
                        .toList()))
                .orElse(options)
                .withStart(perUnit(options.start().orElse(new double[0])))
                .withListener(
                        (pivots, bound, solution) -> options.listener().report(pivots, bound, fromUnits(solution)));
        return solve(backend, copy -> copy.solveMipAsItIs(scaled, deadline));
    }

    private LpSolution solve(LpBackend backend, Function<GuardedModel, LpSolution> solver) {
        try (GuardedModel copy = new GuardedModel(backend)) {
            for (int column = 0; column < units.length; column++) {
                copy.addColumn(
                        source.lower(column) / units[column],
                        source.upper(column) / units[column],
                        source.cost(column) * units[column]);
                if (source.isInteger(column)) {
                    copy.setInteger(column);
                }
            }
            for (int row = 0; row < source.rowCount(); row++) {
                copy.addRow(inUnits(source.row(row)));
            }
            LpSolution answer = solver.apply(copy);
            double[] duals = new double[answer.duals().length];
            Arrays.setAll(duals, row -> answer.duals()[row] / unitOf(source.row(row)));
            return new LpSolution(
                    answer.outcome(),
                    fromUnits(answer.values()),
                    answer.objective(),
                    answer.bound(),
                    duals,
                    perUnit(answer.reducedCosts()));
        }
    }

    private Row inUnits(Row row) {
        double unit = unitOf(row);
        Row.Builder terms = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            terms.add(row.column(term), row.coefficient(term) * units[row.column(term)] / unit);
        }
        return terms.between(row.lower() / unit, row.upper() / unit);
    }

    /** A row gives back what the larger units add to its coefficients, as far as none falls below 1. */
    private double unitOf(Row row) {
        double largestUnit = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int term = 0; term < row.size(); term++) {
            largestUnit = Math.max(largestUnit, units[row.column(term)]);
            least = Math.min(least, Math.abs(row.coefficient(term)) * units[row.column(term)]);
        }
        return powerOfTwo(Math.max(1, Math.min(largestUnit, least)));
    }

    private double[] fromUnits(double[] values) {
        double[] amounts = new double[values.length];
        Arrays.setAll(amounts, column -> values[column] * units[column]);
        return amounts;
    }

    private double[] perUnit(double[] values) {
        double[] divided = new double[values.length];
        Arrays.setAll(divided, column -> values[column] / units[column]);
        return divided;
    }

    private static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.getExponent(size));
    }
}
