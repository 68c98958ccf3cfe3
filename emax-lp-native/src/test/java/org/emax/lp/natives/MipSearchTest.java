package org.emax.lp.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.emax.api.Deadline;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MipSearchTest {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSolverThatOverlooksItsDeadlineIsLeftBehindAndFreedWhenItEnds() {
        CompletableFuture<Boolean> stuck = new CompletableFuture<>();
        CompletableFuture<LpSolution> end = new CompletableFuture<>();
        CompletableFuture<Boolean> freed = new CompletableFuture<>();
        MipSearch deaf = new MipSearch() {
            @Override
            protected boolean load(Deadline deadline) {
                return true;
            }

            @Override
            protected LpSolution search(Deadline deadline) {
                reportSolution(new double[] {7}, 7);
                reportBound(3);
                stuck.complete(true);
                return end.join();
            }

            @Override
            protected void free() {
                freed.complete(true);
            }
        };

        LpSolution solution = deaf.run(Deadline.never().orWhen(stuck::isDone));

        assertThat(solution.outcome()).isEqualTo(Outcome.STOPPED);
        assertThat(solution.values()).containsExactly(7);
        assertThat(solution.bound()).isEqualTo(3);
        assertThat(freed).isNotDone();
        end.complete(LpSolution.without(Outcome.STOPPED));
        assertThat(freed.join()).isTrue();
    }
}
