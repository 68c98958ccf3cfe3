package org.emax.engine.internal.auto.plans;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import org.emax.api.Range;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.MipOptions;
import org.emax.engine.internal.auto.general.GeneralSolver;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.extensive.ExtensiveModel;
import org.emax.engine.internal.view.Traits;
import org.jspecify.annotations.Nullable;

/** Large-neighbourhood search: holds most of the best first stage, and gives the rest of the extensive form to a general solver for a few nodes. */
public final class NeighbourhoodSearch implements Step {

    private static final int FIRST_SIZE = 12;
    private static final int NODES = 50;

    /** A neighbourhood is searched in one turn, so the model's LP may take no more work than this. */
    private static final double MOST_WORK = 1e9;

    private final Search search;
    private final Neighbourhoods neighbourhoods;
    private final GeneralSolver solver;
    private @Nullable ExtensiveModel written;

    public NeighbourhoodSearch(Search search, GeneralSolver solver) {
        this.search = search;
        this.solver = solver;
        this.neighbourhoods = new Neighbourhoods(search, FIRST_SIZE);
    }

    /** Whole second stages would stay as hard as they were, and a problem's own solver of them gains more by further cuts. */
    public static boolean suits(Traits traits) {
        return traits.suitsGeneralSolver()
                && !traits.hasLazyRows()
                && !traits.hasWholeHelpers()
                && !traits.hasCutOracle();
    }

    @Override
    public double entryWork() {
        return 10 * search.cutWork();
    }

    @Override
    public Outcome advance() {
        ExtensiveModel model = search.box().branchable().length > FIRST_SIZE
                        && solver.relaxationWork() <= MOST_WORK
                        && solver.backend().capabilities().contains(LpBackend.Capability.STEERED_SEARCH)
                ? model()
                : null;
        if (model == null) {
            return Outcome.FINISHED;
        }
        BitSet open = neighbourhoods.next();
        double[] best = search.bestAmounts();
        for (int element : search.free()) {
            Range range = search.domain().range(element);
            boolean isHeld = range.whole() && !open.get(element);
            model.limit(element, isHeld ? best[element] : range.lower(), isHeld ? best[element] : range.upper());
        }
        double before = search.bestCost();
        AtomicLong pivots = new AtomicLong();
        boolean isExhausted = model.searchForPlan(MipOptions.toGap(search.run().scenarioGap())
                .withNodeLimit(NODES)
                .withListener((count, bound, solution) -> pivots.set(count)));
        search.spend(solver.loadingWork() + pivots.get() * solver.pivotWork());
        if (search.bestCost() == before) {
            neighbourhoods.adapt(isExhausted);
        }
        return Outcome.MORE;
    }

    private @Nullable ExtensiveModel model() {
        if (written == null || !written.isWellScaled()) {
            close();
            written = ExtensiveModel.write(search.run(), solver.backend()).orElse(null);
        }
        return written;
    }

    @Override
    public void close() {
        if (written != null) {
            written.close();
            written = null;
        }
    }
}
