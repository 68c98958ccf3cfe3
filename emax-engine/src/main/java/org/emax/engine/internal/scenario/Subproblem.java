package org.emax.engine.internal.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.api.BackendException;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.Element;
import org.emax.api.InvalidInputException;
import org.emax.api.PluginException;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.internal.Formulation;
import org.emax.api.internal.PackedValues;
import org.emax.api.lp.Basis;
import org.emax.api.lp.Row;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Cut;
import org.emax.api.search.RecourseOracle;
import org.emax.api.search.StagedOracle;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.view.GeneralForm;
import org.emax.engine.internal.view.ProblemView;
import org.jspecify.annotations.Nullable;

/**
 * One scenario where it lives: its prices, its losses, its rows and its solver model. This is the one place that
 * chooses between a problem's oracle and its rows. One thread uses it at a time.
 */
public sealed class Subproblem permits BorrowedScenario, StatelessScenario {
    /** What the oracle may spend before the rows are asked for a proof. */
    private static final int ORACLE_EFFORT_FOR_PROOF = 5000;

    /** What cannot be had is priced at this many times a whole plan: a relaxation that is feasible at any first stage. */
    private static final double PENALTY = 100;

    /** A scenario counts as at most this many times rarer than a certain one, so that no price overflows. */
    private static final double RAREST = 1e30;

    private final Partition partition;
    private final CoveringProblem problem;
    private final int index;
    private final Scenario scenario;
    private final BitSet lost;
    private final Map<Object, Object> memories = new HashMap<>(0);
    private @Nullable ScenarioRows rows;
    private @Nullable ScenarioLp lp;
    private @Nullable Basis basis;
    private @Nullable RecourseOracle recourseOracle;
    private boolean isLpShared;
    private List<Row> knownCuts = List.of();
    private boolean reliedOnRows;
    private double floor = Double.NaN;
    private double leastCost = Double.NaN;
    private long work;

    Subproblem(Partition partition, int index) {
        this.partition = partition;
        this.problem = partition.problem();
        this.index = index;
        this.scenario = problem.scenarios().get(index);
        this.lost = scenario.lost();
    }

    /** Returns the number of elements. */
    public int elements() {
        return problem.elements().size();
    }

    int scenarioCount() {
        return problem.scenarios().size();
    }

    public Deadline deadline() {
        return partition.deadline();
    }

    /** Returns whether an element counts as not held here. */
    public boolean loses(int element) {
        return lost.get(element);
    }

    /** Returns a new array of prices in which a first stage is free, and what is lost cannot be had. */
    public double[] pricesAfter(BitSet firstStage) {
        double[] prices = partition.prices(scenario);
        firstStage.stream().forEach(element -> prices[element] = 0);
        lost.stream().forEach(element -> prices[element] = Element.NOT_FOR_SALE);
        spend(Work.pass(2L * prices.length));
        return prices;
    }

    /** Returns a first stage together with all that can be rented here. */
    BitSet obtainableAfter(BitSet firstStage) {
        return scenario.hasRecourse() ? obtainable(pricesAfter(firstStage)) : firstStage;
    }

    /** Returns a second stage for a first stage. */
    public Recourse complete(Amounts bought, int effort, double gap) {
        if (!isCovering()) {
            return deadline().expired()
                    ? Recourse.UNKNOWN
                    : new FixedFirstStage(this, bought.toArray(elements())).complete(effort, gap);
        }
        BitSet firstStage = bought.support();
        if (!scenario.hasRecourse() && hasServiceCost()) {
            double cost = serviceCost(firstStage);
            return cost < Double.POSITIVE_INFINITY
                    ? Recourse.of(new BitSet(), Recourse.EMPTY, cost).atLeast(cost)
                    : Recourse.IMPOSSIBLE;
        }
        if (effort == Effort.PLAIN && !firstStage.isEmpty() && hasServiceCost() && serviceCost(firstStage) == 0) {
            return Recourse.of(new BitSet(), Recourse.EMPTY, 0).atLeast(0);
        }
        return cover(pricesAfter(firstStage), effort, gap);
    }

    /**
     * Solves the scenario as an ordinary one-stage problem.
     *
     * @param prices by element: infinite for what is lost or cannot be had
     * @param effort an {@link Effort}
     * @param gap the relative gap at which more effort is wasted
     */
    public Recourse cover(double[] prices, int effort, double gap) {
        if (deadline().expired()) {
            return Recourse.UNKNOWN;
        }
        BitSet obtainable = obtainable(prices);
        if (obtainable.cardinality() < prices.length
                && hasServiceCost()
                && serviceCost(obtainable) == Double.POSITIVE_INFINITY) {
            return Recourse.IMPOSSIBLE;
        }
        Recourse found = coverByOracle(prices, Math.min(effort, ORACLE_EFFORT_FOR_PROOF));
        if (!found.exists() || (effort == Effort.EXACT && !found.isWithin(gap))) {
            found = new RowCover(this, prices, found).solve(effort, gap);
        }
        found = found.atLeast(leastCost());
        if (found.lowerBound() > found.cost()
                && !Tolerances.admits(
                        found.cost(), found.lowerBound(), priceOf(obtainable, prices) + sizeOfService(found))) {
            throw mistake("a bound of " + found.lowerBound() + " stands above a cover that costs " + found.cost()
                    + ", so the cover oracle, the rows or the solver is wrong");
        }
        return found;
    }

