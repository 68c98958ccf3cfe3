package org.emax.cli.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of texts and numbers as CSV, in which no text can act as a spreadsheet formula. */
public final class CsvTable {
    private static final String FORMULA_STARTS = "=+-@";

    private final List<List<String>> rows = new ArrayList<>();

    public CsvTable row(Object... cells) {
        return row(List.of(cells));
    }

    public CsvTable row(List<?> cells) {
        rows.add(cells.stream().map(CsvTable::cell).toList());
        return this;
    }

    public void writeTo(Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        printer.printRecords(rows);
        printer.flush();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.plain(number) : "";
        }
        if (value instanceof List<?> items) {
            // Each item is guarded, as a spreadsheet in a decimal-comma locale splits cells at semicolons.
            return String.join("; ", items.stream().map(CsvTable::cell).toList());
        }
        return guarded(Text.harmless(value.toString()));
    }

    private static String guarded(String text) {
        String visible = text.stripLeading();
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}
