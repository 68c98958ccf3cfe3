package org.emax.engine.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.emax.api.Amounts;
import org.emax.engine.internal.auto.search.Step;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final long TURN = 10_000_000;

    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final List<String> turns = new ArrayList<>();
    private long work;
    private double cost = 100;
    private double lowerBound;
    private long guides;

    /** A step whose every turn takes the same work and gains the same. */
    private final class Fake implements Step {
        final boolean provesBounds;
        final double gain;
        double entryWork = TURN;
        Outcome outcome = Outcome.MORE;
        boolean keepsPace;
        boolean isClosed;
        double bound;

        Fake(String name, boolean provesBounds, double gain) {
            this.provesBounds = provesBounds;
            this.gain = gain;
            steps.put(name, this);
        }

        @Override
        public double entryWork() {
            return entryWork;
        }

        @Override
        public Outcome advance() {
            work += TURN;
            bound += provesBounds ? gain : 0;
            lowerBound = Math.max(lowerBound, bound);
            cost -= provesBounds ? 0 : gain;
            return outcome;
        }

        @Override
        public OptionalDouble bound() {
            return provesBounds ? OptionalDouble.of(bound) : OptionalDouble.empty();
        }

        @Override
        public boolean keepsPace() {
            return keepsPace;
        }

        @Override
        public void close() {
            isClosed = true;
        }
    }

    private Scheduler scheduler() {
        Scheduler scheduler = new Scheduler(
                () -> new Standing(work, cost, lowerBound, 0, cost, guides, Amounts.NONE), (name, step) -> {
                    turns.add(name);
                    return step.advance();
                });
        scheduler.add(steps);
        return scheduler;
    }

    private void run(Scheduler scheduler, int most) {
        for (int turn = 0; turn < most && scheduler.hasBounds(); turn++) {
            scheduler.advance();
        }
    }

    private int turnsOf(String name) {
        return Collections.frequency(turns, name);
    }

    @Test
    void aBoundThatLagsKeepsOnlyASmallShare() {
        new Fake("fast", true, 0.09);
        new Fake("slow", true, 0.001);
        run(scheduler(), 1000);
        assertThat(turnsOf("slow")).isBetween(20, 100);
    }

    @Test
    void aSearchThatGainsAsMuchAsTheBestBoundGetsAsMuch() {
        new Fake("bound", true, 0.05);
        new Fake("finder", false, 0.05);
        new Fake("idle", false, 0);
        run(scheduler(), 1000);
        assertThat(turnsOf("finder")).isBetween(turnsOf("bound") - 10, turnsOf("bound") + 10);
        assertThat(turnsOf("idle")).isBetween(1, turnsOf("bound") / 5);
    }

    @Test
    void aStepThatKeepsPaceGetsAFullShareWithoutGaining() {
        new Fake("solver", true, 0).keepsPace = true;
        new Fake("bound", true, 0.1);
        run(scheduler(), 1000);
        assertThat(turns).startsWith("bound");
        assertThat(turnsOf("solver")).isBetween(480, 500);
    }

    @Test
    void aDearStepWaitsUntilTheOthersHaveHadMoreThanItsEntryWork() {
        new Fake("dear", true, 1).entryWork = 100 * TURN;
        new Fake("cheap", true, 0.2);
        run(scheduler(), 450);
        assertThat(turns.indexOf("dear")).isBetween(100, 420);
    }

    @Test
    void theNextBoundStartsAtOnceWhenTheLastHasFinished() {
        Fake cheap = new Fake("cheap", true, 1);
        cheap.outcome = Step.Outcome.FINISHED;
        new Fake("dear", true, 1).entryWork = 1e6 * TURN;
        new Fake("search", false, 0);
        run(scheduler(), 2);
        assertThat(turns).containsExactly("cheap", "dear");
        assertThat(cheap.isClosed).isTrue();
    }

    @Test
    void aWaitingStepReturnsOnlyWithNews() {
        new Fake("bound", true, 0.01);
        new Fake("rounding", false, 0).outcome = Step.Outcome.WAITING;
        Scheduler scheduler = scheduler();
        run(scheduler, 200);
        assertThat(turnsOf("rounding")).isOne();
        guides++;
        run(scheduler, 200);
        assertThat(turnsOf("rounding")).isEqualTo(2);
    }

    @Test
    void searchesAloneDoNotKeepARunGoing() {
        new Fake("bound", true, 1).outcome = Step.Outcome.FINISHED;
        Fake search = new Fake("search", false, 0);
        try (Scheduler scheduler = scheduler()) {
            run(scheduler, 100);
        }
        assertThat(turns).containsExactly("bound");
        assertThat(search.isClosed).isTrue();
    }
}