    /**
     * Returns a second stage that follows a fractional one, without a solver where the problem has a service cost.
     *
     * @param held how much of each element the fractional one holds
     */
    public Recourse round(BitSet firstStage, double[] held) {
        if (!hasServiceCost() || !scenario.hasRecourse() || deadline().expired()) {
            return complete(Amounts.of(firstStage), Effort.QUICK, 0);
        }
        return ReverseDelete.following(this, pricesAfter(firstStage), held);
    }

    /** Returns the cover oracle's {@linkplain org.emax.api.search.CoverOracle#interest guess} at what the scenario takes. */
    public Optional<double[]> interest() {
        Optional<double[]> interest =
                partition.coverOracles().apply(any -> any.flatMap(oracle -> oracle.interest(index)));
        if (interest.isPresent()
                && (interest.get().length != elements()
                        || !Arrays.stream(interest.get()).allMatch(one -> one > 0 && one < Double.POSITIVE_INFINITY))) {
            throw mistake("the cover oracle's interest must be a finite number above 0 for each element");
        }
        interest.ifPresent(any -> spend(Work.pass(20L * elements())));
        return interest;
    }

    /** Returns the {@link StagedOracle}'s bound, unless the deadline has expired. */
    public Optional<StagedOracle.Bound> stagedBound(double[] prices, double[] rents) {
        spend(Work.oracle(prices.length));
        Optional<StagedOracle.Bound> found = partition
                .coverOracles()
                .apply(any -> any.flatMap(CoverOracle::staged)
                        .filter(oracle -> !deadline().expired())
                        .map(oracle -> oracle.bound(index, prices, rents)));
        if (found.filter(bound -> !Double.isFinite(bound.lowerBound())
                        || bound.uses().length != prices.length
                        || bound.loads().length % prices.length != 0)
                .isPresent()) {
            throw mistake("the staged oracle must give a finite bound, and a use for each of its " + prices.length
                    + " prices");
        }
        return found;
    }

    /** Returns the oracle's cover, or an unknown one if there is no oracle. */
    Recourse coverByOracle(double[] prices, int effort) {
        return partition
                .coverOracles()
                .apply(any -> any.map(oracle -> {
                            Cover cover = effort > Effort.BOUNDED
                                    ? oracle.coverHarder(index, prices, effort, deadline())
                                    : oracle.cover(index, prices, effort == Effort.BOUNDED);
                            // An oracle stops early once it has closed its gap, so the effort allowed is seldom spent.
                            spend(Work.oracle(prices.length) * (long) Math.sqrt(Math.max(1, effort)));
                            Recourse claimed = new Recourse(
                                    cover.elements(),
                                    PackedValues.NONE,
                                    cover.cost(),
                                    cover.lowerBound(),
                                    cover.loads());
                            return hasServiceCost() ? claimed : withValues(claimed, prices);
                        })
                        .orElse(Recourse.UNKNOWN));
    }

    /** An oracle names the elements alone; the rows give the helpers' values that go with them. */
    private Recourse withValues(Recourse cover, double[] prices) {
        Recourse served = serve(cover.elements(), Effort.QUICK, 0);
        double cost = priceOf(cover.elements(), prices) + served.cost();
        return new Recourse(cover.elements(), served.packed(), cost, cover.lowerBound(), cover.loads());
    }

    /** Returns the cheapest service that was found for exactly these elements. */
    public Recourse serve(BitSet held, int effort, double gap) {
        if (hasServiceCost()) {
            double cost = serviceCost(held);
            return Recourse.of(held, Recourse.EMPTY, cost).atLeast(cost);
        }
        if (deadline().expired()) {
            return Recourse.UNKNOWN;
        }
        double[] prices = new double[elements()];
        Arrays.setAll(prices, element -> held.get(element) && !lost.get(element) ? 0 : Element.NOT_FOR_SALE);
        return new RowCover(this, prices, Recourse.UNKNOWN).solve(effort, gap);
    }

