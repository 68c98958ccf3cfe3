package org.emax.engine.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/** Finds a direction in which an LP's cost falls without limit, by the LP over its recession cone within a unit box. */
public final class ImprovingRay {
    /** A fall of less than this share of the ray's terms may be the solver's tolerance. */
    private static final double LEAST_FALL = 1e-7;

    private static final double RESIDUE = 1e-12;

    private ImprovingRay() {}

    /** Returns how far each column moves along such a ray, if there is one. */
    public static Optional<double[]> of(StoredModel model, LpBackend backend, Deadline deadline) {
        try (LpModel cone = backend.open()) {
            for (int column = 0; column < model.columnCount(); column++) {
                cone.addColumn(
                        Double.isFinite(model.lower(column)) ? 0 : -1,
                        Double.isFinite(model.upper(column)) ? 0 : 1,
                        model.cost(column));
            }
            for (int index = 0; index < model.rowCount(); index++) {
                cone.addRow(cone(model.row(index)));
            }
            LpSolution answer = cone.solveLp(deadline);
            double[] ray = Arrays.stream(answer.values())
                    .map(move -> Math.abs(move) < RESIDUE ? 0 : move)
                    .toArray();
            double size = IntStream.range(0, ray.length)
                    .mapToDouble(column -> Math.abs(model.cost(column) * ray[column]))
                    .sum();
            return Optional.of(ray)
                    .filter(found -> answer.isOptimal()
                            && answer.objective() < -LEAST_FALL * size
                            && IntStream.range(0, model.rowCount())
                                    .allMatch(index -> keeps(found, cone(model.row(index)))));
        }
    }

    private static Row cone(Row row) {
        return row.between(
                Double.isFinite(row.lower()) ? 0 : row.lower(), Double.isFinite(row.upper()) ? 0 : row.upper());
    }

    /** A solver's absolute tolerance would let a column with tiny coefficients leave its rows. */
    private static boolean keeps(double[] ray, Row row) {
        return row.violation(ray) <= Point.TOLERANCE * Point.sizeOfTerms(ray, row);
    }
}
