package org.emax.problems.clustering.internal.center;

import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.api.search.SearchStep;
import org.emax.problems.clustering.Distances;

/** Chooses the searches for a k-center solve. */
public final class CenterOracles implements Oracles {
    private final Distances distances;
    private final int k;

    public CenterOracles(Distances distances, int k) {
        this.distances = distances;
        this.k = k;
    }

    @Override
    public Optional<SearchStep> neighbourhood(SearchContext context) {
        Choice choice = new Choice(distances, k, context);
        if (isForced(choice)) {
            return Optional.of(() -> settle(choice, context));
        }
        return Optional.of(new SwapSearch(choice, context));
    }

    @Override
    public Optional<SearchStep> relaxation(SearchContext context) {
        Choice choice = new Choice(distances, k, context);
        if (isForced(choice)) {
            return Optional.of(() -> settle(choice, context));
        }
        return Optional.of(
                choice.curve().isWorstCase() ? new RadiusSearch(choice, context) : new BandSearch(choice, context));
    }

    private static boolean isForced(Choice choice) {
        return choice.centers() == 0 || choice.centers() == choice.sites();
    }

    /** With room for no free site, or for all of them, one plan is the best. */
    private static boolean settle(Choice choice, SearchContext context) {
        int[] sites = IntStream.range(0, choice.centers()).toArray();
        context.offer(choice.firstStage(sites));
        context.raiseBound(context.risk().value(choice.served(sites)));
        return false;
    }
}
