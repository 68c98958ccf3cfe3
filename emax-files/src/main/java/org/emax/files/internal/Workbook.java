package org.emax.files.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.emax.api.input.Limits;
import org.emax.api.input.Unpacker.Part;
import org.jspecify.annotations.Nullable;

/** Writes the sheets of an Excel workbook as CSV, so that all that is known of tables applies to them. */
final class Workbook {
    /** Excel keeps this many digits, and writes two more that are noise. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("[yYdDhH]");
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,40}");

    /** A character that XML cannot hold, such as a carriage return, or the underscore that starts such a spelling. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Excel has no dates before 1900, but other programs count back from here. */
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private Workbook() {}

    private record CsvSheet(String name, Sheet sheet) implements Part {
        @Override
        public boolean isSheet() {
            return true;
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            out.write("\ufeff".getBytes(StandardCharsets.UTF_8));
            int line = 0;
            try (Stream<Row> rows = sheet.openStream()) {
                Iterator<Row> each = rows.iterator();
                for (Line row = next(each); row != null; row = next(each)) {
                    int skipped = Math.max(0, Math.min(row.number(), Limits.entries()) - line - 1);
                    out.write(("\n".repeat(skipped) + row.text() + "\n").getBytes(StandardCharsets.UTF_8));
                    line += skipped + 1;
                }
            }
        }
    }

    private record Line(int number, String text) {}

    /** Returns the sheets that are not empty. The workbook is in memory, so there is nothing to close. */
    static List<Part> sheets(byte[] content, boolean hasStyles) throws IOException {
        try {
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(hasStyles, true));
            List<Part> sheets = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    if (rows.flatMap(Row::stream).anyMatch(cell -> !csv(cell).isEmpty())) {
                        sheets.add(new CsvSheet(Objects.requireNonNullElse(sheet.getName(), "Sheet"), sheet));
                    }
                }
            }
            return sheets;
        } catch (IOException | RuntimeException malformed) {
            throw damaged(malformed);
        }
    }

    private static @Nullable Line next(Iterator<Row> rows) throws IOException {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            return new Line(row.getRowNum(), row.stream().map(Workbook::csv).collect(Collectors.joining(",")));
        } catch (RuntimeException malformed) {
            throw damaged(malformed);
        }
    }

    /** The library reports what it cannot parse by exceptions of many kinds. */
    private static IOException damaged(Exception cause) {
        return new IOException(
                "it is no Excel workbook, or a damaged or a Strict Open XML one; save it again as a plain .xlsx, or as CSV",
                cause);
    }

    private static String csv(@Nullable Cell cell) {
        String text = cell == null ? "" : text(cell);
        return text.isBlank() ? "" : '"' + text.replace("\"", "\"\"").replaceAll("[\r\n]+", " ") + '"';
    }

    /** A formula that was saved without its value must not pass for an empty cell. */
    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number.round(DIGITS).stripTrailingZeros());
        }
        if (value == null && cell.getType() == CellType.FORMULA) {
            return cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        return value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : unescaped(value.toString());
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A file does not spell out these formats. All but the first range are those of East Asian and Thai Excel. */
    private static boolean isBuiltInDate(int format) {
        return (format >= 14 && format <= 22)
                || (format >= 27 && format <= 36)
                || (format >= 50 && format <= 58)
                || (format >= 71 && format <= 81);
    }

    /** A format says what a number is: a date, a percentage, or a code with leading zeros. */
    private static String number(Cell cell, BigDecimal number) {
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if ((format.isEmpty() && isBuiltInDate(builtIn)) || DATE.matcher(format).find()) {
            return date(cell, number);
        }
        if (builtIn == 9 || builtIn == 10 || format.contains("%")) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        String plain = number.toPlainString();
        boolean padded = ZERO_PADDED.matcher(format).matches() && number.scale() <= 0 && number.signum() >= 0;
        return padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain;
    }

    private static String date(Cell cell, BigDecimal days) {
        try {
            if (days.signum() < 0) {
                return DAY_ZERO.plusSeconds(Math.round(days.doubleValue() * 86_400))
                        .toString();
            }
            return days.compareTo(BigDecimal.ONE) < 0
                    ? cell.asDate().toLocalTime().toString()
                    : cell.asDate().toString().replaceFirst("T00:00$", "");
        } catch (DateTimeException noDate) {
            return days.toPlainString();
        }
    }
}
