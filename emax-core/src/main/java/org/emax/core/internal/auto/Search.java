package org.emax.core.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.Element;
import org.emax.api.Plan;
import org.emax.api.Ranking;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpBackend;
import org.emax.api.search.Cover;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.core.internal.Tolerances;
import org.emax.core.internal.solve.Completion;
import org.emax.core.internal.solve.CostedPlan;
import org.emax.core.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/** What the engines of one auto run share, and the one place where first stages are tried. Used by one thread. */
final class Search implements SearchContext {
    private static final int FIRST_BATCH = 16;
    private static final int MOST_REMEMBERED = 20_000;

    private final Run run;
    private final Oracles oracles;
    private final Completion completion;
    private final CutPool pool;
    private final double[] costs;
    private final int[] free;
    private final Set<BitSet> tried = new HashSet<>();
    private double @Nullable [] fractional;
    private int effort;

    /** The best plan with heuristic second stages: others are compared with it, not with a polished plan. */
    private @Nullable Candidate leader;

    Search(Run run) {
        this.run = run;
        this.oracles = run.problem().oracles();
        this.completion = new Completion(run);
        this.pool = new CutPool(run.risk().size(), run.workers());
        this.costs =
                run.problem().elements().stream().mapToDouble(Element::cost).toArray();
        this.free = Dominance.freeElements(run);
    }

    Run run() {
        return run;
    }

    Oracles oracles() {
        return oracles;
    }

    Completion completion() {
        return completion;
    }

    CutPool pool() {
        return pool;
    }

    /** Returns the first-stage costs by element, not to be changed. */
    double[] costs() {
        return costs;
    }

    /** Returns the elements left to decide, not to be changed. Some best plan buys only these and the required. */
    int[] free() {
        return free;
    }

    Optional<Candidate> leader() {
        return Optional.ofNullable(leader);
    }

    double costOf(BitSet firstStage) {
        return firstStage.stream().mapToDouble(element -> costs[element]).sum();
    }

    double[] amounts(BitSet firstStage) {
        double[] amounts = new double[costs.length];
        firstStage.stream().forEach(element -> amounts[element] = 1);
        return amounts;
    }

    /** Returns the required elements and those bought to more than a threshold. */
    BitSet round(double[] amounts, double threshold) {
        BitSet rounded = required();
        Arrays.stream(free).filter(element -> amounts[element] > threshold).forEach(rounded::set);
        return rounded;
    }

    /** Returns a cover with its bound, at the current effort. */
    Cover bounded(int scenario, double[] prices) {
        return completion.cover(scenario, prices, Math.max(1, effort));
    }

    static Cover withoutLoads(Cover cover) {
        return new Cover(cover.elements(), cover.cost(), cover.lowerBound());
    }

    /** Raises the effort that the cover oracle spends from now on, unless it is that high already. */
    boolean tryHarder(int raised) {
        if (effort >= raised) {
            return false;
        }
        effort = raised;
        tried.clear();
        leader().ifPresent(candidate -> offer(candidate.firstStage()));
        return true;
    }

    void guideBy(double[] amounts) {
        fractional = amounts.clone();
    }

    @Override
    public boolean offer(BitSet firstStage) {
        return tryOut(firstStage, 0);
    }

    /**
     * Completes a first stage, improves it by {@link Reassignment}, and returns whether it took the lead.
     *
     * @param leeway by what share it may trail the leader and still be worth improving
     */
    boolean tryOut(BitSet firstStage, double leeway) {
        double toBeat = leader == null ? Double.POSITIVE_INFINITY : leader.cost();
        Optional<Candidate> next = complete(run.domain().clamp(firstStage), toBeat * (1 + leeway));
        boolean led = false;
        while (next.isPresent()) {
            Candidate candidate = next.get();
            if (candidate.cost() < toBeat * (1 - Tolerances.IMPROVEMENT)) {
                leader = candidate;
                led = true;
                run.offer(candidate.plan());
            }
            next = run.isDone() ? Optional.empty() : complete(Reassignment.of(this, candidate), candidate.cost());
        }
        return led;
    }

