package org.emax.lp.highs.internal;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;
import org.emax.api.lp.StoredModel;

/**
 * Where a row's coefficients lie far apart, HiGHS can cut off the optimum: in some models with presolving, and in
 * others without. Such a model is solved both ways, and a cheaper solution refutes the other search's bound.
 */
final class SecondOpinion {
    private static final double WIDEST_ROW = 1e6;

    /** A solution that is cheaper by less than this share may only have used the tolerances. */
    private static final double PRECISION = 1e-7;

    private SecondOpinion() {}

    static boolean isNeeded(StoredModel model) {
        return IntStream.range(0, model.rowCount()).mapToObj(model::row).anyMatch(SecondOpinion::isTooWide);
    }

    private static boolean isTooWide(Row row) {
        DoubleSummaryStatistics sizes = IntStream.range(0, row.size())
                .mapToDouble(term -> Math.abs(row.coefficient(term)))
                .filter(size -> size > 0)
                .summaryStatistics();
        return sizes.getMax() > WIDEST_ROW * sizes.getMin();
    }

    /** Returns the first answer, unless the second has a solution that it denies. */
    static LpSolution on(LpSolution first, LpSolution second) {
        boolean hasAnswered = first.hasValues() || first.outcome() == LpSolution.Outcome.STOPPED;
        boolean refutes = second.hasValues()
                && (!hasAnswered || second.objective() < first.bound() - PRECISION * Math.abs(first.bound()));
        return refutes ? second : first;
    }
}
