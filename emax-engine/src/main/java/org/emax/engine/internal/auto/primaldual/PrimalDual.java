package org.emax.engine.internal.auto.primaldual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Plan;
import org.emax.api.lp.Row;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.Limits;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.auto.search.RuleMultipliers;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.scenario.BendersCut;
import org.emax.engine.internal.scenario.Recourse;
import org.emax.engine.internal.scenario.Requests;
import org.emax.engine.internal.solve.CostedPlan;
import org.emax.engine.internal.solve.Run;

/**
 * The whole linear relaxation, by primal-dual hybrid gradient with reflected Halpern steps and restarts (Lu and Yang,
 * 2024). A step is one pass over the rows, so it reaches sizes that the simplex method does not. It need not converge to
 * be of use: every variable is bounded, so any duals prove a bound. Between epochs the scenarios separate rows, and the
 * weights drift toward the objective's weights of their costs.
 *
 * <p>The first stage is the elements, and once it is {@linkplain #stage staged} also indicators, which cost nothing.
 */
public final class PrimalDual implements AutoCloseable {

    private static final int SHORTEST_EPOCH = 20;
    private static final int LONGEST_EPOCH = 100;

    /** How far the primal weight moves toward the ratio of the two travels after an epoch, on a log scale. */
    private static final double BALANCING = 0.3;

    /**
     * What an epoch's duals prove.
     *
     * @param point the duals as cuts on the elements, unless they rest on indicators too
     */
    public record Proof(double bound, Optional<Search.DualPoint> point) {}

    private final Search search;
    private final int elements;
    private final Run run;
    private final IterateRequests.Owner owner;
    private final int[] scenarios;
    private final RuleMultipliers rules;
    private final int indicators;
    private final double[] lower;
    private final double[] upper;
    private final double[] surcharges;
    private double[] amounts;
    private double[] weights;
    private double[] smoothedCosts;
    private double primalWeight = 1;
    private int epochs;
    private boolean isMidEpoch;
    private double estimate;
    private double[] reducedCosts = {};

    private PrimalDual(Search search, IterateRequests.Owner owner, int[] scenarios, int indicators) {
        this.search = search;
        this.run = search.run();
        this.owner = owner;
        this.scenarios = scenarios;
        this.rules = new RuleMultipliers(search.domain());
        this.elements = search.costs().length;
        this.indicators = indicators;
        this.lower = Arrays.copyOf(search.amounts(search.domain().required()), elements + indicators);
        this.upper = lower.clone();
        Arrays.fill(upper, elements, upper.length, 1);
        this.surcharges = new double[lower.length];
        Arrays.stream(search.free()).forEach(element -> upper[element] = 1);
        this.amounts = Arrays.copyOf(lower, elements);
        this.smoothedCosts = new double[run.risk().size()];
        Arrays.stream(scenarios)
                .forEach(scenario -> smoothedCosts[scenario] = run.best().scenarioCosts()[scenario]);
        this.weights = run.risk().weights(smoothedCosts);
    }

    /** Starts the method, unless some variable is unbounded. */
    static Optional<PrimalDual> start(Search search) {
        int[] scenarios = Arrays.stream(search.heaviestFirst())
                .limit(room(search))
                .sorted()
                .toArray();
        List<Requests.Shape> shapes = search.run().layer().ask(scenarios, scenario -> new Requests.Measure());
        if (!shapes.stream().allMatch(Requests.Shape::isBoxed)) {
            return Optional.empty();
        }
        int indicators =
                shapes.stream().mapToInt(Requests.Shape::indicators).max().orElse(0);
        return Optional.of(new PrimalDual(
                search, new IterateRequests.Owner("first-order bound", typicalPrice(search)), scenarios, indicators));
    }

    private static long room(Search search) {
        return Math.max(
                1,
                Math.min(
                        search.risk().size(),
                        Limits.current().firstOrderTerms()
                                / (search.shape().terms() + search.shape().columns() + 1)));
    }

