package org.emax.problems.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.StageColumns;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;

/**
 * Separates the rows that forbid half-bought cycles. A node is <i>touched</i> if one of its edges is bought. A scenario's tree
 * enters it by a bought edge only if it is touched, and can leave by all its bought edges only after entering by a rented one:
 *
 * <pre>
 * bought(in) &lt;= touched        bought(out) - rented(in) &lt;= (its bought edges) - touched
 * </pre>
 *
 * Proof of the second, where d edges are bought: a tree that does not enter the node does not leave it; one that enters by a
 * bought edge has at most d - 1 left; and one that enters by a rented edge has d. Directing the bought edges away from the root
 * would be simpler, but is false, as a best first stage need not touch the root. An owned edge counts as bought, and so does
 * a bought edge in a scenario that loses it, since touching is the same in all scenarios.
 *
 * <p>An arc's bought part is at least the arc less what is rented of its edge, so the parts need no columns of their own. The
 * rows gain less as a network gets finer, since renting one short edge next to a terminal escapes them. Benders cuts do not
 * use them: such cuts are all taken near one point, so a master gains little by branching on them.
 */
public final class TouchedNodes implements Separator {
    private final Topology topology;
    private final int root;
    private final int[] arcs;
    private final StageColumns stages;

    /** Takes by arc its column in an arborescence, and the columns whose sets are those of {@link #edgesByNode}. */
    public TouchedNodes(Topology topology, int root, int[] arcs, StageColumns stages) {
        this.topology = topology;
        this.root = root;
        this.arcs = arcs;
        this.stages = stages;
    }

    /** Returns the edges at each node, without loops. */
    public static List<int[]> edgesByNode(Topology topology) {
        return IntStream.range(0, topology.nodeCount())
                .mapToObj(node -> Arrays.stream(topology.outgoing(node))
                        .map(Topology::edgeOf)
                        .toArray())
                .toList();
    }

    @Override
    public List<Row> violatedRows(double[] point) {
        List<Row> rows = new ArrayList<>();
        for (int node = 0; node < topology.nodeCount(); node++) {
            if (node != root && entering(node, point) > TOLERANCE) {
                rows.add(entry(node, point));
                rows.add(exit(node, point));
                rows.add(touchedByAny(node, point));
                rows.add(untouchedWithout(node));
            }
        }
        return rows.stream().filter(row -> row.violation(point) > TOLERANCE).toList();
    }

    private double entering(int node, double[] point) {
        double sum = 0;
        for (int arc : topology.outgoing(node)) {
            sum += point[arcs[Topology.reverse(arc)]];
        }
        return sum;
    }

    private Row entry(int node, double[] point) {
        Row.Builder row = Row.builder().add(stages.anyBought(node), -1);
        for (int arc : topology.outgoing(node)) {
            int in = arcs[Topology.reverse(arc)];
            int rented = stages.rented(Topology.edgeOf(arc));
            if (point[in] >= point[rented]) {
                row.add(in, 1).add(rented, -1);
            }
        }
        return row.atMost(0);
    }

    /** On one edge, bought(out) - rented(in) is at least out - rented, and at least minus in. */
    private Row exit(int node, double[] point) {
        Row.Builder row = Row.builder().add(stages.anyBought(node), 1);
        for (int arc : topology.outgoing(node)) {
            int in = arcs[Topology.reverse(arc)];
            int rented = stages.rented(Topology.edgeOf(arc));
            row.add(stages.bought(Topology.edgeOf(arc)), -1);
            if (point[arcs[arc]] - point[rented] >= -point[in]) {
                row.add(arcs[arc], 1).add(rented, -1);
            } else {
                row.add(in, -1);
            }
        }
        return row.atMost(0);
    }

    private Row untouchedWithout(int node) {
        Row.Builder row = Row.sum(stages.anyBought(node));
        Arrays.stream(topology.outgoing(node)).forEach(arc -> row.add(stages.bought(Topology.edgeOf(arc)), -1));
        return row.atMost(0);
    }

    private Row touchedByAny(int node, double[] point) {
        int most = Arrays.stream(topology.outgoing(node))
                .map(arc -> stages.bought(Topology.edgeOf(arc)))
                .reduce((one, other) -> point[other] > point[one] ? other : one)
                .orElseThrow();
        return Row.sum(most).add(stages.anyBought(node), -1).atMost(0);
    }
}
