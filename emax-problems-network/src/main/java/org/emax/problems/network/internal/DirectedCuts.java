package org.emax.problems.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/** Separates the rows "one unit enters every set with a terminal and without the root" by maximum flows. */
final class DirectedCuts implements Separator {
    /** Cuts found for one terminal by saturating the last and flowing again; more per round means fewer rounds. */
    private static final int NESTED_CUTS = 3;

    /** A little capacity on every arc steers the flow to cuts with few arcs, which make stronger and sparser rows. */
    private static final double CREEP = 1e-5;

    /** Shallower cuts than this wait until no deep one is left, as they crowd the model and gain little. */
    private static final double DEEP = 0.1;

    private final Topology topology;
    private final int root;
    private final int[] terminals;
    private final int[] arcColumns;
    private final double[] prices;
    private boolean seeded;

    DirectedCuts(Topology topology, int root, int[] terminals, int[] arcColumns, double[] prices) {
        this.topology = topology;
        this.root = root;
        this.terminals = terminals;
        this.arcColumns = arcColumns;
        this.prices = prices;
    }

    @Override
    public List<Row> violatedRows(double[] point) {
        List<Row> cuts = seeded ? List.of() : seeds(point);
        cuts = cuts.isEmpty() ? separate(point, CREEP, DEEP) : cuts;
        return cuts.isEmpty() ? separate(point, 0, TOLERANCE) : cuts;
    }

    /** The sets that pay in a dual ascent bring the LP near its optimum at once. */
    private List<Row> seeds(double[] point) {
        seeded = true;
        // The ascent passes over an arc of infinite price, but a row must hold it: the edge may be bought now.
        double dear =
                1 + 2 * Arrays.stream(prices).filter(Double::isFinite).max().orElse(0);
        double[] finite = Arrays.stream(prices)
                .map(price -> Double.isFinite(price) ? price : dear)
                .toArray();
        List<Row> cuts = new ArrayList<>();
        new DualAscent(topology)
                .run(
                        root,
                        terminals,
                        finite,
                        arcs -> cuts.add(Row.sum(Arrays.stream(arcs)
                                        .map(arc -> arcColumns[arc])
                                        .toArray())
                                .atLeast(1)));
        return cuts.stream().filter(cut -> cut.violation(point) > TOLERANCE).toList();
    }

    private List<Row> separate(double[] point, double creep, double depth) {
        // Flowing backward from the terminal finds the cut nearest to it, so terminals get different cuts.
        double[] backward = new double[arcColumns.length];
        Arrays.setAll(backward, arc -> Math.max(0, point[arcColumns[Topology.reverse(arc)]]));
        MaxFlow flow = new MaxFlow(topology);
        Set<Row> cuts = new LinkedHashSet<>();
        // A terminal that the root reaches in full is as good as the root, and keeps later flows short.
        boolean[] joined = new boolean[topology.nodeCount()];
        joined[root] = true;
        for (int terminal : terminals) {
            int[] source = {terminal};
            // The creep comes after the real flow, which would otherwise wait for every shorter path to trickle full.
            double lacking = 1 - depth - flow.run(backward, source, joined, 1 - depth);
            for (int arc = 0; arc < backward.length && lacking > 0; arc++) {
                flow.widen(arc, creep);
            }
            for (int nested = 0; nested < NESTED_CUTS; nested++) {
                lacking -= flow.resume(source, joined, lacking);
                if (lacking <= 0) {
                    joined[terminal] = true;
                    break;
                }
                Row.Builder entering = Row.builder();
                for (int arc : flow.cutArcs()) {
                    entering.add(arcColumns[Topology.reverse(arc)], 1);
                    flow.widen(arc, 1 - backward[arc]);
                    backward[arc] = 1;
                }
                cuts.add(entering.atLeast(1));
            }
        }
        return List.copyOf(cuts);
    }
}
