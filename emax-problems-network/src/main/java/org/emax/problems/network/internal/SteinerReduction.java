package org.emax.problems.network.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Deadline;
import org.emax.api.Element;

/**
 * Shrinks one Steiner tree problem by the classical tests (Duin and Volgenant, 1989), each of which keeps some optimal
 * tree: degrees of one and two, the nearest vertex, and the special distance.
 */
final class SteinerReduction {
    /** A test gives up after visiting this many nodes. */
    private static final int MOST_VISITS = 300;

    /** One edge of the network, or a path made of two links. */
    private record Link(double cost, int edge, List<Link> parts) {
        void addTo(BitSet edges) {
            Deque<Link> open = new ArrayDeque<>(List.of(this));
            while (!open.isEmpty()) {
                Link link = open.pop();
                open.addAll(link.parts);
                if (link.parts.isEmpty()) {
                    edges.set(link.edge);
                }
            }
        }
    }

    /** By node, its links by their other ends. */
    private final List<TreeMap<Integer, Link>> links;

    private final BitSet terminals = new BitSet();
    private final BitSet taken = new BitSet();
    private final NodeHeap heap;
    private final List<Link> left = new ArrayList<>();
    private final IntStream.Builder ends = IntStream.builder();
    private final int[] nodes;
    private double takenCost;

    /** Reduces a problem whose terminals can be joined, until no test applies or the deadline expires. */
    SteinerReduction(Topology topology, int[] joined, double[] prices, Deadline deadline) {
        this.links = Stream.generate(TreeMap<Integer, Link>::new)
                .limit(topology.nodeCount())
                .toList();
        this.heap = new NodeHeap(topology.nodeCount());
        Arrays.stream(joined).forEach(terminals::set);
        for (int edge = 0; edge < prices.length; edge++) {
            if (prices[edge] < Element.NOT_FOR_SALE) {
                link(topology.tail(2 * edge), topology.head(2 * edge), new Link(prices[edge], edge, List.of()));
            }
        }
        for (boolean changed = true; changed && !deadline.expired(); ) {
            changed = false;
            for (int node = 0; node < links.size() && terminals.cardinality() > 1; node++) {
                changed |= terminals.get(node) ? takeNearest(node) : bypass(node);
                changed |= dropLongLinks(node);
            }
        }
        this.nodes = IntStream.range(0, links.size())
                .filter(node -> terminals.get(node) || !links.get(node).isEmpty())
                .toArray();
        for (int node : nodes) {
            links.get(node).tailMap(node).forEach((other, link) -> {
                left.add(link);
                ends.add(Arrays.binarySearch(nodes, other)).add(Arrays.binarySearch(nodes, node));
            });
        }
    }

    /** Returns what is left of the network. It can be asked for once. */
    Topology topology() {
        return new Topology(nodes.length, ends.build().toArray());
    }

    int[] terminals() {
        return terminals.stream().map(node -> Arrays.binarySearch(nodes, node)).toArray();
    }

    double[] prices() {
        return left.stream().mapToDouble(Link::cost).toArray();
    }

    double takenCost() {
        return takenCost;
    }

    /** Returns the tree of the whole problem that goes with one of what is left. */
    BitSet restore(BitSet rest) {
        BitSet edges = (BitSet) taken.clone();
        rest.stream().forEach(edge -> left.get(edge).addTo(edges));
        return edges;
    }

    private void link(int from, int to, Link link) {
        Link known = links.get(from).get(to);
        if (from != to && (known == null || link.cost < known.cost)) {
            links.get(from).put(to, link);
            links.get(to).put(from, link);
        }
    }

    /** Removes a node's links, and returns them by their other ends. */
    private NavigableMap<Integer, Link> detach(int node) {
        NavigableMap<Integer, Link> own = new TreeMap<>(links.get(node));
        own.keySet().forEach(other -> links.get(other).remove(node));
        links.get(node).clear();
        return own;
    }

    /** A tree passes through a node that is no terminal, or has no need of it. */
    private boolean bypass(int node) {
        int degree = links.get(node).size();
        if (degree == 0 || degree > 2) {
            return false;
        }
        NavigableMap<Integer, Link> own = detach(node);
        if (degree == 2) {
            List<Link> parts = List.copyOf(own.values());
            link(own.firstKey(), own.lastKey(), new Link(parts.get(0).cost + parts.get(1).cost, -1, parts));
        }
        return true;
    }

    /** A terminal takes its cheapest link, if the way on to another terminal is no dearer than its second. */
    private boolean takeNearest(int terminal) {
        List<Map.Entry<Integer, Link>> own = links.get(terminal).entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().cost))
                .toList();
        int nearest = own.get(0).getKey();
        Link link = own.get(0).getValue();
        double room = own.size() == 1 ? Double.POSITIVE_INFINITY : own.get(1).getValue().cost - link.cost;
        if (own.size() > 1 && !terminals.get(nearest) && !reaches(nearest, terminal, terminals::get, room)) {
            return false;
        }
        link.addTo(taken);
        takenCost += link.cost;

        terminals.clear(nearest);
        detach(nearest).forEach((other, moved) -> link(terminal, other, moved));
        return true;
    }

    /** A link is spare if another way joins its ends, with no stretch between two terminals dearer than it. */
    private boolean dropLongLinks(int node) {
        boolean changed = false;
        for (int other : List.copyOf(links.get(node).tailMap(node).keySet())) {
            Link link = Objects.requireNonNull(links.get(node).remove(other));
            links.get(other).remove(node);
            if (reaches(node, -1, end -> end == other, link.cost)) {
                changed = true;
            } else {
                link(node, other, link);
            }
        }
        return changed;
    }

    /** Searches for a goal around a barred node, by stretches of at most some length that start afresh at each terminal. */
    private boolean reaches(int start, int barred, IntPredicate isGoal, double most) {
        Map<Integer, Double> stretches = new HashMap<>(Map.of(start, 0.0));
        heap.clear();
        heap.push(start, 0);
        for (int visits = 0; visits < MOST_VISITS && !heap.isEmpty(); visits++) {
            double stretch = heap.leastKey();
            for (Map.Entry<Integer, Link> entry : links.get(heap.pop()).entrySet()) {
                int next = entry.getKey();
                double length = stretch + entry.getValue().cost;
                if (next != barred && length <= most) {
                    if (isGoal.test(next)) {
                        return true;
                    }
                    double onward = terminals.get(next) ? 0 : length;
                    if (onward < stretches.getOrDefault(next, Double.POSITIVE_INFINITY)) {
                        stretches.put(next, onward);
                        heap.push(next, onward);
                    }
                }
            }
        }
        return false;
    }
}
