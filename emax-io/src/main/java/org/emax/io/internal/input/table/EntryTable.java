package org.emax.io.internal.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.emax.api.Question;
import org.emax.api.input.Entry;
import org.emax.api.input.Field;
import org.emax.api.input.Table;
import org.emax.io.internal.input.Doubt;
import org.emax.io.internal.input.PendingInstance;
import org.emax.io.internal.input.Words;
import org.emax.io.internal.input.table.Sheet.Row;

/** Turns the rows of a sheet into the entries of a declared table: one each, or in a long table one for each id. */
final class EntryTable {
    private final Table table;
    private final Sheet sheet;
    private final Reading reading;
    private final boolean isLong;
    private final Columns columns;
    private final CellReader cells;
    private final Blanks blanks;

    /** Prepares to read a sheet whose references are to the tables that a pending instance already has. */
    EntryTable(PendingInstance pending, Table table, Sheet sheet, Reading reading) {
        TableColumns declared = new TableColumns(pending, table);
        this.table = table;
        this.sheet = sheet;
        this.reading = reading;
        this.isLong = declared.isLong();
        this.columns = declared.find(sheet, reading);
        Map<Field, PlaceMatrix> matrices = declared.matrices(sheet, columns, reading);
        declared.check(sheet, columns, matrices.keySet(), reading);
        this.cells = new CellReader(pending, table, sheet, columns, matrices, reading);
        this.blanks = new Blanks(pending, table, sheet, columns, reading);
    }

    List<Entry> read() {
        List<List<Row>> groups = isLong && columns.has("id")
                ? groupedById()
                : sheet.rows().stream().map(List::of).toList();
        String plural = table.name().endsWith("s") ? table.name() : table.item() + "s";
        columns.announce(groups.size() + " " + (groups.size() == 1 ? table.item() : plural)
                + (columns.has("id") ? "" : ", numbered from 1"));
        if (columns.has(TableColumns.RATE) && !columns.has("probability")) {
            reading.note(sheet.file() + ": each rate stands for the probability 1 - exp(-rate)");
        }
        long before = reading.mistakes().count();
        List<Entry> entries = groups.stream().map(this::entry).toList();
        for (Field field : table.fields()) {
            blanks.ask(field, StockColumns.isOne(field) ? ofOwned(groups, entries) : groups);
            askIfNeverGiven(field);
        }
        askOfDiscounts(entries);
        if (!isLong) {
            reading.references().offer(table.name(), sheet, columns);
        }
        boolean isLastWordOnCosts = table.joins().isPresent()
                && reading.options().edgeCosts().isEmpty()
                && reading.mistakes().count() == before;
        return isLastWordOnCosts ? Blanks.ofCosts(entries, table, sheet.file(), reading) : entries;
    }

    /** Only what is owned has any stock, so a blank elsewhere says nothing. */
    private static List<List<Row>> ofOwned(List<List<Row>> groups, List<Entry> entries) {
        return IntStream.range(0, groups.size())
                .filter(index -> entries.get(index).has("owned", Boolean.class)
                        && entries.get(index).flag("owned"))
                .mapToObj(groups::get)
                .toList();
    }

    /** Any one entry may list nothing, but where all do, the answer is 0 and the wrong column was probably taken. */
    private void askIfNeverGiven(Field field) {
        String key = field.item();
        if (field.isRequired()
                && TableColumns.isList(field)
                && columns.has(key)
                && !columns.wasChosen(key)
                && !sheet.rows().isEmpty()
                && sheet.isBlank(columns.of(key))) {
            reading.ask(sheet.atHeader()
                    .question("the column " + Words.quote(columns.header(columns.of(key))) + " is empty, so no "
                            + table.item() + " has any " + field.key() + "; fill it")
                    .answeredBy(columns.reading(key, columns.of(key)).purpose("if that is meant")));
        }
    }

    private void askOfDiscounts(List<Entry> entries) {
        String key = CellReader.INFLATION;
        List<Entry> inflated =
                entries.stream().filter(entry -> entry.has(key, Double.class)).toList();
        if (!inflated.isEmpty()
                && inflated.stream().allMatch(entry -> entry.number(key) < 1)
                && !Doubt.DISCOUNTS.isUsed(reading.options())
                && !reading.options().later().contains(key)) {
            reading.ask(Question.at(
                            sheet.file(),
                            inflated.get(0).line(),
                            "every inflation is below 1, so renting is cheaper than buying; write the"
                                    + " factor on first-stage costs, such as 1.12 for 12% more")
                    .answeredBy(Doubt.DISCOUNTS.use("if prices do fall")));
        }
    }

    /** A spreadsheet saves a merged cell as one value above empty ones. */
    private List<List<Row>> groupedById() {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        int column = columns.of("id");
        String id = "";
        for (Row row : sheet.rows()) {
            if (!row.cell(column).isEmpty()) {
                id = row.cell(column);
            } else if (!id.isEmpty()) {
                reading.noteOnce(
                        sheet, row, column, "merged", "an empty cell continues the " + table.item() + " above");
            }
            groups.computeIfAbsent(id, first -> new ArrayList<>()).add(row);
        }
        reading.askOfTwins(sheet.file(), table.name(), groups.keySet());
        return List.copyOf(groups.values());
    }

    private Entry entry(List<Row> rows) {
        Row first = rows.get(0);
        Entry entry = Entry.at(first.line());
        for (Field field : table.fields()) {
            if (TableColumns.isList(field)) {
                entry = cells.withList(entry, field, rows);
                continue;
            }
            int column = cells.columnOf(field);
            if (column != Sheet.NONE) {
                entry = withSingle(entry, field, column, rows);
                boolean needed = field.key().equals("id") || (field.isRequired() && field.kind() != Field.Kind.COST);
                if (needed && rows.stream().allMatch(row -> row.cell(column).isEmpty())) {
                    reading.mistakes()
                            .refuse(() ->
                                    sheet.at(first, column).question("the cell is empty; fill it, or remove the row"));
                }
            }
        }
        return entry;
    }

    /** A value is given once, or repeated alike. */
    private Entry withSingle(Entry start, Field field, int column, List<Row> rows) {
        Entry entry = start;
        Row source = rows.get(0);
        for (Row row : rows) {
            if (!entry.has(field.key())) {
                entry = cells.withValue(entry, field, row);
                source = row;
            } else if (!row.cell(column).equals(source.cell(column))
                    && differs(entry, cells.withValue(entry, field, row), field.key())) {
                Row earlier = source;
                reading.mistakes()
                        .refuse(() -> sheet.at(row, column)
                                .question(Words.quote(row.cell(column)) + " differs from "
                                        + Words.quote(earlier.cell(column)) + " on line " + earlier.line()
                                        + ", in the same "
                                        + table.item() + " "
                                        + Words.quote(rows.get(0).cell(columns.of("id")))
                                        + "; give it once, or the same on every row"));
            }
        }
        return entry;
    }

    private static boolean differs(Entry one, Entry other, String key) {
        if (one.has(key, Boolean.class)) {
            return one.flag(key) != other.flag(key);
        }
        return one.has(key, String.class)
                ? !one.text(key).equals(other.text(key))
                : one.number(key) != other.number(key);
    }
}
