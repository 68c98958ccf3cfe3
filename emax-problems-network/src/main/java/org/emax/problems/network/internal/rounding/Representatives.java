package org.emax.problems.network.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Element;
import org.emax.problems.network.Network;
import org.emax.problems.network.internal.rounding.Moats.Core;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Cores that lie far apart, each with one terminal as its anchor. The root is the first. */
final class Representatives {
    /** A vertex outside the network, from which one search starts at a whole core. */
    private static final int HUB = -1;

    /**
     * How a core reaches the representative that blocked it.
     *
     * @param start the core's node that is nearest to the representative
     * @param path a shortest path from there to its anchor
     */
    record Link(int start, List<Integer> path) {}

    private record Chosen(Core core, double[] distances, SingleSourcePaths<Integer, Integer> fromAnchor) {}

    private final Graph<Integer, Integer> graph;
    private final List<Chosen> chosen = new ArrayList<>();

    Representatives(Network network, double[] costs, int root) {
        BitSet forSale = new BitSet();
        IntStream.range(0, costs.length)
                .filter(edge -> costs[edge] < Element.NOT_FOR_SALE)
                .forEach(forSale::set);
        graph = Forests.graph(network, forSale, edge -> costs[edge]);
        choose(new Core(new int[] {root}, 0, root));
    }

    /** Takes cores by increasing dual. Returns the link of one that is too near a representative, or else makes it one. */
    Optional<Link> linkOrChoose(Core core) {
        for (Chosen earlier : chosen) {
            int nearest = Arrays.stream(core.nodes())
                    .boxed()
                    .min(Comparator.comparingDouble(node -> earlier.distances()[node]))
                    .orElseThrow();
            if (earlier.distances()[nearest]
                    <= 2 * (core.dual() + earlier.core().dual())) {
                return Optional.of(
                        new Link(nearest, earlier.fromAnchor().getPath(nearest).getEdgeList()));
            }
        }
        choose(core);
        return Optional.empty();
    }

    private void choose(Core core) {
        double[] distances = new double[graph.vertexSet().size()];
        graph.addVertex(HUB);
        for (int node : core.nodes()) {
            Integer spoke = HUB - node;
            graph.addEdge(HUB, node, spoke);
            graph.setEdgeWeight(spoke, 0);
        }
        Arrays.setAll(distances, new DijkstraShortestPath<>(graph).getPaths(HUB)::getWeight);
        graph.removeVertex(HUB);
        chosen.add(new Chosen(core, distances, new DijkstraShortestPath<>(graph).getPaths(core.terminal())));
    }

    /** Returns the edges of a minimum spanning tree of the anchors under shortest-path distance. */
    BitSet treeOfAnchors() {
        Graph<Integer, DefaultWeightedEdge> closure = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int later = 0; later < chosen.size(); later++) {
            closure.addVertex(later);
            for (int earlier = 0; earlier < later; earlier++) {
                closure.setEdgeWeight(
                        closure.addEdge(earlier, later),
                        chosen.get(earlier).fromAnchor().getWeight(anchor(later)));
            }
        }
        BitSet edges = new BitSet();
        for (DefaultWeightedEdge pair : new KruskalMinimumSpanningTree<>(closure).getSpanningTree()) {
            chosen.get(closure.getEdgeSource(pair))
                    .fromAnchor()
                    .getPath(anchor(closure.getEdgeTarget(pair)))
                    .getEdgeList()
                    .forEach(edges::set);
        }
        return edges;
    }

    private int anchor(int representative) {
        return chosen.get(representative).core().terminal();
    }
}