    /** Returns the share of the scenarios that take part. */
    public static double reach(Search search) {
        return (double) room(search) / search.risk().size();
    }

    /** Returns about the work of one step. */
    public static double stepWork(Search search) {
        Requests.Shape shape = search.shape();
        return room(search)
                * (2.0 * shape.terms() + 6.0 * (shape.columns() + shape.rows()))
                * (shape.hasLazyRows() ? 3 : 1);
    }

    /** The best plan's cost, spread over the elements that its dearest scenario holds. */
    private static double typicalPrice(Search search) {
        CostedPlan best = search.run().best();
        int dearest = Ranking.descending(best.scenarioCosts())[0];
        double cost = best.scenarioCosts()[dearest] + search.costOf(best.plan().firstStage());
        return cost / Math.max(1, best.plan().held(dearest).cardinality());
    }

    /** Returns a copy that goes on from here on its own. */
    public PrimalDual fork(String name) {
        PrimalDual heir =
                new PrimalDual(search, new IterateRequests.Owner(name, owner.typicalPrice()), scenarios, indicators);
        run.layer().ask(scenarios, scenario -> new IterateRequests.Fork(owner, heir.owner));
        System.arraycopy(rules.values(), 0, heir.rules.values(), 0, rules.values().length);
        heir.amounts = amounts.clone();
        heir.weights = weights.clone();
        heir.smoothedCosts = smoothedCosts.clone();
        heir.primalWeight = primalWeight;
        heir.epochs = Math.min(epochs, 20);
        return heir;
    }

    /** Holds an element or an indicator at 0 or 1 from now on. Bounds then hold only among such first stages. */
    public void fix(int element, boolean bought) {
        lower[element] = bought ? 1 : 0;
        upper[element] = lower[element];
        amounts[element] = lower[element];
    }

    /** Steers the method as if an element cost this share more. Bounds and estimates keep to the true cost. */
    public void surcharge(int element, double share) {
        surcharges[element] = share;
    }

    /** Returns whether the problem has {@link org.emax.api.internal.StagedRows} that are not yet in use. */
    public boolean canStage() {
        return indicators > 0 && !isStaged();
    }

    /** Separates those rows too from now on. */
    void stage() {
        amounts = Arrays.copyOf(amounts, elements + indicators);
    }

    private boolean isStaged() {
        return amounts.length > elements;
    }

    int epochs() {
        return epochs;
    }

    /** Returns false if an epoch broke off, for want of memory, and left the blocks half changed. */
    boolean isWhole() {
        return !isMidEpoch;
    }

    public boolean isFixed(int element) {
        return lower[element] == upper[element];
    }

    /** Returns the first stage, not to be changed. */
    public double[] amounts() {
        return isStaged() ? Arrays.copyOf(amounts, elements) : amounts;
    }

    /** Returns the first stage followed by any indicators, not to be changed. */
    public double[] columns() {
        return amounts;
    }

    /** Returns by column what moving it off its better end adds to the latest bound, not to be changed. */
    public double[] reducedCosts() {
        return reducedCosts;
    }

    /** Returns what the present point seems to cost. It is not a bound. */
    public double estimate() {
        return estimate;
    }

    /** Runs an epoch, longer than the last, and returns what its duals prove. */
    public Proof advance() {
        return advance(Math.min(LONGEST_EPOCH, SHORTEST_EPOCH + epochs), epochs > 0);
    }

