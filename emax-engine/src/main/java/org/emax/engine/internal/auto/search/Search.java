package org.emax.engine.internal.auto.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.api.PluginException;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.Row;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.scenario.BendersCut;
import org.emax.engine.internal.scenario.Relaxed;
import org.emax.engine.internal.scenario.Requests;
import org.emax.engine.internal.scenario.Subproblem;
import org.emax.engine.internal.solve.CostedPlan;
import org.emax.engine.internal.solve.CutPool;
import org.emax.engine.internal.solve.Domain;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.view.Traits;
import org.jspecify.annotations.Nullable;

/** What the steps of one auto run know together, besides the run's best plan and bound. Used by one thread. */
public final class Search {
    /** The share of the open gap to which a scenario's LP is solved for a cut. */
    private static final double SCENARIO_ACCURACY = 0.05;

    private final Run run;
    private final double firstScale;
    private final double[] costs;
    private final int[] free;
    private final Evaluator evaluator;
    private Requests.@Nullable Shape shape;
    private double @Nullable [] fractional;
    private @Nullable DualPoint dualPoint;
    private @Nullable Incumbent incumbent;
    private long guides;
    private long work;

    /**
     * A solution of the relaxation's dual, from which a stronger bound can start.
     *
     * @param weights by scenario
     * @param cuts by scenario, whose savings share out the first-stage costs
     * @param bound what it proves
     */
    public record DualPoint(double[] weights, List<BendersCut> cuts, double bound) {}

    /** What is worked out once for each best plan. */
    private record Incumbent(CostedPlan plan, double[] amounts, int[] heaviestFirst) {}

    public Search(Run run) {
        this.run = run;
        this.firstScale = run.scale();
        this.costs = IntStream.range(0, run.problem().elements().size())
                .mapToDouble(run.problem()::firstStageCost)
                .toArray();
        this.free = Dominance.freeElements(run);
        this.evaluator = new Evaluator(this);
    }

    /** Returns the size of the first plan's costs. */
    public double firstScale() {
        return firstScale;
    }

    public Run run() {
        return run;
    }

    public Traits traits() {
        return run.traits();
    }

    public RiskMeasure risk() {
        return run.risk();
    }

    public Domain domain() {
        return run.domain();
    }

