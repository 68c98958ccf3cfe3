package org.emax.problems.clustering.internal.center.radius;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.emax.api.search.SearchContext;
import org.emax.api.search.SearchStep;
import org.emax.problems.clustering.internal.center.FarthestFirst;
import org.emax.problems.clustering.internal.center.SiteChoice;
import org.emax.problems.clustering.internal.center.radius.CoverModel.Verdict;

/**
 * The classical k-center problem, by bisection on the radius. At each radius the {@link Witnesses} make a small set
 * cover. A cover of them is a plan, or shows new witnesses; a proof that there is none is a bound.
 *
 * <p>The bisection runs twice: with local search and the LP alone, which are quick and leave a narrow range open, and
 * then with the integer model.
 */
public final class RadiusSearch implements SearchStep {
    private static final double NEAR = 0.06;
    private static final long MOST_WORK_PER_TURN = 100_000_000;

    private final SiteChoice choice;
    private final SearchContext context;
    private final Witnesses witnesses;
    private final SplittableRandom random;
    private int[] sites;
    private boolean integer;
    /** The range of radii in which the quick means have yet to fail. */
    private double openFrom = Double.POSITIVE_INFINITY;

    private double openTo;
    private double radius = Double.NaN;
    private long workPerTurn = 1_000_000;
    private long work;

    public RadiusSearch(SiteChoice choice, SearchContext context) {
        this.choice = choice;
        this.context = context;
        this.witnesses = new Witnesses(choice, FarthestFirst.of(choice, context).points());
        this.random = new SplittableRandom(context.seed());
        this.sites = choice.sitesOf(context.bestPlan().firstStage());
    }

    @Override
    public boolean advance() {
        work = 0;
        while (work < workPerTurn && !context.isDone()) {
            if (!(radius >= context.lowerBound() && radius < context.sufficientBound())) {
                radius = nextRadius();
            }
            tryRadius();
        }
        workPerTurn = Math.min(MOST_WORK_PER_TURN, 2 * workPerTurn);
        return true;
    }

    /** Halves the range above the undecided radii, then the one below them, and at last the whole with the integer model. */
    private double nextRadius() {
        double bound = context.lowerBound();
        double enough = Math.nextDown(context.sufficientBound());
        double fine = 0.002 * enough;
        if (!integer && enough - Math.max(bound, openTo) > fine) {
            return (enough + Math.max(bound, openTo)) / 2;
        }
        if (!integer && Math.min(enough, openFrom) - bound > fine) {
            return (Math.min(enough, openFrom) + bound) / 2;
        }
        integer = true;
        // Proofs near the optimum are all about as hard, so only the one that ends the search is worth its time.
        return enough - bound < NEAR * enough ? enough : (enough + bound) / 2;
    }

    private void tryRadius() {
        List<BitSet> needs = witnesses.needs(radius);
        work += 4L * choice.sites() * (needs.size() + 20);
        Verdict verdict = disjoint(needs) > choice.centers()
                ? new Verdict(true, Optional.empty())
                : decide(new ReducedSetCover(needs, choice.sites()));
        if (verdict.impossible()) {
            context.raiseBound(witnesses.nextRadius(radius));
        } else if (verdict.sites().isPresent()) {
            learnFrom(verdict.sites().get());
        } else {
            openFrom = Math.min(openFrom, radius);
            openTo = Math.max(openTo, radius);
            radius = Double.NaN;
        }
    }

    /** Returns how many of the needs a greedy choice finds with no site in common, each of which takes a center. */
    private static int disjoint(List<BitSet> needs) {
        BitSet taken = new BitSet();
        int count = 0;
        for (BitSet need : needs) {
            if (!need.intersects(taken)) {
                taken.or(need);
                count++;
            }
        }
        return count;
    }

    private Verdict decide(ReducedSetCover cover) {
        if (cover.hasUnmeetableNeed()) {
            return new Verdict(true, Optional.empty());
        }
        CoverWalk walk = new CoverWalk(cover, choice.centers(), sites);
        long steps = (integer ? 500L : 50L) * cover.setsOfNeed.length;
        Optional<int[]> found = walk.walk(steps, random, context::isDone);
        work += walk.work();
        return found.isPresent() || context.isDone()
                ? new Verdict(false, found)
                : CoverModel.decide(cover, choice.centers(), integer, context);
    }

    private void learnFrom(int[] cover) {
        sites = cover;
        double[] served = choice.served(cover);
        work += 10L * choice.points() * (choice.centers() + 10);
        if (choice.cost(served) < context.bestCost()) {
            context.offer(choice.firstStage(cover));
        }
        witnesses.addBeyond(radius, cover, served);
    }
}
