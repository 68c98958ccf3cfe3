package org.emax.problems.clustering.internal.geometry;

import org.emax.api.search.ServiceTable;
import org.emax.problems.clustering.Distances;

/** Distances between places that are merged into boxes. The gap between two boxes stands for all distances across it. */
public final class BoxTable implements ServiceTable {
    private final Embedding clients;
    private final Box[] rows;
    private final Box[] columns;
    private final int[] rowOfClient;
    private final int[] columnOfSite;

    private BoxTable(Embedding sites, Embedding clients, int size) {
        this.clients = clients;
        this.rows = new Box(clients).parts(size).toArray(Box[]::new);
        this.columns = new Box(sites).parts(size).toArray(Box[]::new);
        this.rowOfClient = boxOfEach(clients, rows);
        this.columnOfSite = boxOfEach(sites, columns);
    }

    /** Returns a table of at most so many rows and columns, if the places have coordinates, and otherwise of all. */
    public static ServiceTable of(Distances distances, int size) {
        int places = Math.max(distances.sites().size(), distances.clients().size());
        if (!distances.isGeometric() || size == Integer.MAX_VALUE) {
            return (client, site) -> distances.from(site, client);
        }
        Embedding sites = new Embedding(distances.sites());
        Embedding clients = new Embedding(distances.clients());
        return places <= size
                ? (client, site) -> sites.distance(sites.squaredChord(site, clients, client))
                : new BoxTable(sites, clients, size);
    }

    private static int[] boxOfEach(Embedding places, Box[] boxes) {
        int[] boxOf = new int[places.size()];
        for (int box = 0; box < boxes.length; box++) {
            for (int member : boxes[box].members()) {
                boxOf[member] = box;
            }
        }
        return boxOf;
    }

    @Override
    public double cost(int row, int column) {
        return clients.distance(rows[row].squaredGap(columns[column]));
    }

    @Override
    public int row(int scenario) {
        return rowOfClient[scenario];
    }

    @Override
    public int column(int element) {
        return columnOfSite[element];
    }
}