    /** Runs an epoch of so many steps, and returns what its duals prove. */
    public Proof advance(int steps, boolean separates) {
        isMidEpoch = true;
        int columns = amounts.length;
        double[] start = amounts;
        double[] sums = run.layer()
                .askAndSum(
                        scenarios,
                        2 * columns,
                        scenario -> new IterateRequests.Restart(owner, start, separates, weights[scenario]))
                .sum();
        Epoch epoch = new Epoch(Arrays.copyOfRange(sums, columns, 2 * columns));
        double[] savings = sums;
        boolean isLast = false;
        for (int step = 0; !isLast; step++) {
            isLast = step + 1 == steps || run.deadline().expired();
            Iteration iteration = epoch.step(savings, 1.0 / (step + 2), isLast);
            savings = run.layer()
                    .askAndSum(
                            scenarios,
                            columns,
                            scenario -> new IterateRequests.Iterate(owner, iteration, weights[scenario]))
                    .sum();
        }
        double[] end = amounts;
        List<IterateRequests.Report> reports =
                run.layer().ask(scenarios, scenario -> new IterateRequests.Conclude(owner, end));
        Proof proven = prove(reports);
        balance(epoch, reports);
        reweigh(reports);
        isMidEpoch = false;
        return proven;
    }

    /**
     * Offers the plan in which each scenario follows the present point from a first stage. One that takes no part keeps
     * what it still needs of its best second stage, after the purchases that the others rely on.
     */
    public void offerRounded(BitSet firstStage) {
        if (!search.domain().admits(firstStage)) {
            return;
        }
        List<double[]> held = run.layer().ask(scenarios, scenario -> new IterateRequests.Held(owner, amounts));
        List<Recourse> rounded = run.layer()
                .ask(
                        scenarios,
                        scenario -> new IterateRequests.Round(
                                held.get(Arrays.binarySearch(scenarios, scenario)), firstStage));
        int[] others = Arrays.stream(run.allScenarios())
                .filter(scenario -> Arrays.binarySearch(scenarios, scenario) < 0)
                .toArray();
        BitSet used = search.domain().required();
        rounded.forEach(cover -> used.or(cover.elements()));
        used.and(firstStage);

        BitSet bought = search.traits().allRent() && search.domain().admits(used) ? used : firstStage;
        Plan best = run.best().plan();
        List<Recourse> pruned = run.layer().ask(others, scenario -> new Requests.Prune(bought, best.held(scenario)));
        Recourse[] covers = new Recourse[weights.length];
        IntStream.range(0, scenarios.length).forEach(index -> covers[scenarios[index]] = rounded.get(index));
        IntStream.range(0, others.length).forEach(index -> covers[others[index]] = pruned.get(index));
        search.evaluator().adopt(bought, List.of(covers));
    }

    /** Returns the cost of each column of the first stage, with the rules priced in. */
    private double[] costs() {
        return Arrays.copyOf(rules.pricedIn(search.costs()), amounts.length);
    }

    private Proof prove(List<IterateRequests.Report> reports) {
        List<BendersCut> cuts = new ArrayList<>(Collections.nCopies(weights.length, BendersCut.flat(0)));
        double[] reduced = costs();
        double bound = rules.constant();
        double magnitude = Math.abs(bound);
        for (int index = 0; index < scenarios.length; index++) {
            BendersCut cut = reports.get(index).cut();
            cuts.set(scenarios[index], cut);
            bound += weights[scenarios[index]] * cut.constant();
            magnitude += weights[scenarios[index]] * Math.abs(cut.constant());
            cut.addTo(reduced, -weights[scenarios[index]]);
        }
        for (int column = 0; column < reduced.length; column++) {
            bound += upper[column] == 0 ? 0 : reduced[column] * (reduced[column] > 0 ? lower[column] : 1);
        }
        reducedCosts = reduced;
        bound -= Tolerances.ROUNDING_RESIDUE * magnitude;
        return new Proof(
                bound, isStaged() ? Optional.empty() : Optional.of(new Search.DualPoint(weights.clone(), cuts, bound)));
    }

