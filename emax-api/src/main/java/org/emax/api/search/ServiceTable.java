package org.emax.api.search;

/**
 * What scenarios pay where each is served by one element, such as the nearest. Whatever is held, a scenario's service
 * cost is at least the least cost in its row among the columns of the elements held. Scenarios may share a row, and
 * elements a column, at a cost that is above none of their own. Thread-safe.
 */
@FunctionalInterface
public interface ServiceTable {
    /** Returns a cost of 0 or more: infinity if the column's elements cannot serve the row's scenarios. */
    double cost(int row, int column);

    /** Returns a scenario's row: by default, its own index. */
    default int row(int scenario) {
        return scenario;
    }

    /** Returns an element's column: by default, its own index. */
    default int column(int element) {
        return element;
    }
}
