package org.emax.problems.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.emax.api.Element;
import org.emax.api.InvalidInputException;
import org.emax.api.Place;
import org.jgrapht.Graph;

/** An immutable undirected graph whose edges can be bought. Parallel edges, loops and spare components are ordinary. */
public final class Network {
    private final List<Place> nodes;
    private final Map<String, Integer> nodeIndices;
    private final List<Element> edges;
    private final int[] ends;

    private Network(Builder builder) {
        this.nodes = List.copyOf(builder.nodes);
        this.nodeIndices = new HashMap<>(builder.nodeIndices);
        this.edges = List.copyOf(builder.edges);
        this.ends = builder.ends.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Starts an empty network. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the network of an undirected JGraphT graph, with its weights as costs, in its own edge order. A node's id
     * is its {@code toString()}; an edge's is {@code from-to}, with {@code #2}, {@code #3} and so on for repeats.
     */
    public static <V, E> Network of(Graph<V, E> graph) {
        if (!graph.getType().isUndirected()) {
            throw new InvalidInputException("the graph is directed; wrap it in an AsUndirectedGraph");
        }
        Builder builder = builder();
        graph.vertexSet().forEach(vertex -> builder.node(Place.named(String.valueOf(vertex))));
        Set<String> taken = new HashSet<>();
        for (E edge : graph.edgeSet()) {
            String from = String.valueOf(graph.getEdgeSource(edge));
            String to = String.valueOf(graph.getEdgeTarget(edge));
            String id = from + "-" + to;
            for (int repeat = 2; !taken.add(id); repeat++) {
                id = from + "-" + to + "#" + repeat;
            }
            builder.edge(id, from, to, graph.getEdgeWeight(edge));
        }
        return builder.build();
    }

    /** Returns the nodes, in the order first mentioned. */
    public List<Place> nodes() {
        return nodes;
    }

    /** Returns the edges, in the order added. */
    public List<Element> edges() {
        return edges;
    }

    /** Returns the index of an edge's first end. */
    public int from(int edge) {
        return ends[2 * edge];
    }

    /** Returns the index of an edge's second end. */
    public int to(int edge) {
        return ends[2 * edge + 1];
    }

    /** Returns the index of the node with this id. */
    public OptionalInt indexOf(String node) {
        Integer index = nodeIndices.get(node);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Collects nodes and edges. */
    public static final class Builder {
        private final List<Place> nodes = new ArrayList<>();
        private final Map<String, Integer> nodeIndices = new HashMap<>();
        private final Set<String> declared = new HashSet<>();
        private final List<Element> edges = new ArrayList<>();
        private final List<Integer> ends = new ArrayList<>();

        private Builder() {}

        /** Adds a node, or gives its place to one that an edge has named. */
        public Builder node(Place place) {
            if (!declared.add(place.id())) {
                throw new InvalidInputException("node id '" + place.id() + "' is repeated; give each its own");
            }
            nodes.set(mention(place.id()), place);
            return this;
        }

        /** Adds an edge with its first-stage cost, and any end that is new. */
        public Builder edge(String id, String from, String to, double cost) {
            return edge(new Element(id, cost), from, to);
        }

        /** Adds an edge, and any end that is new. */
        public Builder edge(Element edge, String from, String to) {
            edges.add(edge);
            ends.add(mention(from));
            ends.add(mention(to));
            return this;
        }

        private int mention(String node) {
            return nodeIndices.computeIfAbsent(node, id -> {
                nodes.add(Place.named(id));
                return nodes.size() - 1;
            });
        }

        /** Returns the network. */
        public Network build() {
            return new Network(this);
        }
    }
}
