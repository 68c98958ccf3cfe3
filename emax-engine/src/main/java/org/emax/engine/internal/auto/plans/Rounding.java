package org.emax.engine.internal.auto.plans;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;

/** Rounds the latest fractional first stage: at fixed thresholds, and then at a random one for each element. */
public final class Rounding implements Step {
    private static final double[] THRESHOLDS = {0.5, 0.35, 0.65};

    /** A rounding this far behind the incumbent is still reassigned where all can rent, which often makes up for more. */
    private static final double LEEWAY = 0.02;

    /** Low thresholds buy rival covers together: a dear plan, but one from which reassignment keeps the better. */
    private static final double[] REPAIRED_THRESHOLDS = {0.5, 0.3, 0.15};

    private static final int TURNS_BEFORE_REPAIRS = 4;
    private static final int TURNS_PER_POINT = 6;

    private final Search search;
    private final SplittableRandom random;
    private long guide;
    private int turnsAtGuide;
    private int turns;

    public Rounding(Search search) {
        this.search = search;
        this.random = new SplittableRandom(search.run().options().seed());
    }

    @Override
    public double entryWork() {
        return search.evaluator().work() / 2;
    }

    @Override
    public Outcome advance() {
        double[] amounts = search.fractional().orElse(null);
        turnsAtGuide = guide == search.guides() ? turnsAtGuide + 1 : 0;
        guide = search.guides();
        if (amounts == null || turnsAtGuide >= TURNS_PER_POINT) {
            return Outcome.WAITING;
        }
        int choice = turns++ % (THRESHOLDS.length + 1);
        BitSet rounded = choice < THRESHOLDS.length ? search.round(amounts, THRESHOLDS[choice]) : atRandom(amounts);
        boolean reassigns = search.traits().allRent();
        search.evaluator().tryOut(filled(rounded, amounts), reassigns ? LEEWAY : 0);
        // A repair covers every scenario several times, so it waits until the turns have doubled.
        if (reassigns && turns >= TURNS_BEFORE_REPAIRS && Integer.bitCount(turns) == 1) {
            Arrays.stream(REPAIRED_THRESHOLDS)
                    .mapToObj(threshold -> search.round(amounts, threshold))
                    .distinct()
                    .forEachOrdered(search.evaluator()::repair);
        }
        return Outcome.MORE;
    }

    private BitSet atRandom(double[] amounts) {
        double[] shaken = Arrays.stream(amounts)
                .map(amount -> amount / (0.15 + 0.7 * random.nextDouble()))
                .toArray();
        return search.round(shaken, 1);
    }

    /** Where a relaxation spreads its purchases thinly no threshold finds them, so as many are made as it makes. */
    private BitSet filled(BitSet rounded, double[] amounts) {
        if (search.traits().allRent() && search.domain().budgetRows().isEmpty()) {
            return rounded;
        }
        long wanted = Math.round(Arrays.stream(amounts).sum());
        for (int element : Ranking.descending(amounts)) {
            if (rounded.cardinality() < wanted && amounts[element] > 0 && !rounded.get(element)) {
                rounded.set(element);
                rounded.set(element, search.domain().keepsBudgets(rounded));
            }
        }
        return rounded;
    }
}