    /**
     * Returns a cut that is as high as it can be made at a fractional first stage.
     *
     * @param planSize about what a whole plan and this scenario cost
     * @param weight the most that the scenario can weigh, as a rare one matters only at far higher rents
     * @param accuracy the share of the scenario's cost that is worth another round of separation
     */
    public BendersCut cut(double[] amounts, double planSize, double weight, double accuracy) {
        if (deadline().expired()) {
            return BendersCut.NONE;
        }
        double[] prices = pricesAfter(new BitSet());
        cap(prices, PENALTY * planSize, weight);
        double[] working = lost.isEmpty() ? amounts : amounts.clone();
        lost.stream().forEach(element -> working[element] = 0);
        return partition
                .cutOracles()
                .apply(any -> any.map(oracle -> oracle.cut(index, prices, working)))
                .map(this::fromOracle)
                .orElseGet(() ->
                        lp().cut(prices, working, accuracy, scenario.hasRecourse() && leastCost() >= 0 ? 0 : floor()));
    }

    /** Lowers the rents that no good plan pays, and prices what cannot be had at a penalty, or else as the dearest rent. */
    private static void cap(double[] prices, double penalty, double weight) {
        double most = weight > 0 ? Math.min(penalty / Math.min(1, weight), RAREST * penalty) : penalty;
        double dearest = penalty;
        for (double price : prices) {
            dearest = price > dearest && price < Element.NOT_FOR_SALE ? Math.min(price, most) : dearest;
        }
        for (int element = 0; element < prices.length; element++) {
            prices[element] = prices[element] < dearest ? prices[element] : dearest;
        }
    }

    /** Returns a bound on the service cost with everything held. Without rents, only this limits what an element saves. */
    double floor() {
        if (Double.isNaN(floor)) {
            BitSet everything = new BitSet();
            everything.set(0, elements());
            floor = hasServiceCost() ? serviceCost(everything) : Math.max(leastCost(), lp().leastService());
        }
        return floor;
    }

    /** Returns a cost that the scenario is never below, which takes no solver. */
    double leastCost() {
        if (Double.isNaN(leastCost)) {
            leastCost = partition.isByRows() ? writtenRows().formulation().leastCost() : 0;
        }
        return leastCost;
    }

    /** Returns false for a scenario of a {@link GeneralForm}. */
    boolean isCovering() {
        return partition.isCovering();
    }

    boolean isPlainCovering() {
        return isCovering() && leastCost() >= 0;
    }

    /** Returns what the problem's own solver of second stages finds after these amounts, if it has one. */
    Optional<RecourseOracle.Solution> askRecourseOracle(double[] amounts, double gap, boolean wantsValues) {
        recourseOracle = recourseOracle != null
                ? recourseOracle
                : problem.oracles().recourseOracle(index).orElse(null);
        Optional<RecourseOracle.Solution> found = Optional.ofNullable(recourseOracle)
                .flatMap(oracle -> oracle.solve(new RecourseOracle.Query(amounts, Recourse.EMPTY, gap, wantsValues)));
        found.ifPresent(solution -> spend(solution.work() + Work.check(elements())));
        return found;
    }

    private BendersCut fromOracle(Cut cut) {
        spend(Work.oracle(elements()));
        if (cut.savings().length != elements() || !(cut.constant() < Double.POSITIVE_INFINITY)) {
            throw mistake("the cut oracle gave the constant " + cut.constant() + " and " + cut.savings().length
                    + " savings for " + elements() + " elements");
        }
        double[] savings = lost.isEmpty() ? cut.savings() : cut.savings().clone();
        lost.stream().forEach(element -> savings[element] = 0);
        return BendersCut.covering(cut.constant(), savings, Math.min(0, leastCost()));
    }

    /** Returns whether a service cost can be had without a solver. */
    public boolean hasServiceCost() {
        return !partition.isByRows()
                || (isCovering() && rows().formulation().helpers().isEmpty());
    }

    /** Returns the service cost of what works of these elements, where {@link #hasServiceCost}. */
    public double serviceCost(BitSet held) {
        if (partition.isByRows()) {
            return serviceCost(Amounts.of(held), Recourse.EMPTY);
        }
        BitSet working = held;
        if (held.intersects(lost)) {
            working = (BitSet) held.clone();
            working.andNot(lost);
        }
        spend(Work.check(elements()));
        return problem.serviceCost(index, working);
    }

    /** Returns the service cost by the problem's own word, or else by the rows' arithmetic at these values. */
    public double serviceCost(Amounts held, double[] values) {
        if (!partition.isByRows()) {
            return serviceCost(held.support());
        }
        spend(Work.pass(rows().terms()) + Work.check(elements()));
        return rows().formulation().serviceCost(held, values);
    }

    boolean hasCutOracle() {
        return partition.cutOracles().apply(Optional::isPresent);
    }

    /** Returns whether a bound may rest on the rows. */
    boolean reliedOnRows() {
        return reliedOnRows;
    }

    @Override
    public String toString() {
        return scenario.toString();
    }

    /** Returns the rent of one element. */
    double price(int element) {
        return scenario.price(problem.elements(), element);
    }

