package org.emax.io.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.emax.api.Answer;
import org.emax.api.Question;
import org.emax.api.input.Field;
import org.emax.io.internal.input.Ids;
import org.emax.io.internal.input.Words;
import org.emax.io.internal.input.table.Sheet.Row;

/** Asks about the columns that are not read, but may matter. All others are ignored. */
final class UnreadColumns {
    private static final int MOST_ASKED = 25;
    private static final int MOST_COMPARED = 1000;
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[;,|]\\s*");

    private final Sheet sheet;
    private final Columns columns;
    private final Reading reading;
    private final Map<Integer, List<String>> keysByColumn = new TreeMap<>();

    UnreadColumns(Sheet sheet, Columns columns, Reading reading) {
        this.sheet = sheet;
        this.columns = columns;
        this.reading = reading;
    }

    /** Doubts each column whose header suggests a slot, and passes a test. */
    void doubtLookalikes(Slot slot, Predicate<String> isTelling) {
        columns.suggested(slot)
                .filter(column -> isTelling.test(columns.header(column)))
                .forEach(column -> doubt(column, slot.key()));
    }

    /** Asks about each column whose header holds a word that means much elsewhere, and offers the keys that the advice quotes. */
    void doubtForeign(String word, String advice) {
        for (int column : columns.unread().toArray()) {
            if (Slot.of(word, List.of()).isNamedIn(columns.header(column))
                    && !sheet.isBlank(column)
                    && !keysByColumn.containsKey(column)) {
                Stream<Answer> readings = columns.lackingKeys()
                        .filter(key -> advice.contains(Words.quote(key)))
                        .map(key -> columns.reading(key, column).purpose("to read it as " + key));
                reading.ask(sheet.atHeader()
                        .question("the column " + Words.quote(columns.header(column)) + " is not read; " + advice)
                        .answeredBy(
                                Stream.concat(readings, Stream.of(columns.ignoring(column, "if it does not matter")))
                                        .toArray(Answer[]::new)));
            }
        }
    }

    /** Doubts each column whose cells, or whose header, are ids that a field might list. */
    void doubtIds(Field field, Ids ids) {
        String key = field.item();
        int read = columns.of(key);
        if (columns.wasChosen(key) && read == Sheet.NONE) {
            return;
        }
        boolean needsName = field.isRequired() && !sheet.isBlank(read) && holdNumbers(ids, read);
        int[] doubted = columns.unread()
                .filter(column -> !sheet.isIndex(column) && !isGrade(column, ids))
                .filter(column -> !needsName || Slot.of(key, List.of()).isNamedIn(columns.header(column)))
                .filter(column -> holdsIds(column, ids)
                        ? !sheet.rows().stream().allMatch(row -> agree(row, column, read, ids))
                        : !sheet.isBlank(column)
                                && ids.resolve(columns.header(column)).isPresent())
                .toArray();
        if (doubted.length > 0 && reading.choices().isRequested(key) && read == Sheet.NONE) {
            columns.set(key, doubted[0]);
            reading.choices().found(key);
            return;
        }
        for (int column : doubted) {
            doubt(column, key);
        }
        Arrays.stream(doubted).filter(column -> holdsIds(column, ids)).forEach(column -> columns.suggest(key, column));
    }

    /** A cell may list several, and a few names may be misspelt. Numbers fit by chance, so all of those must. */
    private boolean holdsIds(int column, Ids ids) {
        List<String> cells = sheet.cells(column)
                .filter(cell -> !Numbers.isNotGiven(cell))
                .distinct()
                .limit(MOST_COMPARED)
                .toList();
        long known = cells.stream()
                .filter(cell -> ids.resolve(cell).isPresent()
                        || (!Numeral.of(cell).isNumber()
                                && SEPARATOR
                                        .splitAsStream(cell)
                                        .allMatch(part -> ids.resolve(part).isPresent())))
                .count();
        return known > 0 && (cells.stream().anyMatch(Ids::isWhole) ? known == cells.size() : 2 * known >= cells.size());
    }

    /** Where ids are numbers, any count or grade is one, and says little beside a column that is filled. */
    private boolean holdNumbers(Ids ids, int read) {
        return sheet.cells(read).map(ids::resolve).flatMap(Optional::stream).allMatch(Ids::isWhole);
    }

