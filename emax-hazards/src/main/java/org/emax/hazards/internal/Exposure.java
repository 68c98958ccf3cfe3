package org.emax.hazards.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.emax.api.InvalidInputException;
import org.emax.api.Question;
import org.emax.api.input.Entry;
import org.emax.api.input.Field;
import org.emax.api.input.InstanceData;
import org.emax.api.input.Limits;
import org.emax.api.input.Table;
import org.emax.api.input.TextScanner;
import org.emax.core.Emax;
import org.emax.core.input.ReadOptions;
import org.emax.io.support.TableReader;

/** What events can hit. The tables are read as a problem's are, so their ids are those that it will have. */
public final class Exposure {
    private static final String DEMAND = "demand";
    private static final Table CLIENTS = Table.places("clients", "client")
            .with(Field.number(DEMAND, 0, Limits.magnitude()).optional())
            .optional();
    private static final Table NODES = Table.places("nodes", "node").optional();
    private static final Table FACILITIES =
            Table.places("facilities", "facility").optional();
    private static final Table EDGES =
            Table.links("edges", "edge", NODES.name()).optional();
    private static final List<Table> TABLES = List.of(CLIENTS, NODES, FACILITIES, EDGES);

    private final Map<String, Path> files;
    private final InstanceData data;
    private final Targets needing;
    private final Targets losable;

    /** Refuses a choice of tables that makes no scenario table. */
    public static void check(Set<String> tables, boolean hasLostRadius, boolean hasShare) {
        boolean clients = tables.contains(CLIENTS.name());
        boolean facilities = tables.contains(FACILITIES.name());
        boolean edges = tables.contains(EDGES.name());
        require(
                TABLES.stream().map(Table::name).toList().containsAll(tables),
                Question.of("the places are clients, nodes, facilities and edges, not " + tables));
        require(
                clients ? !tables.contains(NODES.name()) : edges || tables.contains(NODES.name()),
                Question.of("events hit either clients or nodes, so give one of the two")
                        .answeredBy("clients", "FILE", "for demand")
                        .answeredBy("nodes", "FILE", "for terminals"));
        require(
                !(facilities && edges),
                Question.of("events take away either facilities or edges, so give one of the two"));
        require(
                !hasLostRadius || facilities || edges,
                Question.of("there is nothing to lose within the radius")
                        .about("lostRadius")
                        .answeredBy("facilities", "FILE", "for sites")
                        .answeredBy("edges", "FILE", "for links"));
        require(
                hasLostRadius || !(facilities || (edges && clients)),
                Question.of("it is not said how near an event takes them away").answeredBy("lostRadius", "KM", ""));
        require(
                clients || !hasShare,
                Question.of("a share is one of the demand of clients, and terminals have none")
                        .about("share"));
    }

    private static void require(boolean condition, Question mistake) {
        if (!condition) {
            throw new InvalidInputException(mistake);
        }
    }

    public Exposure(Emax emax, TableReader reader, Map<String, Path> files, boolean loses, ReadOptions options) {
        this.files = files;
        this.data = reader.read(
                TABLES.stream()
                        .filter(table -> files.containsKey(table.name()) || table.equals(NODES))
                        .toList(),
                files);
        this.needing = data.has(CLIENTS.name())
                ? points(CLIENTS, data.table(CLIENTS.name()))
                : points(NODES, terminals(emax, options));
        this.losable = loses && losesEdges() ? edges() : points(FACILITIES, data.table(FACILITIES.name()));
        List<Entry> clients = data.table(CLIENTS.name());
        List<Entry> without =
                clients.stream().filter(client -> !client.has(DEMAND)).toList();
        String file = String.valueOf(files.get(CLIENTS.name()));
        if (!without.isEmpty() && without.size() < clients.size()) {
            reader.ask(Question.at(
                    file, without.get(0).line(), "the client has no demand, though others have; fill it in"));
        } else if (!without.isEmpty()) {
            options.notes().accept(file + ": there is no column headed 'demand', so each client has 1");
        }
    }

    public boolean losesEdges() {
        return data.has(EDGES.name());
    }

    /** A file of edges may bring further nodes. Those are terminals only if no table lists any. */
    private List<Entry> terminals(Emax emax, ReadOptions options) {
        Path listing = files.get(NODES.name());
        List<Entry> nodes = data.table(NODES.name());
        if (listing == null || !files.containsKey(EDGES.name())) {
            return nodes;
        }
        Set<String> listed = emax
                .tableReader(options.withNotes(again -> {}).withWarnings(again -> {}))
                .read(List.of(NODES), Map.of(NODES.name(), listing))
                .table(NODES.name())
                .stream()
                .map(Entry::id)
                .collect(Collectors.toSet());
        Set<String> ids = nodes.stream().map(Entry::id).collect(Collectors.toSet());
        Set<String> names = listed.stream()
                .filter(id -> !ids.contains(id))
                .map(Exposure::folded)
                .collect(Collectors.toSet());
        return nodes.stream()
                .filter(node -> listed.contains(node.id())
                        || Stream.of(node.id(), node.label())
                                .map(Exposure::folded)
                                .anyMatch(names::contains))
                .toList();
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private Targets points(Table table, List<Entry> places) {
        return new Targets(
                places.stream().map(Entry::id).toList(),
                places.stream().map(place -> point(table, place)).toList());
    }

    /** An edge runs along its line, or else straight between its ends. */
    private Targets edges() {
        Map<String, Entry> nodes = new HashMap<>();
        data.table(NODES.name()).forEach(node -> nodes.put(node.id(), node));
        List<Entry> edges = data.table(EDGES.name());
        List<double[]> paths = edges.stream()
                .map(edge -> edge.has("path")
                        ? edge.numbers("path")
                        : Stream.of(edge.text("from"), edge.text("to"))
                                .flatMapToDouble(end -> DoubleStream.of(point(
                                        NODES,
                                        nodes.getOrDefault(end, Entry.at(0).with("id", end)))))
                                .toArray())
                .toList();
        return new Targets(edges.stream().map(Entry::id).toList(), paths);
    }

    private double[] point(Table table, Entry place) {
        if (place.has("lat")) {
            return new double[] {place.number("lon"), place.number("lat")};
        }
        Question off = Question.at(
                String.valueOf(files.getOrDefault(table.name(), files.get(EDGES.name()))),
                0,
                "the " + table.item() + " " + TextScanner.quote(place.id()) + " is not on the globe"
                        + (place.has("x") ? "" : "; give it lat and lon"));
        throw new InvalidInputException(
                place.has("x")
                        ? off.answeredBy("coordinates", "degrees", "if x is the longitude and y the latitude")
                                .answeredBy("coordinates", "EPSG:CODE", "for another system")
                        : off);
    }

    /** Returns the clients or the terminals. */
    public Targets needing() {
        return needing;
    }

    /** Returns the facilities or the edges. */
    public Targets losable() {
        return losable;
    }

    /** Returns a share of each client's demand, in their order: none if the places are terminals. */
    public List<Double> demands(double share) {
        // In decimal, so that 10% of 3 is written as 0.3.
        return data.table(CLIENTS.name()).stream()
                .map(client -> BigDecimal.valueOf(client.has(DEMAND) ? client.number(DEMAND) : 1)
                        .multiply(BigDecimal.valueOf(share))
                        .doubleValue())
                .toList();
    }
}
