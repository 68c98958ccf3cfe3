package org.emax.core.internal.auto;

import org.emax.api.search.SearchStep;

/** Looks for better plans with the problem's own neighbourhood, or else by flips. */
final class PlanSearch implements AutoCloseable {
    private final Search search;
    private final SearchStep neighbourhood;
    private double exhaustedAt = Double.POSITIVE_INFINITY;

    PlanSearch(Search search) {
        this.search = search;
        search.offer(search.bestPlan().firstStage());
        this.neighbourhood = search.free().length == 0
                ? () -> false
                : search.oracles().neighbourhood(search).orElseGet(() -> new FlipSearch(search));
    }

    /** Improves the plain first plan enough for the bounding engines to scale their models by it. */
    void start() {
        if (!search.isDone()) {
            neighbourhood.advance();
        }
    }

    void advance() {
        if (!search.isDone() && search.bestCost() < exhaustedAt && !neighbourhood.advance()) {
            exhaustedAt = search.bestCost();
        }
    }

    @Override
    public void close() {
        neighbourhood.close();
    }
}
