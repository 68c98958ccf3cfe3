package org.emax.engine.internal.auto.plans;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.emax.api.Amounts;
import org.emax.api.Range;
import org.emax.engine.internal.Limits;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;

/**
 * Rounds whole amounts and moves them by single units, by annealing on a {@link CutModel}. The scenarios then try the best
 * first stage found, and their cuts correct the model where it was too hopeful. As cuts say least about what is far off,
 * each unit of distance from the starting point is charged for: more after a disappointment, less when nothing is found.
 *
 * <p>Continuous amounts would have to follow each move, so first stages with any, or with too many elements, are left
 * to the plunges of the Benders tree.
 */
public final class WholeAmounts implements Step {

    private static final int MOVES_PER_ELEMENT = 150;
    private static final int MOST_MOVES = 50_000;

    /** Temperatures and charges are shares of what a unit costs on average. */
    private static final double HOTTEST = 0.1;

    private static final double COLDEST = 0.005;
    private static final double FIRST_CHARGE = 0.05;
    private static final double LEAST_CHARGE = 0.002;

    private final Search search;
    private final int[] whole;
    private final boolean isSuited;
    private final SplittableRandom random;
    private double charge = FIRST_CHARGE;
    private long rounded;
    private int turns;

    public WholeAmounts(Search search) {
        this.search = search;
        this.whole = search.box().branchable();
        this.isSuited = suits(search);
        this.random = new SplittableRandom(search.run().options().seed());
    }

    @Override
    public double entryWork() {
        return 0;
    }

    /** Returns whether all free amounts are whole, and few enough for a model. */
    public static boolean suits(Search search) {
        int whole = search.box().branchable().length;
        return whole == search.free().length
                && CutModel.size(search, whole) <= Limits.current().gatheredTerms() / 2;
    }

    @Override
    public Outcome advance() {
        if (!isSuited) {
            return Outcome.FINISHED;
        }
        if (search.fractional().isEmpty()) {
            return Outcome.WAITING;
        }
        turns++;
        boolean rounds = rounded < search.guides() && (rounded == 0 || turns % 4 == 0);
        double[] origin = rounds ? search.fractional().get() : search.bestAmounts();
        rounded = rounds ? search.guides() : rounded;
        double[] found = anneal(origin, rounds ? 4 * FIRST_CHARGE : charge);
        boolean isNew = !Arrays.equals(found, search.bestAmounts());
        boolean won = isNew && search.evaluator().offer(Amounts.of(found));
        if (!rounds && !won) {
            charge = isNew ? charge * 1.3 : Math.max(LEAST_CHARGE, charge / 2);
        }
        return Outcome.MORE;
    }

    private double[] anneal(double[] origin, double share) {
        double[] start = search.amounts(search.domain().nearest(origin));
        CutModel model = new CutModel(search, start, whole);
        double[] amounts = model.amounts();
        double unit = Arrays.stream(whole)
                .mapToDouble(element -> Math.abs(search.costs()[element]))
                .average()
                .orElseThrow();
        double[] best = start;
        double least = model.cost();
        double charged = 0;
        int moves = Math.min(MOST_MOVES, MOVES_PER_ELEMENT * whole.length);
        for (int move = 0; move < moves; move++) {
            int one = whole[random.nextInt(whole.length)];
            int other = whole[random.nextInt(whole.length)];
            int step = random.nextBoolean() ? 1 : -1;
            int otherStep = one == other || random.nextInt(3) == 0 ? 0 : -step;
            if (!fits(one, amounts[one] + step) || !fits(other, amounts[other] + otherStep)) {
                continue;
            }
            double further = share
                    * unit
                    * (farther(amounts[one] - origin[one], step) + farther(amounts[other] - origin[other], otherStep));
            double temperature = unit * HOTTEST * Math.pow(COLDEST / HOTTEST, (double) move / moves);
            if (model.tryMove(
                    one, step, other, otherStep, -temperature * Math.log(1 - random.nextDouble()) - further)) {
                charged += further;
                if (model.cost() + charged < least) {
                    least = model.cost() + charged;
                    best = amounts.clone();
                }
            }
        }
        return best;
    }

    private static double farther(double offset, int step) {
        return (offset + step) * (offset + step) - offset * offset;
    }

    private boolean fits(int element, double amount) {
        Range range = search.domain().range(element);
        return amount >= range.lower() && amount <= range.upper();
    }
}
