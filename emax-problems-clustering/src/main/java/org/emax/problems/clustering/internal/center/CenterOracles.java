package org.emax.problems.clustering.internal.center;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Budget;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.api.search.SearchStep;
import org.emax.api.search.ServiceTable;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.internal.center.radius.RadiusSearch;
import org.emax.problems.clustering.internal.center.swap.SwapSearch;
import org.emax.problems.clustering.internal.geometry.BoxTable;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/** Chooses the searches for a k-center solve. */
public final class CenterOracles implements Oracles {
    private final Distances distances;
    private final NearestSites nearest;
    private final int k;
    private final List<Budget> limits;

    public CenterOracles(Distances distances, NearestSites nearest, int k) {
        this(distances, nearest, k, List.of());
    }

    private CenterOracles(Distances distances, NearestSites nearest, int k, List<Budget> limits) {
        this.distances = distances;
        this.nearest = nearest;
        this.k = k;
        this.limits = limits;
    }

    @Override
    public Set<String> knownKeys() {
        return Set.of("total", "owned");
    }

    @Override
    public Optional<Oracles> within(List<Budget> further) {
        return Optional.of(new CenterOracles(
                distances,
                nearest,
                k,
                Stream.concat(limits.stream(), further.stream()).toList()));
    }

    @Override
    public Optional<ServiceTable> serviceTable(int size) {
        return Optional.of(BoxTable.of(distances, size));
    }

    @Override
    public Optional<SearchStep> neighbourhood(SearchContext context) {
        SiteChoice choice = new SiteChoice(distances, nearest, k, limits, context);
        if (isForced(choice)) {
            return choice.isOnlyCounted() ? Optional.of(() -> settle(choice, context)) : Optional.empty();
        }
        if (choice.isOnlyCounted()) {
            context.offer(choice.firstStage(FarthestFirst.of(choice, context).sites()));
        }
        return Optional.of(new SwapSearch(choice, context));
    }

    @Override
    public Optional<SearchStep> relaxation(SearchContext context) {
        SiteChoice choice = new SiteChoice(distances, nearest, k, limits, context);
        if (choice.isOnlyCounted()) {
            return bound(choice, context);
        }
        return bound(new SiteChoice(distances, nearest, k, choice.counts(), context), context)
                .map(step -> new WhileGaining(step, context));
    }

    private static Optional<SearchStep> bound(SiteChoice choice, SearchContext context) {
        if (!choice.isOnlyCounted()) {
            return Optional.empty();
        }
        if (isForced(choice)) {
            return Optional.of(() -> settle(choice, context));
        }
        return choice.isWorstCase() ? Optional.of(new RadiusSearch(choice, context)) : Optional.empty();
    }

    private static boolean isForced(SiteChoice choice) {
        return choice.centers() == 0 || choice.centers() == choice.sites();
    }

    /** With room for no free site, or for all of them, one plan is the best. */
    private static boolean settle(SiteChoice choice, SearchContext context) {
        int[] sites = IntStream.range(0, choice.centers()).toArray();
        context.offer(choice.firstStage(sites));
        context.raiseBound(choice.cost(choice.served(sites)));
        return false;
    }

    /** The bound knows only how many sites open. Under other limits it may never meet the plan, so it hands over. */
    private static final class WhileGaining implements SearchStep {
        private static final int PATIENCE = 8;

        /** The share of the gap that a turn must close to count. */
        private static final double LEAST_GAIN = 0.02;

        private final SearchStep step;
        private final SearchContext context;
        private int fruitless;

        WhileGaining(SearchStep step, SearchContext context) {
            this.step = step;
            this.context = context;
        }

        @Override
        public boolean advance() {
            double before = context.lowerBound();
            boolean more = fruitless < PATIENCE && step.advance();
            fruitless += context.lowerBound() - before > LEAST_GAIN * (context.bestCost() - before) ? 0 : 1;
            return more;
        }

        @Override
        public void close() {
            step.close();
        }
    }
}
