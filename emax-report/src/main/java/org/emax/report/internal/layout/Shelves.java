package org.emax.report.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Lays out components one by one, and sets them in rows so that none overlap. */
final class Shelves {
    private static final double MARGIN = 1;

    private record Piece(int[] places, StressLayout layout, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        static Piece of(Springs springs, int[] places) {
            StressLayout layout = new StressLayout(springs, places);
            return new Piece(
                    places,
                    layout,
                    Arrays.stream(layout.x()).summaryStatistics(),
                    Arrays.stream(layout.y()).summaryStatistics());
        }

        double width() {
            return xs.getMax() - xs.getMin() + MARGIN;
        }

        double height() {
            return ys.getMax() - ys.getMin() + MARGIN;
        }
    }

    private Shelves() {}

    /** Writes the positions of the components' places, rightward and downward from 0. */
    static void arrange(Springs springs, List<int[]> components, double[] x, double[] y) {
        List<Piece> pieces =
                components.stream().map(places -> Piece.of(springs, places)).toList();
        double area = pieces.stream()
                .mapToDouble(piece -> piece.width() * piece.height())
                .sum();
        double rowLength = Math.max(
                Math.sqrt(1.5 * area),
                pieces.stream().mapToDouble(Piece::width).max().orElse(0));
        double left = 0;
        double top = 0;
        double rowHeight = 0;
        for (Piece piece : pieces) {
            if (left + piece.width() > rowLength) {
                left = 0;
                top -= rowHeight;
                rowHeight = 0;
            }
            for (int rank = 0; rank < piece.places().length; rank++) {
                x[piece.places()[rank]] =
                        left + piece.layout().x()[rank] - piece.xs().getMin();
                y[piece.places()[rank]] =
                        top + piece.layout().y()[rank] - piece.ys().getMax();
            }
            left += piece.width();
            rowHeight = Math.max(rowHeight, piece.height());
        }
    }
}