    /** Improves a first stage however far it trails the leader, even one that was dropped for that before. */
    void repair(BitSet firstStage) {
        tried.remove(run.domain().clamp(firstStage));
        tryOut(firstStage, Double.POSITIVE_INFINITY);
    }

    /** Covers the weightiest scenarios first, and gives up once they and the others' cuts reach the cutoff. */
    private Optional<Candidate> complete(BitSet firstStage, double cutoff) {
        if (tried.size() == MOST_REMEMBERED) {
            tried.clear();
        }
        if (!run.domain().admits(firstStage) || !tried.add(firstStage)) {
            return Optional.empty();
        }
        double paidNow = costOf(firstStage);
        double[] values = pool.values(amounts(firstStage));
        int[] order = Ranking.descending(risk().weights(run.best().scenarioCosts()));
        Cover[] covers = new Cover[order.length];
        int done = 0;
        double cost = paidNow + risk().value(values);
        while (cost < cutoff && done < order.length) {
            int from = done;
            done = Math.min(order.length, done + Math.max(FIRST_BATCH, done));
            run.workers().forEach(done - from, offset -> {
                int scenario = order[from + offset];
                Optional<Cover> cover = deadline().expired()
                        ? Optional.empty()
                        : completion.cover(scenario, firstStage, effort).map(Search::withoutLoads);
                cover.ifPresent(found -> covers[scenario] = found);
                values[scenario] = cover.map(Cover::cost).orElse(Double.POSITIVE_INFINITY);
            });
            cost = paidNow + risk().value(values);
        }
        return cost < cutoff ? Optional.of(new Candidate(firstStage, List.of(covers), cost)) : Optional.empty();
    }

    /** Where every scenario rents an element and buying it is no dearer, a person would rather be told to buy it. */
    void tidy() {
        CostedPlan best = run.best();
        BitSet everywhere = allowed();
        List<BitSet> rented = IntStream.range(0, risk().size())
                .mapToObj(best.plan()::secondStage)
                .toList();
        rented.forEach(everywhere::and);
        if (everywhere.isEmpty()) {
            return;
        }
        everywhere.or(best.plan().firstStage());
        if (run.domain().admits(everywhere)) {
            prefer(Plan.of(everywhere, rented));
        }
    }

    /** Makes a plan the answer unless it is dearer than the best. */
    void prefer(Plan plan) {
        if (plan.cost(run.problem(), risk().objective()) <= bestCost() * (1 + Tolerances.IMPROVEMENT)) {
            run.answer(plan, OptionalDouble.empty());
        }
    }

    @Override
    public RiskMeasure risk() {
        return run.risk();
    }

    @Override
    public BitSet required() {
        return run.domain().required();
    }

    @Override
    public BitSet allowed() {
        return run.domain().allowed();
    }

    @Override
    public LpBackend backend() {
        return run.backend();
    }

    @Override
    public Deadline deadline() {
        return run.deadline();
    }

    @Override
    public long seed() {
        return run.options().seed();
    }

    @Override
    public Plan bestPlan() {
        return run.best().plan();
    }

    @Override
    public double bestCost() {
        return run.best().cost();
    }

    @Override
    public double lowerBound() {
        return run.lowerBound();
    }

    @Override
    public double sufficientBound() {
        return run.sufficientBound();
    }

    @Override
    public boolean isDone() {
        return run.isDone();
    }

    @Override
    public Optional<double[]> fractionalFirstStage() {
        return Optional.ofNullable(fractional).map(double[]::clone);
    }

    @Override
    public void raiseBound(double bound) {
        run.raiseBound(bound);
    }

    @Override
    public <T> List<T> inParallel(int tasks, IntFunction<T> task) {
        return run.workers().map(tasks, task);
    }
}
