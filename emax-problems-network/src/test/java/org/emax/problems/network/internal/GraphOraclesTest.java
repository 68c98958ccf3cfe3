package org.emax.problems.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.Element;
import org.emax.api.lp.Row;
import org.emax.api.search.Cover;
import org.emax.problems.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** The array-based inner loops against JGraphT's algorithms, on seeded graphs. */
class GraphOraclesTest {
    private static final int SEEDS = Integer.getInteger("emax.seeds", 80);

    /** Connected, with ties and zeros; odd seeds have whole costs. */
    private static Graph<Integer, DefaultWeightedEdge> graph(int nodes, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, nodes).forEach(graph::addVertex);
        for (int edge = 1; edge < 4 * nodes; edge++) {
            int from = edge < nodes ? edge : random.nextInt(1, nodes);
            DefaultWeightedEdge added = graph.addEdge(from, random.nextInt(from));
            if (added != null) {
                graph.setEdgeWeight(
                        added,
                        random.nextInt(30) == 0 ? 0 : random.nextInt(4, 7) + (seed % 2 == 0 ? random.nextDouble() : 0));
            }
        }
        return graph;
    }

    /** Terminals that hang on two or three of seven inner nodes, where dual ascent leaves a gap. */
    private static Graph<Integer, DefaultWeightedEdge> setCoverLike(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph<Integer, DefaultWeightedEdge> graph = graph(7, seed);
        for (int terminal = 7; terminal < 20; terminal++) {
            graph.addVertex(terminal);
            for (int inner :
                    random.ints(0, 7).distinct().limit(random.nextInt(2, 4)).toArray()) {
                graph.setEdgeWeight(graph.addEdge(terminal, inner), random.nextInt(7, 9));
            }
        }
        return graph;
    }

    private static double[] costs(Network network) {
        return network.edges().stream().mapToDouble(Element::cost).toArray();
    }

    @Test
    void bothFlowsEqualJGraphTs() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph<Integer, DefaultWeightedEdge> graph = graph(40, seed);
            Network network = Network.of(graph);
            Topology topology = new Topology(network);
            double[] costs = costs(network);
            double[] byArc = IntStream.range(0, topology.arcCount())
                    .mapToDouble(arc -> costs[Topology.edgeOf(arc)])
                    .toArray();
            double expected = new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(1, 0);
            TreeFlow flow = new TreeFlow(topology);

            assertThat(new MaxFlow(topology).run(byArc, new int[] {1}, 0, Double.POSITIVE_INFINITY))
                    .isCloseTo(expected, within(1e-9));
            assertThat(flow.run(costs, new int[] {1}, 0)).isCloseTo(expected, within(1e-9));
            BitSet cut = flow.cutEdges();
            assertThat(cut.stream().mapToDouble(edge -> costs[edge]).sum()).isCloseTo(expected, within(1e-9));
            assertThat(topology.reach(0, edge -> !cut.get(edge))[1]).isFalse();
        }
    }

    @Test
    void theFirstCutsKeepAnEdgeThatOnlyTheFirstStageSells() {
        Network network = Network.builder()
                .edge("rentable", "r", "a", 5)
                .edge("only-now", "r", "a", 1)
                .build();
        double[] prices = {5, Element.NOT_FOR_SALE};
        DirectedCuts cuts = new DirectedCuts(new Topology(network), 0, new int[] {1}, new int[] {0, 1, 2, 3}, prices);

        assertThat(cuts.violatedRows(new double[4]))
                .containsExactly(Row.sum(0, 2).atLeast(1));
    }

    @Test
    void theSpanningTreeEqualsJGraphTs() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph<Integer, DefaultWeightedEdge> graph = graph(40, seed);
            Network network = Network.of(graph);

            assertThat(new TreeGrower(new Topology(network))
                            .span(0, costs(network), null)
                            .cost(costs(network)))
                    .isCloseTo(
                            new KruskalMinimumSpanningTree<>(graph)
                                    .getSpanningTree()
                                    .getWeight(),
                            within(1e-9));
        }
    }

    @Test
    void steinerBoundsHoldAtEveryEffortAndMeetTheOptimumAtLast() {
        int[] terminals = IntStream.range(7, 20).toArray();
        int neededBranching = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph<Integer, DefaultWeightedEdge> graph = setCoverLike(seed);
            Network network = Network.of(graph);
            SteinerSolver solver = new SteinerSolver(new Topology(network));
            double optimum = steinerOptimum(graph, terminals);
            for (int effort : new int[] {1, 2, 3, 5, 9, 10_000}) {
                Cover cover = solver.solve(terminals, costs(network), effort, Deadline.never());

                assertThat(optimum).as("seed %d", seed).isBetween(cover.lowerBound() - 1e-8, cover.cost() + 1e-8);
                neededBranching += effort == 2 && cover.lowerBound() < optimum - 1e-8 ? 1 : 0;
                if (effort == 10_000) {
                    assertThat(cover.lowerBound()).isCloseTo(cover.cost(), within(1e-8));
                }
            }
        }
        assertThat(neededBranching).isPositive();
    }

    /** Four networks that hang together by single edges have the sum of their optima. */
    @Test
    void reductionsAndBlocksKeepTheOptimum() {
        int[] own = IntStream.range(7, 20).toArray();
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Graph<Integer, DefaultWeightedEdge> chain = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            IntStream.range(0, 82).forEach(chain::addVertex);
            double optimum = 0;
            for (int part = 0; part < 4; part++) {
                Graph<Integer, DefaultWeightedEdge> graph =
                        part % 2 == 0 ? setCoverLike(seed + 1000 * part) : graph(20, seed + 1000 * part);
                int first = 20 * part;
                graph.edgeSet()
                        .forEach(edge -> Graphs.addEdge(
                                chain,
                                first + graph.getEdgeSource(edge),
                                first + graph.getEdgeTarget(edge),
                                graph.getEdgeWeight(edge)));
                Graphs.addEdge(chain, first + 7, 80 + part / 2, 3);
                optimum += steinerOptimum(graph, own) + 3;
            }
            Graphs.addEdge(chain, 80, 81, 2);
            Network network = Network.of(chain);
            int[] terminals =
                    IntStream.range(0, 80).filter(node -> node % 20 >= 7).toArray();
            for (int effort : new int[] {2, 9, 30, 10_000}) {
                Cover cover = new SteinerSolver(new Topology(network))
                        .solve(terminals, costs(network), effort, Deadline.never());
                boolean[] joined = new Topology(network).reach(terminals[0], cover.elements()::get);

                assertThat(Arrays.stream(terminals)).allMatch(terminal -> joined[terminal]);
                assertThat(optimum + 2).as("seed %d", seed).isBetween(cover.lowerBound() - 1e-8, cover.cost() + 1e-8);
                assertThat(cover.lowerBound()).isGreaterThan(effort == 10_000 ? cover.cost() - 1e-7 : 0);
            }
        }
    }

    /** The cheapest spanning tree over the terminals and any set of the nodes below them. */
    private static double steinerOptimum(Graph<Integer, DefaultWeightedEdge> graph, int[] terminals) {
        double best = Double.POSITIVE_INFINITY;
        for (long mask = 0; mask < 1L << terminals[0]; mask++) {
            Set<Integer> nodes = IntStream.concat(Arrays.stream(terminals), BitSet.valueOf(new long[] {mask}).stream())
                    .boxed()
                    .collect(Collectors.toSet());
            var tree = new KruskalMinimumSpanningTree<>(new AsSubgraph<>(graph, nodes)).getSpanningTree();
            best = tree.getEdges().size() == nodes.size() - 1 ? Math.min(best, tree.getWeight()) : best;
        }
        return best;
    }
}
