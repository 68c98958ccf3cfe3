package org.emax.problems.network.internal.rounding;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.problems.network.internal.MaxFlow;
import org.emax.problems.network.internal.Topology;

/** Separates "each source can send one unit to the sink", where an arc's capacity is a sum of columns. */
final class FlowCuts implements Separator {
    /** After each cut its arcs are opened and the flow is repeated, which yields disjoint cuts and saves rounds. */
    private static final int DISJOINT_CUTS = 8;

    /** Added to every capacity in a first try, so that of equal cuts the one with fewest arcs is found. */
    private static final double TIE_BREAK = 1e-4;

    /** Stands for no limit: it is more than any cut that matters. */
    private static final double UNLIMITED = 2;

    /** Says what an arc's capacity is made of. */
    interface Capacities {
        /** Returns the columns that sum to it, which may be none. */
        int[] columns(int arc);

        /** Returns whether the arc has no limit. */
        default boolean isFree(int arc) {
            return false;
        }
    }

    private final Topology topology;
    private final Capacities capacities;
    private final int[] sources;
    private final int sink;

    FlowCuts(Topology topology, Capacities capacities, int[] sources, int sink) {
        this.topology = topology;
        this.capacities = capacities;
        this.sources = sources;
        this.sink = sink;
    }

    @Override
    public List<Row> violatedRows(double[] point) {
        List<Row> rows = separate(point, TIE_BREAK);
        return rows.isEmpty() ? separate(point, 0) : rows;
    }

    private List<Row> separate(double[] point, double tieBreak) {
        double[] capacity = new double[topology.arcCount()];
        for (int arc = 0; arc < capacity.length; arc++) {
            capacity[arc] = capacities.isFree(arc) ? UNLIMITED : 0;
            for (int column : capacities.columns(arc)) {
                capacity[arc] += point[column] + tieBreak;
            }
        }
        MaxFlow flow = new MaxFlow(topology);
        Set<Row> rows = new LinkedHashSet<>();
        for (int source : sources) {
            collectCuts(flow, capacity.clone(), source, rows);
        }
        return List.copyOf(rows);
    }

    private void collectCuts(MaxFlow flow, double[] capacity, int source, Set<Row> rows) {
        int[] from = {source};
        double enough = 1 - TOLERANCE;
        for (int cut = 0; cut < DISJOINT_CUTS && flow.run(capacity, from, sink, enough) < enough; cut++) {
            Row.Builder crossing = Row.builder();
            for (int arc : flow.cutArcs()) {
                int[] columns = capacities.columns(arc);
                Arrays.stream(columns).forEach(column -> crossing.add(column, 1));
                capacity[arc] = columns.length > 0 ? UNLIMITED : 0;
            }
            if (!rows.add(crossing.atLeast(1))) {
                return;
            }
        }
    }
}
