package org.emax.core.internal.auto;

import org.emax.core.internal.solve.Completion;
import org.emax.core.internal.solve.Run;
import org.emax.core.internal.solve.SolveMethod;

/** The best plan and bound in the time given. */
public final class AutoMethod implements SolveMethod {
    @Override
    public void solve(Run run) {
        new Completion(run)
                .of(run.domain().clamp(run.best().plan().held(0)))
                .filter(plan -> run.domain().admits(plan.firstStage()))
                .ifPresent(run::offer);
    }
}