    /** The method does best when the primal values and the duals travel equally far (Applegate and others, 2021). */
    private void balance(Epoch epoch, List<IterateRequests.Report> reports) {
        double primal = epoch.travel();
        double dual = 0;
        for (int index = 0; index < scenarios.length; index++) {
            primal += weights[scenarios[index]] * reports.get(index).primalTravel();
            dual += weights[scenarios[index]] * reports.get(index).dualTravel();
        }
        if (primal > 0 && dual > 0) {
            double wanted = Math.max(1e-3, Math.min(1e3, Math.sqrt(dual / primal)));
            primalWeight *= Math.pow(wanted / primalWeight, BALANCING);
        }
    }

    private void reweigh(List<IterateRequests.Report> reports) {
        double memory = Math.max(0.5, 1.0 / ++epochs);
        estimate = 0;
        for (int index = 0; index < scenarios.length; index++) {
            int scenario = scenarios[index];
            smoothedCosts[scenario] += memory * (Math.max(0, reports.get(index).estimate()) - smoothedCosts[scenario]);
            estimate += weights[scenario] * reports.get(index).estimate();
        }
        for (int element = 0; element < elements; element++) {
            estimate += amounts[element] > 0 ? amounts[element] * search.costs()[element] : 0;
        }
        double[] target = run.risk().weights(smoothedCosts);
        Arrays.setAll(
                weights, scenario -> weights[scenario] + 2.0 / (epochs + 3) * (target[scenario] - weights[scenario]));
    }

    @Override
    public void close() {
        run.layer().ask(scenarios, scenario -> new IterateRequests.Drop(owner));
    }

    /** The first stage's own steps in one epoch. */
    private final class Epoch {
        private final double[] anchor = amounts;
        private final double[] ruleAnchor = rules.values().clone();
        private final double[] columnSizes;
        private final double[] ruleSteps = new double[ruleAnchor.length];

        Epoch(double[] columnSizes) {
            this.columnSizes = columnSizes;
            for (int index = 0; index < ruleSteps.length; index++) {
                Row rule = rules.rules().get(index);
                double norm = IntStream.range(0, rule.size())
                        .mapToDouble(term -> Math.abs(rule.coefficient(term)))
                        .sum();
                double size = norm > 0 ? owner.typicalPrice() * rule.size() / norm : 0;
                ruleSteps[index] = norm > 0 ? size / norm : 0;
                IntStream.range(0, rule.size())
                        .forEach(term -> columnSizes[rule.column(term)] += Math.abs(rule.coefficient(term)) * size);
            }
        }

        Iteration step(double[] savings, double pull, boolean isLast) {
            double[] costs = costs();
            double[] next = new double[costs.length];
            double[] reflected = new double[costs.length];
            double[] mixed = new double[costs.length];
            for (int element = 0; element < costs.length; element++) {
                double gradient = costs[element] + surcharges[element] * Math.abs(costs[element]) - savings[element];
                double moved = amounts[element] - gradient / (primalWeight * columnSizes[element] + Double.MIN_NORMAL);
                next[element] = moved > lower[element] ? Math.min(moved, upper[element]) : lower[element];
                reflected[element] = 2 * next[element] - amounts[element];
                mixed[element] = reflected[element] + pull * (anchor[element] - reflected[element]);
            }
            amounts = isLast ? next : mixed;
            double[] multipliers = rules.values();
            for (int rule = 0; rule < multipliers.length; rule++) {
                double stepped = rules.stepped(rule, reflected, primalWeight * ruleSteps[rule]);
                double beyond = 2 * stepped - multipliers[rule];
                multipliers[rule] = isLast ? stepped : beyond + pull * (ruleAnchor[rule] - beyond);
            }
            search.spend(Work.pass(30L * costs.length) + 200L * scenarios.length + 20_000);
            return new Iteration(next, reflected, primalWeight, pull, isLast);
        }

        double travel() {
            double sum = 0;
            for (int element = 0; element < anchor.length; element++) {
                sum += (amounts[element] - anchor[element])
                        * (amounts[element] - anchor[element])
                        * columnSizes[element];
            }
            return sum;
        }
    }
}
