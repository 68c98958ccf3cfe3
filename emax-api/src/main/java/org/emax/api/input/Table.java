package org.emax.api.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Declares a list of an instance: a key of its JSON file, and a command-line option that takes a CSV file. Every entry
 * has an {@code id}, which defaults to its position from 1. Immutable.
 */
public final class Table {
    private final String name;
    private final String item;
    private List<Field> fields = List.of(Field.text("id").optional());
    private Map<String, String> doubts = Map.of();
    private boolean required = true;
    private @Nullable String standIn;
    private @Nullable String joined;
    private @Nullable Field stock;
    private BiFunction<Entry, InstanceData, Optional<String>> rule = (entry, data) -> Optional.empty();

    private Table(String name, String item) {
        this.name = name;
        this.item = item;
    }

    /** Declares a table of ids, by its name and that of one entry, such as "depots" and "depot". */
    public static Table of(String name, String item) {
        return new Table(name, item);
    }

    /** Declares the problem's elements, with {@code label} and {@code cost}: see {@link InstanceData#elements}. */
    public static Table elements(String name, String item) {
        return of(name, item).with(Field.text("label").optional(), Field.cost());
    }

    /**
     * Declares elements that each join two places of another table, {@code from} and {@code to}. An end need not be
     * listed there. A missing cost is the distance between the ends. The table can be read from GraphML.
     */
    public static Table links(String name, String item, String places) {
        Table table = of(name, item)
                .with(
                        Field.text("label").optional(),
                        Field.text("from").alsoCalled("source", "origin", "start", "tail", "u", "node 1", "node a"),
                        Field.text("to").alsoCalled("target", "destination", "end", "head", "v", "node 2", "node b"),
                        Field.cost().alsoCalled("price", "build cost", "weight", "length", "distance"));
        table.joined = places;
        return table;
    }

    /** Declares places, which may have a {@code label} and coordinates: see {@link InstanceData#places}. */
    public static Table places(String name, String item) {
        double far = Limits.LARGEST_NUMBER;
        return of(name, item)
                .with(
                        Field.text("label").optional(),
                        Field.number("x", -far, far).optional().alsoCalled("x coord", "x coordinate", "easting"),
                        Field.number("y", -far, far).optional().alsoCalled("y coord", "y coordinate", "northing"),
                        Field.number("lat", -90, 90).optional().alsoCalled("latitude"),
                        Field.number("lon", -360, 360).optional().alsoCalled("longitude", "lng", "long"));
    }

    /**
     * Declares the table {@code scenarios}, with {@code probability}, {@code inflation} and {@code costs}: see {@link
     * InstanceData#scenarios}.
     */
    public static Table scenarios() {
        return of("scenarios", "scenario")
                .with(
                        Field.probability(),
                        Field.number("inflation", Double.MIN_VALUE, Limits.LARGEST_NUMBER)
                                .optional()
                                .alsoCalled("inflation factor", "markup factor", "multiplier", "sigma"),
                        Field.prices());
    }

    /** Returns this table with further fields. */
    public Table with(Field... more) {
        List<Field> all = new ArrayList<>(fields);
        for (Field field : more) {
            if (all.stream().anyMatch(known -> known.key().equals(field.key()))) {
                throw new IllegalArgumentException("table '" + name + "' already has the key '" + field.key() + "'");
            }
            all.add(field);
        }
        Table table = copy();
        table.fields = List.copyOf(all);
        return table;
    }

    /** Returns this table with a {@code cost}, which makes its entries the problem's elements. */
    public Table withCost() {
        return with(Field.cost());
    }

    /** The same with a cost that is 0 unless it is given. */
    public Table withOptionalCost() {
        return with(Field.cost().optional());
    }

    /** The same with a cost that may be negative, which goes to {@link org.emax.api.CoveringProblem#firstStageCost}. */
    public Table withSignedCost() {
        return with(Field.cost().signed());
    }

    /**
     * Returns this table with a rule that relates an entry's values to each other, or to other tables. A fault is reported
     * with the entry's file and line.
     *
     * @param rule says what is wrong with an entry of data that has passed every other check
     */
    public Table checkedBy(BiFunction<Entry, InstanceData, Optional<String>> rule) {
        Table table = copy();
        table.rule = rule;
        return table;
    }

    /** Returns what is wrong with an entry by the rule of {@link #checkedBy}. */
    public Optional<String> faultOf(Entry entry, InstanceData data) {
        return rule.apply(entry, data);
    }

    /**
     * Returns this table asking about any unread column whose header holds a word, since its owner may expect it to count.
     *
     * @param advice a clause that says what to do if it should. A key that it has in single quotes is offered as an answer.
     */
    public Table doubting(String word, String advice) {
        Map<String, String> all = new TreeMap<>(doubts);
        all.put(word, advice);
        Table table = copy();
        table.doubts = Collections.unmodifiableMap(all);
        return table;
    }

    /** Returns the advice by word of {@link #doubting}. */
    public Map<String, String> doubts() {
        return doubts;
    }

    /**
     * Returns this table of elements with the key {@code stock}: by item, what an owned site holds already. Each site has a
     * {@link org.emax.api.Shelf} for each item, and owning some of that adds to its stock. A CSV file has a column for each item.
     */
    public Table withStock(String itemTable) {
        Field held = Field.amounts("stock", "item").referringTo(itemTable).optional();
        Table table = with(held);
        table.stock = held;
        return table;
    }

    /** Returns the field of {@link #withStock}. */
    public Optional<Field> stock() {
        return Optional.ofNullable(stock);
    }

    /** Returns this table as one that may be absent. */
    public Table optional() {
        Table table = copy();
        table.required = false;
        return table;
    }

    /** Returns this table as one that may be absent, when another takes its place in references and distances. */
    public Table defaultingTo(String other) {
        Table table = optional();
        table.standIn = other;
        return table;
    }

    private Table copy() {
        Table table = new Table(name, item);
        table.fields = fields;
        table.required = required;
        table.stock = stock;
        table.rule = rule;
        table.doubts = doubts;
        table.standIn = standIn;
        table.joined = joined;
        return table;
    }

    /** Returns the JSON key, which is also the name of its option. */
    public String name() {
        return name;
    }

    /** Returns what messages call one entry. */
    public String item() {
        return item;
    }

    /** Returns the keys of an entry, {@code id} first. */
    public List<Field> fields() {
        return fields;
    }

    /** Returns the field with this key. */
    public Optional<Field> field(String key) {
        for (Field field : fields) {
            if (field.key().equals(key)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns whether it must be given. */
    public boolean isRequired() {
        return required;
    }

    /** Returns the table that takes its place when it is absent. */
    public Optional<String> standIn() {
        return Optional.ofNullable(standIn);
    }

    /** Returns the table of the places that its entries join, if it is one of {@link #links}. */
    public Optional<String> joins() {
        return Optional.ofNullable(joined);
    }
}
