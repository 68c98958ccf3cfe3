package org.emax.core.internal.auto.bounds;

import java.util.ArrayList;
import java.util.List;

/** The best bound of one step after each of its rounds. */
final class Climb {
    /** No step is judged on fewer rounds. */
    static final int FEWEST_ROUNDS = 20;

    private final List<Double> bestByRound = new ArrayList<>();
    private double best;

    void record(double bound) {
        best = Math.max(best, bound);
        bestByRound.add(best);
    }

    double best() {
        return best;
    }

    int rounds() {
        return bestByRound.size();
    }

    /** Returns what the later half of the rounds gained. */
    double progress() {
        return best - bestByRound.get(rounds() / 2);
    }

    /** Returns whether that is at most a share of the way that is left to a goal. */
    boolean hasStalled(double goal, double share) {
        return rounds() >= FEWEST_ROUNDS && progress() <= share * (goal - best);
    }
}
