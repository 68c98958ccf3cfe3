package org.emax.core.internal.paper;

import org.emax.engine.internal.auto.benders.BendersTree;
import org.emax.engine.internal.auto.bounds.GivenFirstStage;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.scenario.Effort;
import org.emax.engine.internal.solve.Completion;
import org.emax.engine.internal.solve.Run;

/** The paper's outline for a problem that none of its theorems covers: solve the relaxation, and round it by one plunge. */
final class RelaxAndRound {
    private RelaxAndRound() {}

    /** Passes the relaxation's bound to a run, and the plan that a plunge from it finds. */
    static void solve(Run run) {
        Search search = new Search(run);
        if (search.free().length == 0) {
            new GivenFirstStage(search).advance();
            return;
        }
        try (BendersTree tree = new BendersTree(search, true)) {
            boolean more = true;
            while (more && !tree.isPastRoot() && !run.isDone()) {
                more = tree.advance();
                run.raiseBound(tree.bound());
            }
        }
        if (run.traits().hasWholeHelpers()) {
            run.offer(new Completion(run).improved(run.allScenarios(), Effort.EXACT));
        }
    }
}