    /** Where ids are mere positions, a number on every row is far more likely a month or a category. */
    private boolean isGrade(int column, Ids ids) {
        return reading.references().goesByPosition(ids.table())
                && sheet.rows().stream().allMatch(row -> Ids.isWhole(row.cell(column)));
    }

    /** A name beside its id says nothing new. */
    private static boolean agree(Row row, int column, int read, Ids ids) {
        Optional<String> id = ids.resolve(row.cell(read));
        return row.cell(column).isEmpty() || (id.isPresent() && id.equals(ids.resolve(row.cell(column))));
    }

    private void doubt(int column, String key) {
        List<String> keys = keysByColumn.computeIfAbsent(column, first -> new ArrayList<>());
        if (!keys.contains(key)) {
            keys.add(key);
        }
    }

    /** Asks about those doubted so far, and about each that has no header. */
    void ask() {
        columns.unread()
                .filter(column -> sheet.isUnnamed(column) && !sheet.isIndex(column) && !sheet.isBlank(column))
                .forEach(column -> keysByColumn.putIfAbsent(column, List.of()));
        columns.unread()
                .filter(keysByColumn::containsKey)
                .limit(MOST_ASKED)
                .forEach(column -> reading.ask(question(column, keysByColumn.getOrDefault(column, List.of()))));
    }

    /** A number that belongs to another table or to the instance, such as a penalty by scenario, would be dropped. */
    void askOfStrayKeys(String table, List<String> keys) {
        for (int column : columns.unread().toArray()) {
            keys.stream()
                    .filter(key ->
                            Slot.simplify(key).equals(Slot.simplify(columns.header(column))) && !sheet.isBlank(column))
                    .forEach(key -> reading.askUnlessFound(
                            key,
                            sheet.at(column)
                                    .question("the " + table + " can have no " + key
                                            + " of their own; give it where it belongs")
                                    .answeredBy(columns.ignoring(column, "if it does not matter"))));
        }
    }

    /** Of two columns that may each say which rows belong together, a row's own number is easily the likelier. */
    void askOfGrouping(String table, Slot id) {
        int taken = columns.of("id");
        boolean isVague = Slot.simplify(columns.header(taken)).equals("id");
        columns.unread()
                .filter(column -> id.fits(columns.header(column))
                        && !Slot.simplify(columns.header(column)).equals("name"))
                .filter(column -> splits(column, taken) || (isVague && splits(taken, column)))
                .limit(1)
                .forEach(column -> reading.ask(sheet.atHeader()
                        .question("the columns " + Words.quote(columns.header(taken)) + " and "
                                + Words.quote(columns.header(column)) + " make different " + table + " of the rows")
                        .answeredBy(
                                columns.reading("id", column).purpose("to go by the second"),
                                columns.reading("id", taken).purpose("to go by the first"))));
    }

    /** Returns whether some rows differ in one column and agree in another. */
    private boolean splits(int finer, int coarser) {
        Map<String, String> first = new HashMap<>();
        return sheet.rows().stream()
                .filter(row -> !row.cell(finer).isEmpty() && !row.cell(coarser).isEmpty())
                .anyMatch(row -> !first.computeIfAbsent(row.cell(coarser), group -> row.cell(finer))
                        .equals(row.cell(finer)));
    }

    private Question question(int column, List<String> keys) {
        String subject = sheet.isUnnamed(column)
                ? "column " + (column + 1) + ", which holds "
                        + Words.quote(sheet.cells(column).findFirst().orElse("")) + ", has no header"
                : "the column " + Words.quote(columns.header(column)) + " is not read";
        List<Answer> answers = new ArrayList<>();
        (keys.isEmpty() ? List.of("KEY") : keys)
                .forEach(key -> answers.add(columns.reading(key, column)
                        .purpose(
                                columns.has(key)
                                        ? "to read it in place of " + Words.quote(columns.header(columns.of(key)))
                                        : "to read it" + (keys.size() > 1 ? " as " + key : ""))));
        answers.add(
                keys.size() == 1 && !columns.has(keys.get(0)) && !sheet.isUnnamed(column)
                        ? columns.without(keys.get(0), "if it is something else")
                        : columns.ignoring(column, "if it does not matter"));
        return sheet.atHeader()
                .question(
                        subject + (keys.isEmpty() ? "" : ", but may be meant as '" + String.join("' or '", keys) + "'"))
                .answeredBy(answers.toArray(Answer[]::new));
    }
}
