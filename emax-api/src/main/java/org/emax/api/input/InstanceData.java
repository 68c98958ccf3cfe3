package org.emax.api.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emax.api.Element;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.jspecify.annotations.Nullable;

/** What an instance file holds, whatever its format: parameters, tables and distances. Immutable. */
public final class InstanceData {
    private final String problem;
    private final @Nullable String name;
    private final Entry parameters;
    private final Map<String, List<Entry>> tables;
    private final @Nullable DistanceMatrix distances;

    private InstanceData(
            String problem,
            @Nullable String name,
            Entry parameters,
            Map<String, List<Entry>> tables,
            @Nullable DistanceMatrix distances) {
        this.problem = problem;
        this.name = name;
        this.parameters = parameters;
        this.tables = tables;
        this.distances = distances;
    }

    /** Returns empty data for the problem with this name. */
    public static InstanceData of(String problem) {
        return new InstanceData(problem, null, Entry.at(0), Map.of(), null);
    }

    /** Returns this data with a name for people. */
    public InstanceData withName(String text) {
        return new InstanceData(problem, text, parameters, tables, distances);
    }

    /** Returns this data with these parameters in place of its own. */
    public InstanceData withParameters(Entry values) {
        return new InstanceData(problem, name, values, tables, distances);
    }

    /** Returns this data with a table added or replaced. */
    public InstanceData withTable(String table, List<Entry> entries) {
        Map<String, List<Entry>> all = new LinkedHashMap<>(tables);
        all.put(table, List.copyOf(entries));
        return new InstanceData(problem, name, parameters, Collections.unmodifiableMap(all), distances);
    }

    /** Returns this data with distances. */
    public InstanceData withDistances(DistanceMatrix matrix) {
        return new InstanceData(problem, name, parameters, tables, matrix);
    }

    /** Returns the name of the problem. */
    public String problem() {
        return problem;
    }

    /** Returns the name of the instance. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the parameters. */
    public Entry parameters() {
        return parameters;
    }

    /** Returns the names of the tables that were given. */
    public List<String> tableNames() {
        return List.copyOf(tables.keySet());
    }

    /** Returns whether a table was given. */
    public boolean has(String table) {
        return tables.containsKey(table);
    }

    /** Returns a table's entries: none if it was not given. */
    public List<Entry> table(String table) {
        return tables.getOrDefault(table, List.of());
    }

    /** Returns the distances, if they were given. */
    public Optional<DistanceMatrix> distances() {
        return Optional.ofNullable(distances);
    }

    /** Returns the list of ids that each entry of a table has under a key. */
    public List<List<String>> ids(String table, String key) {
        return table(table).stream().map(entry -> entry.ids(key)).toList();
    }

    /** Returns the entries of a table with costs, as elements. */
    public List<Element> elements(String table) {
        return table(table).stream()
                .map(entry -> new Element(entry.id(), entry.number("cost"), entry.label()))
                .toList();
    }

    /** Returns the entries of a table as places. */
    public List<Place> places(String table) {
        return table(table).stream().map(InstanceData::place).toList();
    }

    private static Place place(Entry entry) {
        Place place;
        if (entry.has("lat")) {
            place = Place.onGlobe(entry.id(), entry.number("lat"), entry.number("lon"));
        } else if (entry.has("x")) {
            place = Place.onPlane(entry.id(), entry.number("x"), entry.number("y"));
        } else {
            place = Place.named(entry.id());
        }
        return entry.has("label") ? place.withLabel(entry.label()) : place;
    }

    /** Returns the entries of {@link Table#scenarios} as scenarios, whose prices are for the elements of a table. */
    public List<Scenario> scenarios(String elementTable) {
        Map<String, Integer> indices = new HashMap<>();
        table(elementTable).forEach(element -> indices.put(element.id(), indices.size()));
        List<Scenario> scenarios = new ArrayList<>();
        for (Entry entry : table("scenarios")) {
            Scenario scenario = Scenario.of(entry.id());
            if (entry.has("probability")) {
                scenario = scenario.withProbability(entry.number("probability"));
            }
            if (entry.has("inflation")) {
                scenario = scenario.withInflation(entry.number("inflation"));
            }
            scenarios.add(priced(scenario, entry, indices));
        }
        return List.copyOf(scenarios);
    }

    private static Scenario priced(Scenario scenario, Entry entry, Map<String, Integer> indices) {
        if (entry.has("costs", double[].class)) {
            return scenario.withPrices(entry.numbers("costs"));
        }
        if (!entry.has("costs")) {
            return scenario;
        }
        Map<Integer, Double> prices = new HashMap<>();
        entry.amounts("costs").forEach((id, price) -> prices.put(indices.getOrDefault(id, -1), price));
        return scenario.withPrices(prices);
    }
}
