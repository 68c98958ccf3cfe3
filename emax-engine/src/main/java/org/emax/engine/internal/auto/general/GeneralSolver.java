package org.emax.engine.internal.auto.general;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.emax.api.lp.LpBackend;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.extensive.ModelSize;
import org.emax.engine.internal.scenario.Requests;
import org.jspecify.annotations.Nullable;

/**
 * The backend that searches extensive forms within the auto method, and what such a search is expected to take.
 */
public final class GeneralSolver {
    /** An extensive form's LP takes twice the work of its scenarios' at about this many of them, and ever more beyond. */
    private static final double SCENARIOS_TO_DOUBLE = 50;

    private final Search search;
    private final Supplier<Optional<LpBackend>> preferred;
    private @Nullable LpBackend backend;

    /** Takes the backend that is preferred for this, if any is, in place of the run's. */
    public GeneralSolver(Search search, Supplier<Optional<LpBackend>> preferred) {
        this.search = search;
        this.preferred = preferred;
    }

    public LpBackend backend() {
        if (backend == null) {
            LpBackend own = search.run().backend();
            backend = preferred.get().orElse(own);
            if (!backend.name().equals(own.name())) {
                search.run()
                        .note("No backend was named, so '" + backend.name() + "' searched the extensive form, and '"
                                + own.name() + "' did the rest.");
            }
        }
        return backend;
    }

    /** Returns about the work of solving the extensive form's LP: infinite if the model would not fit in memory. */
    public double relaxationWork() {
        int scenarios = search.risk().size();
        Requests.Shape shape = search.shape();
        ModelSize size = new ModelSize(
                (long) scenarios * shape.columns(),
                (long) scenarios * shape.rows(),
                scenarios * shape.terms(),
                shape.hasLazyRows());
        return size.fits(ModelSize.Room.forSolving().share(0.25))
                ? search.relaxationWork() * (1 + scenarios / SCENARIOS_TO_DOUBLE)
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the work of writing the model and handing it over. */
    public long loadingWork() {
        return 20 * Work.writing(search.risk().size() * search.shape().terms());
    }

    /** Returns the work of one pivot, with its share of what a solver does between pivots. */
    public long pivotWork() {
        Requests.Shape shape = search.shape();
        int scenarios = search.risk().size();
        int helpers = shape.columns() - search.costs().length;
        return Work.pivot((long) scenarios * (shape.rows() + helpers), scenarios * shape.terms());
    }

    /** Returns whether only a general solver can close the gap: no tree reaches the whole second stages of continuous purchases. */
    boolean isAlone() {
        return search.traits().hasWholeHelpers()
                && Arrays.stream(search.free())
                        .anyMatch(element -> !search.domain().range(element).whole());
    }

    /** Returns whether the run's own backend is another than {@link #backend}, and the other steps leave it a core. */
    boolean hasSecond() {
        return isAlone() && !backend().name().equals(search.run().backend().name());
    }
}
