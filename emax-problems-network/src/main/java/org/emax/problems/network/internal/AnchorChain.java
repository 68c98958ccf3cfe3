package org.emax.problems.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.emax.api.Element;

/** One run of simulated annealing over sets of anchors, the first stage being a Steiner tree on them. */
final class AnchorChain {
    private static final int SPREAD_DRAWS = 3;
    private static final int SPREAD_PATIENCE = 4;

    private final Topology topology;
    private final AnchorSearch.Landscape landscape;
    private final SplittableRandom random;
    private final TreeGrower grower;
    private final TreeGrower detours;
    private final RootedTree rootAlone;
    private final double[] scratch;
    private final double[] scenarioCosts;
    private int[] anchors;
    private double cost;
    private int[] bestAnchors;
    private double bestCost;

    AnchorChain(Topology topology, AnchorSearch.Landscape landscape, int[] start, SplittableRandom random) {
        this.topology = topology;
        this.landscape = landscape;
        this.random = random;
        this.grower = new TreeGrower(topology);
        this.detours = new TreeGrower(topology);
        this.rootAlone = new RootedTree(topology);
        rootAlone.reset(landscape.root());
        this.scratch = new double[3 * topology.nodeCount()];
        this.scenarioCosts = new double[landscape.skeletons().size()];
        this.anchors = start;
        this.cost = estimate(start);
        this.bestAnchors = start;
        this.bestCost = cost;
    }

    int[] bestAnchors() {
        return bestAnchors;
    }

    BitSet bestFirstStage() {
        return tree(bestAnchors).edges();
    }

    double bestCost() {
        return bestCost;
    }

    /** Tries ever more anchors, each the farthest from the tree so far of a few terminals. */
    void spread() {
        int[] chosen = anchors;
        for (int misses = 0; misses < SPREAD_PATIENCE && chosen.length < landscape.sites().length; ) {
            double[] distances = grower.distancesFrom(tree(chosen), landscape.costs());
            int farthest = anyTerminal();
            for (int draws = 0; draws < SPREAD_DRAWS; draws++) {
                int site = anyTerminal();
                farthest = distances[site] > distances[farthest] ? site : farthest;
            }
            chosen = IntStream.concat(Arrays.stream(chosen), IntStream.of(farthest))
                    .toArray();
            misses = accept(chosen, 0) ? 0 : misses + 1;
        }
    }

    void move(double temperature) {
        accept(neighbour(), temperature);
    }

    /** Moves to some anchors if the temperature allows, and returns whether they are the best so far. */
    private boolean accept(int[] moved, double temperature) {
        double before = bestCost;
        double movedCost = estimate(moved);
        if (movedCost <= cost - temperature * Math.log(1 - random.nextDouble())) {
            anchors = moved;
            cost = movedCost;
            if (cost < bestCost) {
                bestAnchors = anchors;
                bestCost = cost;
            }
        }
        return bestCost < before;
    }

    private int[] neighbour() {
        int kind = anchors.length == 0 ? 0 : random.nextInt(10);
        int chosen = anchors.length == 0 ? 0 : random.nextInt(anchors.length);
        if (kind < 3) {
            int[] grown = Arrays.copyOf(anchors, anchors.length + 1);
            grown[anchors.length] = kind == 0 ? anyTerminal() : wander(anchors[chosen]);
            return grown;
        }
        int[] changed = anchors.clone();
        if (kind < 6) {
            changed[chosen] = changed[anchors.length - 1];
            return Arrays.copyOf(changed, anchors.length - 1);
        }
        changed[chosen] = kind == 6 ? anyTerminal() : wander(anchors[chosen]);
        return changed;
    }

    private int anyTerminal() {
        return landscape.sites()[random.nextInt(landscape.sites().length)];
    }

    /** Walks a few edges that may be bought, so that the end can still be joined to the root. */
    private int wander(int start) {
        int node = start;
        do {
            int[] arcs = topology.outgoing(node);
            int arc = arcs[random.nextInt(arcs.length)];
            node = landscape.buyingCosts()[Topology.edgeOf(arc)] < Element.NOT_FOR_SALE ? topology.head(arc) : node;
        } while (random.nextInt(5) < 3);
        return node;
    }

    private RootedTree tree(int[] chosen) {
        return grower.join(landscape.root(), chosen, landscape.buyingCosts(), null);
    }

    private double estimate(int[] chosen) {
        RootedTree tree = tree(chosen);
        BitSet edges = tree.edges();
        if (!landscape.admitted().test(edges)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] distances = grower.distancesFrom(tree, landscape.costs());
        for (int scenario = 0; scenario < scenarioCosts.length; scenario++) {
            BitSet lost = landscape.lost().get(scenario);
            scenarioCosts[scenario] = landscape.inflations()[scenario]
                    * landscape
                            .skeletons()
                            .get(scenario)
                            .length(lost.intersects(edges) ? distancesAround(lost, edges) : distances, scratch);
        }
        return tree.cost(landscape.buyingCosts()) + landscape.sample().value(scenarioCosts);
    }

    /** Returns what joining each node to the root costs in rent, where edges of the first stage are lost. */
    private double[] distancesAround(BitSet lost, BitSet bought) {
        double[] rents = landscape.costs().clone();
        bought.stream().forEach(edge -> rents[edge] = 0);
        lost.stream().forEach(edge -> rents[edge] = Element.NOT_FOR_SALE);
        return detours.distancesFrom(rootAlone, rents);
    }
}
