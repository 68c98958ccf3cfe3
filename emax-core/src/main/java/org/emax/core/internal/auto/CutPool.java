package org.emax.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emax.core.internal.solve.Workers;

/** The cuts known for each scenario: a cheap model, from below, of what any first stage leaves it to pay. */
final class CutPool {
    private static final int MOST_CUTS = 40_000;
    private static final int FEWEST_PER_SCENARIO = 16;
    private static final int MOST_PER_SCENARIO = 200;
    private static final int BLOCK = 128;

    /** Each scenario's cuts, the one least recently found highest first. */
    private final List<List<SparseCut>> cuts;

    private final int capacity;
    private final Workers workers;

    /**
     * The model at one point.
     *
     * @param values each scenario's bound
     * @param cuts the cut that gives it
     */
    record Support(double[] values, SparseCut[] cuts) {}

    CutPool(int scenarios, Workers workers) {
        this.cuts = Stream.<List<SparseCut>>generate(ArrayList::new)
                .limit(scenarios)
                .toList();
        this.capacity = Math.max(FEWEST_PER_SCENARIO, Math.min(MOST_PER_SCENARIO, MOST_CUTS / scenarios));
        this.workers = workers;
    }

    /** Adds a cut. Threads may do so at once for different scenarios. */
    void add(int scenario, SparseCut cut) {
        List<SparseCut> known = cuts.get(scenario);
        if (known.size() == capacity) {
            known.remove(0);
        }
        known.add(cut);
    }

    double[] values(double[] amounts) {
        return at(amounts).values();
    }

    Support at(double[] amounts) {
        Support support = new Support(new double[cuts.size()], new SparseCut[cuts.size()]);
        workers.forEach((cuts.size() + BLOCK - 1) / BLOCK, block -> {
            for (int scenario = block * BLOCK; scenario < Math.min(cuts.size(), (block + 1) * BLOCK); scenario++) {
                findHighest(scenario, amounts, support);
            }
        });
        return support;
    }

    private void findHighest(int scenario, double[] amounts, Support support) {
        List<SparseCut> known = cuts.get(scenario);
        int highest = -1;
        for (int index = 0; index < known.size(); index++) {
            double value = known.get(index).valueAt(amounts);
            if (value > support.values()[scenario]) {
                support.values()[scenario] = value;
                highest = index;
            }
        }
        support.cuts()[scenario] = SparseCut.ZERO;
        if (highest >= 0) {
            support.cuts()[scenario] = known.remove(highest);
            known.add(support.cuts()[scenario]);
        }
    }
}
