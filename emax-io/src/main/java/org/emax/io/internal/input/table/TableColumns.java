package org.emax.io.internal.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.emax.api.Answer;
import org.emax.api.Question;
import org.emax.api.input.Field;
import org.emax.api.input.Table;
import org.emax.io.internal.input.CommonKeys;
import org.emax.io.internal.input.Ids;
import org.emax.io.internal.input.PendingInstance;
import org.emax.io.internal.input.Words;
import org.emax.io.internal.input.table.Sheet.Row;

/** Derives the columns of a declared table, and settles the choices among them. */
final class TableColumns {
    static final String RATE = CommonKeys.RATE.key();
    static final String RETURN_PERIOD = "returnPeriod";
    private static final List<String> CHANCES = List.of("probability", RATE, RETURN_PERIOD);
    private static final Set<String> DESCRIPTIVE = Set.of("x", "y", "lat", "lon", "year", "footprint", "from", "to");
    private static final Map<String, String> ENDS = Map.of("from", "source", "to", "target");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}([.,]0{1,2})?");

    private static final List<String> CODES = List.of("identifier", "code", "fips", "geoid");
    private static final List<String> PLACES =
            List.of("site", "location", "place", "store", "depot", "warehouse", "customer", "city", "town", "county");

    private final PendingInstance pending;
    private final Table table;

    TableColumns(PendingInstance pending, Table table) {
        this.pending = pending;
        this.table = table;
    }

    /** Returns whether an entry spans several rows, one for each thing that it lists. */
    boolean isLong() {
        return table.fields().stream().anyMatch(TableColumns::isList);
    }

    static boolean isList(Field field) {
        return List.of(Field.Kind.IDS, Field.Kind.AMOUNTS, Field.Kind.PRICES, Field.Kind.ENTRIES)
                .contains(field.kind());
    }

    List<Slot> slots() {
        return table.fields().stream()
                .flatMap(field -> slots(field)
                        .map(slot ->
                                field.kind() == Field.Kind.PRICES || slot.ranked() || DESCRIPTIVE.contains(slot.key())
                                        ? slot
                                        : slot.mattering()))
                .toList();
    }

    private Stream<Slot> slots(Field field) {
        List<String> names = new ArrayList<>(List.of("name", table.item() + " name", table.item()));
        if (table.field("lat").isPresent()) {
            PLACES.forEach(place -> names.addAll(List.of(place, place + " name")));
        }
        if (field.key().equals("id")) {
            Slot id = Slot.of("id", List.of(table.item() + " id")).alsoKeyed(table.item());
            boolean namesScenarios =
                    table.name().equals("scenarios") && table.fields().contains(CommonKeys.LABEL);
            return Stream.of((isLong() || namesScenarios
                            ? id.plus(List.of(table.item(), table.item() + " name", "event", "event id", "name"))
                            : id.plus(CODES)
                                    .plus(PLACES.stream()
                                            .map(place -> place + " id")
                                            .toList()))
                    .byRank());
        }
        if (field.key().equals("label")) {
            return Stream.of(Slot.of("label", field.equals(CommonKeys.LABEL) ? field.synonyms() : names)
                    .byRank());
        }
        if (field.equals(CommonKeys.RATE)) {
            return Stream.of(
                    Slot.of(RATE, field.synonyms()),
                    Slot.of(RETURN_PERIOD, List.of("return period years", "recurrence interval", "rp")));
        }
        Slot item = Slot.ofIds(field.item(), field.synonyms());
        return switch (field.kind()) {
            case TEXT ->
                Stream.of(item.plus(List.of(field.key() + " node", ENDS.getOrDefault(field.key(), field.key()))));
            case IDS -> Stream.of(item.plus(List.of(field.key())).alsoKeyed(field.key()));
            case AMOUNTS ->
                Stream.concat(
                        Stream.of(
                                item,
                                Slot.of(
                                        field.key(),
                                        field.isRequired() || field.highest() > 1
                                                ? List.of("amount", "quantity")
                                                : List.of())),
                        field.split().stream().map(part -> Slot.ofIds(part.key(), List.of("commodity", "product"))));
            case ENTRIES -> field.parts().stream().flatMap(this::slots);
            case PRICES ->
                pending.elementTable().stream()
                        .flatMap(priced -> PriceColumns.slots(priced, List.of()).stream())
                        .filter(slot -> table.fields().stream()
                                .flatMap(other -> other.parts().stream())
                                .noneMatch(part -> part.key().equals(slot.key())));

            default -> Stream.of(Slot.of(field.key(), field.synonyms()));
        };
    }

    Columns find(Sheet sheet, Reading reading) {
        Columns columns = new Columns(table.name(), sheet, slots(), reading);
        preferChosen(columns, List.of("x", "y"), List.of("lat", "lon"));
        preferChosen(columns, List.of("probability"), List.of(RATE, RETURN_PERIOD));
        preferChosen(columns, List.of(RATE), List.of(RETURN_PERIOD));
        if (columns.has("lat") && columns.has("lon")) {
            Stream.of("x", "y").forEach(key -> drop(columns, key));
        }
        if (columns.has(RATE)) {
            drop(columns, RETURN_PERIOD);
        }
        if (!columns.has("cost") && endsNamePrices()) {
            Stream.of("from", "to").forEach(key -> columns.set(key, Sheet.NONE));
        }
        if (!columns.wasChosen("id")) {
            findIds(sheet, columns, reading);
        }
        dropUnlessOneEach(CommonKeys.YEAR, WHOLE.asMatchPredicate(), sheet, columns, reading);
        dropUnlessOneEach(CommonKeys.LABEL, text -> true, sheet, columns, reading);
        dropUnlessOneEach(CommonKeys.FOOTPRINT, GeometryColumn::isGeometry, sheet, columns, reading);
        return columns;
    }

    /** Returns whether the ends of a link can only say what a price is for. */
    private boolean endsNamePrices() {
        return table.fields().stream()
                .flatMap(field -> Stream.concat(Stream.of(field), field.parts().stream()))
                .noneMatch(field -> ENDS.containsKey(field.key()));
    }

    private static void drop(Columns columns, String key) {
        columns.accountFor(columns.of(key));
        columns.set(key, Sheet.NONE);
    }

    /** Finds the required list of a table that has a column for each place instead of a row. */
    Map<Field, PlaceMatrix> matrices(Sheet sheet, Columns columns, Reading reading) {
        return table.fields().stream()
                .filter(field ->
                        field.isRequired() && isList(field) && field.target().isPresent())
                .filter(field -> !columns.has(field.item()) && !columns.has(field.key()))
                .findFirst()
                .flatMap(field -> Optional.of(new PlaceMatrix(sheet, columns, targetOf(field), reading))
                        .filter(matrix -> !matrix.isEmpty())
                        .map(matrix -> Map.of(field, matrix)))
                .orElse(Map.of());
    }

    private Ids targetOf(Field field) {
        return new Ids(pending, field.target().orElseThrow());
    }

    /** Asks about the columns that are missing, and those that are not read but may matter. */
    void check(Sheet sheet, Columns columns, Set<Field> wide, Reading reading) {
        UnreadColumns unread = new UnreadColumns(sheet, columns, reading);
        if (table.field("probability").isPresent() && columns.unread().findAny().isPresent()) {
            table.fields().stream()
                    .filter(field -> isList(field) && field.target().isPresent() && !wide.contains(field))
                    .forEach(field -> unread.doubtIds(field, targetOf(field)));
        }
        List<Question> absent = absentColumns(columns, wide, reading);

        slots().stream()
                .filter(slot -> slot.matters() && !isSettledOtherwise(slot, columns, wide, reading))
                // An objective that needs chances refuses to go without, so a mere synonym need not stop the others.
                .forEach(slot -> unread.doubtLookalikes(
                        slot, header -> !CHANCES.contains(slot.key()) || slot.isNamedIn(header)));
        unread.askOfStrayKeys(table.name(), keysElsewhere(reading));
        table.doubts().forEach(unread::doubtForeign);
        unread.ask();
        if (isLong() && columns.has("id") && !columns.wasChosen("id")) {
            unread.askOfGrouping(table.name(), slots().get(0));
        }
        if (isLong()
                && !columns.has("id")
                && !columns.wasChosen("id")
                && columns.unread().anyMatch(column -> !sheet.isUnnamed(column))) {
            reading.ask(columns.lacking(table.item())
                    .answeredBy(columns.without(table.item(), "if each row is one " + table.item())));
        }
        if (!absent.isEmpty()) {
            absent.subList(0, absent.size() - 1).forEach(reading::ask);
            throw reading.fatal(absent.get(absent.size() - 1));
        }
    }

    private boolean isSettledOtherwise(Slot slot, Columns columns, Set<Field> wide, Reading reading) {
        String key = slot.key();
        Set<String> later = reading.options().later();
        if (key.equals(CellReader.INFLATION) || columns.has(key)) {
            return key.equals(CellReader.INFLATION) && later.contains(key);
        }
        boolean hasChances = later.contains("probability")
                || CHANCES.stream().anyMatch(chance -> columns.has(chance) || columns.wasChosen(chance));
        return isAmount(slot)
                || wide.stream().anyMatch(field -> field.item().equals(key))
                || (CHANCES.contains(key) && hasChances);
    }

    /** Returns the optional numbers of the other tables and of the instance, but those that an option gives. */
    private List<String> keysElsewhere(Reading reading) {
        return Stream.concat(
                        pending.type().tables().stream().flatMap(other -> other.fields().stream()),
                        pending.type().parameters().stream())
                .filter(field -> field.kind() == Field.Kind.NUMBER && !field.isRequired())
                .map(Field::key)
                .filter(key -> table.field(key).isEmpty() && !DESCRIPTIVE.contains(key) && !CHANCES.contains(key))
                .filter(key -> !reading.options().later().contains(key)
                        && !reading.options().parameters().containsKey(key))
                .distinct()
                .toList();
    }

    /** Where its column is missing, that is asked with the amounts. */
    private boolean isAmount(Slot slot) {
        return table.field(slot.key())
                .filter(field -> field.kind() == Field.Kind.AMOUNTS && field.isRequired())
                .isPresent();
    }

    /** Such a key changes no plan, so a column of its name with anything else in it is no reason to refuse a table. */
    private void dropUnlessOneEach(Field field, Predicate<String> fits, Sheet sheet, Columns columns, Reading reading) {
        String key = field.key();
        if (!table.fields().contains(field) || !columns.has(key) || columns.wasChosen(key)) {
            return;
        }
        int column = columns.of(key);
        Map<String, String> valueById = new HashMap<>();
        String id = "";
        for (Row row : sheet.rows()) {
            String own = isLong() && columns.has("id") ? row.cell(columns.of("id")) : Integer.toString(row.line());
            id = own.isEmpty() ? id : own;
            String value = row.cell(column);
            if (!Numbers.isNotGiven(value)
                    && !(fits.test(value)
                            && valueById.computeIfAbsent(id, first -> value).equals(value))) {
                reading.note(sheet.at(row, column) + ": this is not the one " + key + " of its " + table.item()
                        + ", so the column is not used");
                columns.set(key, Sheet.NONE);
                return;
            }
        }
    }

    /** Of two ways to say one thing, the user's choice rules out the other. */
    private static void preferChosen(Columns columns, List<String> one, List<String> other) {
        boolean first = one.stream().anyMatch(key -> columns.wasChosen(key) && columns.has(key));
        boolean second = other.stream().anyMatch(key -> columns.wasChosen(key) && columns.has(key));
        if (first != second) {
            (first ? other : one).forEach(key -> drop(columns, key));
        }
    }

    private List<Question> absentColumns(Columns columns, Set<Field> wide, Reading reading) {
        List<Question> absent = new ArrayList<>();
        for (List<String> pair : List.of(List.of("lat", "lon"), List.of("x", "y"))) {
            if (table.field("lat").isPresent() && pair.stream().anyMatch(columns::has)) {
                pair.forEach(key -> columns.find(key).ifPresent(absent::add));
            }
        }
        for (Field field : table.fields()) {
            if (field.kind() != Field.Kind.COST && field.isRequired() && !wide.contains(field)) {
                columns.find(field.item()).ifPresent(absent::add);
            } else if (field.kind() == Field.Kind.COST
                    && field.isRequired()
                    && !columns.has(field.key())
                    && table.joins().isEmpty()
                    && reading.options().defaultCost().isEmpty()) {
                columns.find(field.key(), new Answer("defaultCost", "X", "to give all one cost"))
                        .ifPresent(absent::add);
            }
        }
        return absent;
    }

    /** A code that repeats is a class. Row names, or else names, are ids if they tell the rows apart. */
    private void findIds(Sheet sheet, Columns columns, Reading reading) {
        int given = columns.of("id");
        if (given != Sheet.NONE) {
            if (isLong() || !Slot.simplify(columns.header(given)).equals("code") || sheet.tellsRowsApart(given)) {
                return;
            }
            columns.set("id", Sheet.NONE);
        }
        int names = columns.wasChosen("label") ? Sheet.NONE : columns.of("label");
        boolean hasRowNames = columns.unread().anyMatch(column -> column == 0)
                && sheet.isUnnamed(0)
                && !sheet.isCount(0)
                && sheet.tellsRowsApart(0);
        boolean hasNames = names != Sheet.NONE && sheet.tellsRowsApart(names);
        if (hasRowNames && !(sheet.isIndex(0) && (hasNames || isLong()))) {
            columns.set("id", 0);
        } else if (hasNames) {
            columns.set("id", names);
            columns.set("label", Sheet.NONE);
        } else if (names != Sheet.NONE) {
            reading.note(sheet.file() + ": the names in " + Words.quote(columns.header(names))
                    + " do not tell the rows apart, so they are labels, and the ids are the positions from 1");
        }
    }
}
