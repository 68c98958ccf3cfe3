package org.emax.core.internal.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.emax.api.search.SearchStep;
import org.emax.core.internal.solve.Run;
import org.emax.core.internal.solve.SolveMethod;

/**
 * The best plan and bound in the time given. Slices of searching for plans alternate with slices of bounding, and the
 * bounding engines follow one another from the cheapest to the one that can prove optimality. Nothing is scheduled by
 * the clock, so a run that ends by its gap is reproducible.
 */
public final class AutoMethod implements SolveMethod {
    @Override
    public void solve(Run run) {
        if (run.isDone()) {
            return;
        }
        Search search = new Search(run);
        try (PlanSearch plans = new PlanSearch(search)) {
            plans.start();
            for (Supplier<Optional<SearchStep>> engine : boundingEngines(search)) {
                if (!run.isDone()) {
                    engine.get().ifPresent(bounds -> alternate(run, bounds, plans));
                }
            }
        }
        search.tidy();
    }

    private static List<Supplier<Optional<SearchStep>>> boundingEngines(Search search) {
        return List.of(
                () -> search.free().length == 0
                        ? Optional.empty()
                        : search.oracles().relaxation(search),
                () -> PriceSplitting.of(search),
                () -> Optional.of(new BranchAndBound(search)));
    }

    private static void alternate(Run run, SearchStep bounds, PlanSearch plans) {
        try (bounds) {
            while (!run.isDone() && bounds.advance()) {
                plans.advance();
            }
        }
    }
}
