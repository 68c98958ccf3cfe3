package org.emax.problems.clustering.internal.center.radius;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Looks for a cover of at most k sets by local search with weights. Each step takes the best set for a random unmet need,
 * drops the set that is missed least, and adds weight to the needs still unmet, which leads out of local optima.
 */
final class CoverWalk {
    private final ReducedSetCover cover;
    private final int most;
    private final int[] chosen;
    private final int[] timesMet;
    /** For each need, the exclusive or of the chosen sets that meet it, which names the set where there is only one. */
    private final int[] metBy;

    private final long[] weights;
    /** The weight that a set would gain by being chosen, or lose by being dropped. */
    private final long[] scores;

    private final long[] lastMoved;
    private final int[] unmet;
    private final int[] placeInUnmet;
    private int size;
    private int unmetCount;
    private long work;

    /** Starts from some sites, on a cover whose needs can all be met. */
    CoverWalk(ReducedSetCover cover, int most, int[] startSites) {
        int needs = cover.setsOfNeed.length;
        this.cover = cover;
        this.most = most;
        this.chosen = new int[most + 1];
        this.timesMet = new int[needs];
        this.metBy = new int[needs];
        this.weights = new long[needs];
        this.scores = new long[cover.sites.length];
        this.lastMoved = new long[cover.sites.length];
        this.unmet = new int[needs];
        this.placeInUnmet = new int[needs];
        Arrays.fill(weights, 1);
        for (int need = 0; need < needs; need++) {
            lose(need);
        }
        Arrays.stream(cover.setsFor(startSites)).forEach(this::take);
    }

    /** Returns the sites of a cover, if one turns up within so many steps. */
    Optional<int[]> walk(long steps, SplittableRandom random, BooleanSupplier stopped) {
        for (long step = 1; step <= steps && unmetCount > 0; step++) {
            if (step % 64 == 0 && stopped.getAsBoolean()) {
                break;
            }
            int taken = bestFor(unmet[random.nextInt(unmetCount)], step - 1 - random.nextInt(3));
            take(taken);
            lastMoved[taken] = step;
            if (size > most) {
                lastMoved[dropLeastMissed()] = step;
            }
            for (int index = 0; index < unmetCount; index++) {
                weights[unmet[index]]++;
                credit(unmet[index], 1);
            }
        }
        return unmetCount > 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(chosen, 0, size)
                        .map(set -> cover.sites[set])
                        .toArray());
    }

    long work() {
        return work;
    }

    /** Returns the best set for a need, avoiding those that moved since a step. */
    private int bestFor(int need, long since) {
        int best = -1;
        for (int set : cover.setsOfNeed[need]) {
            boolean rested = lastMoved[set] == 0 || lastMoved[set] < since;
            if (rested && (best < 0 || isBefore(scores[best] - scores[set], set, best))) {
                best = set;
            }
        }
        return best < 0 ? cover.setsOfNeed[need][0] : best;
    }

    private boolean isBefore(long difference, int set, int other) {
        return difference < 0 || (difference == 0 && lastMoved[set] < lastMoved[other]);
    }

    private void take(int set) {
        chosen[size++] = set;
        long gain = scores[set];
        for (int need : cover.needsOfSet[set]) {
            if (timesMet[need] == 0) {
                int last = unmet[--unmetCount];
                unmet[placeInUnmet[need]] = last;
                placeInUnmet[last] = placeInUnmet[need];
                credit(need, -weights[need]);
            } else if (timesMet[need] == 1) {
                scores[metBy[need]] -= weights[need];
            }
            timesMet[need]++;
            metBy[need] ^= set;
        }
        scores[set] = gain;
    }

    /** Drops a set other than the one just taken, and returns it. */
    private int dropLeastMissed() {
        int slot = 0;
        for (int other = 1; other < most; other++) {
            slot = isBefore(scores[chosen[other]] - scores[chosen[slot]], chosen[other], chosen[slot]) ? other : slot;
        }
        int set = chosen[slot];
        chosen[slot] = chosen[--size];
        scores[set] = 0;
        for (int need : cover.needsOfSet[set]) {
            timesMet[need]--;
            metBy[need] ^= set;
            if (timesMet[need] == 0) {
                lose(need);
            } else if (timesMet[need] == 1) {
                scores[metBy[need]] += weights[need];
            }
        }
        work += most + 4L * cover.needsOfSet[set].length;
        return set;
    }

    private void lose(int need) {
        placeInUnmet[need] = unmetCount;
        unmet[unmetCount++] = need;
        credit(need, weights[need]);
    }

    private void credit(int need, long weight) {
        for (int set : cover.setsOfNeed[need]) {
            scores[set] += weight;
        }
        work += cover.setsOfNeed[need].length;
    }
}
