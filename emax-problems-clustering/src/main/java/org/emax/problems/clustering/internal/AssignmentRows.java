package org.emax.problems.clustering.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/**
 * The rows that serve clients from open sites. Written out, each pair of a client and a site has a share, limited by
 * how far the site is open. Where that is many pairs, the shares are projected out: a client's distance is at least any
 * radius, less how far each open site lies inside it. Both forms have the same relaxation.
 */
public final class AssignmentRows {
    private static final int MOST_WRITTEN_PAIRS = 400;

    /** A client whose distances span more than this keeps its shares, whose rows hold only ones. */
    private static final double WIDEST_SPAN = 1e4;

    /** So many of a client's sites are read first. */
    private static final int NEAR = 32;

    /** A radius holds at most this many sites, or a multiple, while such a one is violated. */
    private static final int SPARSE = 256;

    private final NearestSites nearest;
    private final ScenarioModel model;
    private final Set<Row> someSiteOpen = new LinkedHashSet<>();
    private boolean anySiteOpen;

    private AssignmentRows(NearestSites nearest, ScenarioModel model) {
        this.nearest = nearest;
        this.model = model;
    }

    /** Writes the rows for clients with these demands. */
    public static void write(NearestSites nearest, int[] clients, double[] amounts, ScenarioModel model) {
        boolean project =
                !model.prefersExplicitRows() && (long) clients.length * nearest.siteCount() > MOST_WRITTEN_PAIRS;
        AssignmentRows rows = new AssignmentRows(nearest, model);
        for (int index = 0; index < clients.length; index++) {
            if (!project || !rows.writeRadii(clients[index], amounts[index])) {
                rows.writeShares(nearest.of(clients[index]), amounts[index]);
            }
        }
        if (rows.anySiteOpen) {
            model.addRow(
                    Row.sum(IntStream.range(0, nearest.siteCount()).toArray()).atLeast(1));
        }
        rows.someSiteOpen.forEach(model::addRow);
    }

    private void writeShares(NearestSites.Ranked ranked, double amount) {
        Row.Builder served = Row.builder();
        for (int rank = 0; rank < ranked.sites().length; rank++) {
            int share = model.addVariable(1, amount * ranked.distances()[rank]);
            if (ranked.sites()[rank] < nearest.siteCount()) {
                model.addRow(Row.sum(ranked.sites()[rank]).add(share, -1).atLeast(0));
            }
            served.add(share, 1);
        }
        model.addRow(served.equalTo(1));
    }

    /** Returns false, and writes nothing, if the client's distances span too much. */
    private boolean writeRadii(int client, double amount) {
        NearestSites.Ranked near = nearest.first(client, NEAR);
        double unit = Arrays.stream(near.distances())
                .limit(NEAR)
                .skip(1)
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(0);
        if (unit == 0) {
            return false;
        }
        double most = nearest.last(client);
        if (most > WIDEST_SPAN * unit) {
            return false;
        }
        if (!nearest.hasPenalty(client) && nearest.reachesAll(client)) {
            anySiteOpen = true;
        } else if (!nearest.hasPenalty(client)) {
            someSiteOpen.add(Row.sum(nearest.of(client).sites()).atLeast(1));
        }
        int distance = model.addVariable(most / unit, amount * unit);
        model.addRow(radius(near, 1, distance, unit));
        model.addSeparator(point -> separate(client, point, distance, unit));
        return true;
    }

    private List<Row> separate(int client, double[] point, int distance, double unit) {
        NearestSites.Ranked ranked = nearest.first(client, NEAR);
        double open = 0;
        for (int rank = 0, sparse = SPARSE; ; rank++) {
            ranked = rank + 1 < ranked.sites().length ? ranked : nearest.first(client, 2 * rank + 2);
            boolean isLast = rank + 1 == ranked.sites().length;
            open += isLast ? 0 : point[ranked.sites()[rank]];
            boolean isDeepest = isLast || open >= 1 - 1e-9;
            if (isDeepest || rank == sparse) {
                Row row = radius(ranked, rank, distance, unit);
                boolean isViolated = row.violation(point) > Separator.TOLERANCE;
                if (isViolated || isDeepest) {
                    return isViolated ? List.of(row) : List.of();
                }
                sparse *= 4;
            }
        }
    }

    private static Row radius(NearestSites.Ranked ranked, int rank, int distanceColumn, double unit) {
        Row.Builder row = Row.sum(distanceColumn);
        for (int inside = 0; inside < rank; inside++) {
            row.add(ranked.sites()[inside], (ranked.distances()[rank] - ranked.distances()[inside]) / unit);
        }
        return row.atLeast(ranked.distances()[rank] / unit);
    }
}