    boolean isRowProblem() {
        return partition.isByRows();
    }

    static BitSet obtainable(double[] prices) {
        BitSet obtainable = new BitSet(prices.length);
        obtainable.set(0, prices.length);
        for (int element = 0; element < prices.length; element++) {
            if (prices[element] == Element.NOT_FOR_SALE) {
                obtainable.clear(element);
            }
        }
        return obtainable;
    }

    /** Returns what some elements cost together. */
    public static double priceOf(BitSet elements, double[] prices) {
        double sum = 0;
        for (int element = elements.nextSetBit(0); element >= 0; element = elements.nextSetBit(element + 1)) {
            sum += prices[element];
        }
        return sum;
    }

    /** Returns the rows, which are written on first use. */
    public ScenarioRows rows() {
        reliedOnRows = true;
        return writtenRows();
    }

    /** The same for a look on which no bound will rest. */
    ScenarioRows writtenRows() {
        if (rows == null) {
            rows = writeRows();
            spend(Work.writing(rows.terms()));
        }
        return rows;
    }

    /**
     * Returns the rows for a {@linkplain Request.FineGrained fine-grained} step to keep. A separator may remember what
     * it has found, so the step gets its own, as it must where the scenario lives in another process.
     */
    public ScenarioRows unsharedRows() {
        return rows().formulation().hasLazyRows() ? writeRows() : rows();
    }

    final ScenarioRows writeRows() {
        return new ScenarioRows(Formulation.of(problem, index, false));
    }

    /** Returns the separated rows that mattered last, with which any new model of this scenario starts. */
    public List<Row> knownCuts() {
        return lp == null ? knownCuts : lp.activeCuts();
    }

    /** Replaces the {@link #knownCuts}. */
    public void rememberCuts(List<Row> cuts) {
        knownCuts = cuts;
    }

    ScenarioLp lp() {
        if (lp == null) {
            lp = isCovering() ? null : partition.sharedLp(this, index);
            isLpShared = lp != null;
            lp = lp != null ? lp : new ScenarioLp(this, partition.backend(), knownCuts);
            if (basis != null) {
                lp.startFrom(basis);
            }
        }
        return lp;
    }

    /**
     * Returns what a step keeps with this scenario between requests. It can be lost with the process that holds it, so
     * no bound may rest on its being what the step left.
     */
    public <T> T memory(Object owner, Class<T> type, Supplier<T> fresh) {
        return type.cast(memories.computeIfAbsent(owner, any -> fresh.get()));
    }

    /** Drops what a step kept. */
    public void forget(Object owner) {
        memories.remove(owner);
    }

    /** Counts {@link Work}. */
    public void spend(long amount) {
        work += amount;
    }

    /** Returns the error for something that the problem said of this scenario, and that cannot be true. */
    public PluginException mistake(String what) {
        return new PluginException("the audit refused problem '" + problem.kind() + "': in " + scenario + ", " + what);
    }

    InvalidInputException unbounded(int helper) {
        List<String> names = problem.underlying() instanceof RowProblem own
                ? own.variableNames(ProblemView.underlyingScenario(problem, index))
                : List.of();
        return new InvalidInputException(
                "the model is unbounded: the second stage of " + scenario + " can cost less than any amount, through "
                        + (helper < names.size()
                                ? "the column '" + names.get(helper) + "'"
                                : "its variable number " + (helper + 1))
                        + "; bound that column");
    }

    BackendException solverFailure() {
        return new BackendException("backend '" + partition.backend().name() + "' failed on " + scenario
                + rows().scaleAdvice() + "; try another backend");
    }

    /** Frees what there is no room to keep, and returns the work done since the last call. */
    long rest() {
        if (lp != null && isLpShared) {
            basis = lp.basis().orElse(basis);
            lp = null;
        }
        if (lp != null && !partition.hasRoomForLp(index, lp.size())) {
            closeLp();
        }
        if (lp == null && rows != null && !partition.hasRoomForRows(index, rows.terms())) {
            rows = null;
        }
        long done = work;
        work = 0;
        return done;
    }

    void closeLp() {
        if (lp != null) {
            knownCuts = lp.activeCuts();
            if (isLpShared) {
                partition.dropSharedLp(index);
            } else {
                basis = isCovering() ? null : lp.basis().orElse(null);
                lp.close();
            }
            lp = null;
        }
    }

    /** Returns the size of the terms of the helpers in use, which may cancel to a cost that is all rounding. */
    private double sizeOfService(Recourse found) {
        double[] values = found.values();
        return IntStream.range(0, values.length)
                .filter(helper -> values[helper] != 0)
                .mapToDouble(helper ->
                        Math.abs(rows().formulation().helpers().get(helper).cost())
                                * Math.max(1, Math.abs(values[helper])))
                .sum();
    }
}