    public CutPool pool() {
        return run.pool();
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** Returns the first-stage costs by element, not to be changed. */
    public double[] costs() {
        return costs;
    }

    /** Returns the elements left to decide, not to be changed. Some best plan holds the least of all the others. */
    public int[] free() {
        return free;
    }

    /**
     * Returns the hidden ones of some elements, or all if none is. Those are switches, such as a promise's waivers, whose
     * fractions weaken a relaxation most though they cost nothing.
     */
    public int[] hiddenFirst(int[] candidates) {
        int[] hidden = Arrays.stream(candidates)
                .filter(element -> element < costs.length
                        && run.problem().elements().get(element).isHidden())
                .toArray();
        return hidden.length > 0 ? hidden : candidates;
    }

    /** Returns the first stages that are left to choose from. */
    public Box box() {
        return Box.of(domain(), costs.length, free);
    }

    public double bestCost() {
        return run.best().cost();
    }

    /** Returns whether the bound is more than a share below the best plan's cost. */
    public boolean hasGapAbove(double share) {
        return run.lowerBound() < (1 - share) * bestCost();
    }

    public BitSet bestFirstStage() {
        return run.best().plan().firstStage();
    }

    /** Returns what the best plan buys, not to be changed. */
    public double[] bestAmounts() {
        return incumbent().amounts();
    }

    /** Returns the scenarios by falling weight in the best plan, not to be changed. */
    public int[] heaviestFirst() {
        return incumbent().heaviestFirst();
    }

    @SuppressWarnings("ReferenceEquality") // A new plan is a new object.
    private Incumbent incumbent() {
        CostedPlan best = run.best();
        if (incumbent == null || incumbent.plan() != best) {
            incumbent = new Incumbent(
                    best, amounts(best.plan().bought()), Ranking.descending(risk().weights(best.scenarioCosts())));
        }
        return incumbent;
    }

    public double costOf(BitSet firstStage) {
        return Subproblem.priceOf(firstStage, costs);
    }

    public double costOf(double[] amounts) {
        double cost = 0;
        for (int element = 0; element < amounts.length; element++) {
            cost += amounts[element] == 0 ? 0 : amounts[element] * costs[element];
        }
        return cost;
    }

    public double[] amounts(BitSet firstStage) {
        return amounts(Amounts.of(firstStage));
    }

    public double[] amounts(Amounts firstStage) {
        return firstStage.toArray(costs.length);
    }

    /** Returns the required elements and those bought to more than a threshold, the most bought first while they fit. */
    public BitSet round(double[] amounts, double threshold) {
        BitSet rounded = domain().required();
        int[] wanted = Arrays.stream(free)
                .filter(element -> amounts[element] > threshold)
                .toArray();
        Arrays.stream(wanted).forEach(rounded::set);
        if (domain().keepsBudgets(rounded)) {
            return rounded;
        }
        Arrays.stream(wanted).forEach(rounded::clear);
        for (int rank : Ranking.descending(
                Arrays.stream(wanted).mapToDouble(element -> amounts[element]).toArray())) {
            rounded.set(wanted[rank]);
            rounded.set(wanted[rank], domain().keepsBudgets(rounded));
        }
        return rounded;
    }

    /** Returns a row on the elements as one on the free elements, by their position. The others count as they stand. */
    public Row overFree(Row rule) {
        Row.Builder row = Row.builder();
        double held = 0;
        for (int term = 0; term < rule.size(); term++) {
            int column = Arrays.binarySearch(free, rule.column(term));
            if (column >= 0) {
                row.add(column, rule.coefficient(term));
            } else {
                held += rule.coefficient(term)
                        * domain().range(rule.column(term)).lower();
            }
        }
        return row.between(rule.lower() - held, rule.upper() - held);
    }

    /** Publishes how much of each element a relaxation buys now. */
    public void guideBy(double[] amounts) {
        fractional = amounts.clone();
        guides++;
    }

    /** Returns the latest fractional first stage, not to be changed. */
    public Optional<double[]> fractional() {
        return Optional.ofNullable(fractional);
    }

    /** Returns how many fractional first stages there have been. */
    public long guides() {
        return guides;
    }

    /** Publishes a dual solution, which is kept if it is the best so far. */
    public void offer(DualPoint point) {
        dualPoint = dualPoint == null || point.bound() > dualPoint.bound() ? point : dualPoint;
    }

    public Optional<DualPoint> dualPoint() {
        return Optional.ofNullable(dualPoint);
    }

    /**
     * Asks some scenarios for cuts at a first stage, keeps those that rise above what is known there, and returns the replies.
     *
     * @param known by scenario, the pool's value there, which is brought up to date: infinite where it is stranded
     * @param withRecourse whether to ask a linear second stage for its solution too
     */
    public List<Relaxed> refine(double[] amounts, int[] scenarios, double[] known, boolean withRecourse) {
        double accuracy = SCENARIO_ACCURACY * Math.min(1, (bestCost() - run.lowerBound()) / run.scale());
        Requests.RelaxAt exactly = new Requests.RelaxAt(
                amounts, withRecourse, Math.min(accuracy, Math.max(run.scenarioGap(), accuracy / 10)));
        List<Relaxed> replies = run.layer()
                .ask(
                        scenarios,
                        scenario -> traits().isCovering()
                                ? new Requests.CutAt(
                                        amounts, planSize(scenario), risk().largestWeight(scenario), accuracy)
                                : exactly);
        List<BendersCut> cuts = new ArrayList<>(Collections.nCopies(scenarios.length, BendersCut.NONE));
        for (int index = 0; index < scenarios.length; index++) {
            int scenario = scenarios[index];
            BendersCut cut = replies.get(index).cut();
            if (replies.get(index).isStranded()) {
                known[scenario] = Double.POSITIVE_INFINITY;
            } else if (cut.leastValueAt(amounts) > known[scenario]) {
                known[scenario] = cut.leastValueAt(amounts);
                cuts.set(index, cut);
            }
        }
        pool().requireDeepest(replies, amounts);
        addCuts(scenarios, cuts);
        return replies;
    }

    /** Adds cuts to the pool, after holding each against the best plan. */
    public void addCuts(int[] scenarios, List<BendersCut> cuts) {
        Incumbent best = incumbent();
        for (int index = 0; index < scenarios.length; index++) {
            BendersCut cut = cuts.get(index);
            requireBelow(
                    scenarios[index],
                    cut.leastValueAt(best.amounts()),
                    best.plan().scenarioCosts()[scenarios[index]]);
            pool().add(scenarios[index], cut);
        }
    }

    /** Refuses a scenario's bound that stands above a second stage for the same first stage. */
    public void requireBelow(int scenario, double bound, double cost) {
        // A second stage in amounts may miss its rows by a hair, and so save a share of terms that cancel in its cost.
        double slack = traits().isPlainCovering()
                ? 0
                : Tolerances.BOUND_EXCESS * run.scale() / Math.min(1, risk().largestWeight(scenario));
        if (!Tolerances.admits(cost + slack, bound, 1e3 * firstScale)) {
            throw new PluginException(
                    "the audit refused a bound for problem '" + run.problem().kind() + "': in "
                            + run.problem().scenarios().get(scenario) + ", " + bound + " is above the cost " + cost
                            + " of a second stage, so a row, a cut, a cover's bound or a solver is wrong");
        }
    }

    /** Returns about what a whole plan and one of its scenarios cost. */
    public double planSize(int scenario) {
        return run.scale() + Math.abs(run.best().scenarioCosts()[scenario]);
    }

    /** Returns the shape of the dearest scenario's rows, which stands for all in estimates. */
    public Requests.Shape shape() {
        if (shape == null) {
            int[] dearest = {Ranking.descending(run.best().scenarioCosts())[0]};
            shape = run.layer().ask(dearest, scenario -> new Requests.Measure()).get(0);
        }
        return shape;
    }

    /** Returns about the work of a bounded cover of every scenario. */
    public double coverWork() {
        return traits().hasLinearRecourse()
                ? cutWork()
                : risk().size() * (traits().hasCoverOracle() ? Work.oracle(costs.length) : 3 * lpWork());
    }

    /** Returns about the work of a cut for every scenario. */
    public double cutWork() {
        return risk().size() * (traits().hasCutOracle() ? Work.oracle(costs.length) : lpWork());
    }

    /** Returns about the work of solving every scenario's LP. */
    public double relaxationWork() {
        return risk().size() * lpWork();
    }

    private double lpWork() {
        Requests.Shape rows = shape();
        double solve = Work.simplex(rows.rows(), rows.columns(), rows.terms(), rows.rows() / 4);
        return solve * (rows.hasLazyRows() ? 4 : 1);
    }

    /** Counts {@link Work} that was done outside the scenario layer. */
    public void spend(long amount) {
        work += amount;
    }

    /** Returns all the {@link Work} done so far. */
    public long work() {
        return work + pool().work() + run.layer().work();
    }
}
