package org.emax.core.internal.input.table;

import java.util.List;
import org.emax.core.internal.input.Words;

/**
 * Rows of trimmed text under headers.
 *
 * @param presumesPoint whether its kind of file has a decimal point, unless its numbers show otherwise
 */
record Sheet(String file, int headerLine, List<String> headers, List<Row> rows, boolean presumesPoint) {
    /** The index of a column that is not there, all of whose cells are empty. */
    static final int NONE = -1;

    record Row(int line, String[] cells) {
        String cell(int column) {
            return column >= 0 && column < cells.length ? cells[column] : "";
        }

        /** Returns the number of cells up to the last that is not empty. */
        int width() {
            int width = cells.length;
            while (width > 0 && cells[width - 1].isEmpty()) {
                width--;
            }
            return width;
        }
    }

    String atHeader() {
        return Words.at(file, headerLine);
    }

    String at(Row row) {
        return Words.at(file, row.line());
    }

    String at(Row row, int column) {
        return at(row) + ", column " + Words.quote(headers.get(column));
    }
}
