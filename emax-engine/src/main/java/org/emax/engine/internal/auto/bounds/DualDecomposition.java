package org.emax.engine.internal.auto.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.emax.api.Amounts;
import org.emax.api.lp.Row;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.StagedOracle;
import org.emax.engine.internal.Limits;
import org.emax.engine.internal.auto.search.RuleMultipliers;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.scenario.BendersCut;
import org.emax.engine.internal.scenario.Effort;
import org.emax.engine.internal.scenario.Requests;
import org.emax.engine.internal.scenario.ScenarioLayer;
import org.emax.engine.internal.scenario.Subproblem;
import org.emax.engine.internal.solve.Run;

/**
 * A Lagrangian bound (Carøe and Schultz, 1999). Each element's first-stage cost is shared among the scenarios as prices
 * whose weighted sum stays within it; the weighted sum of the scenarios' one-stage optima at those prices is then a
 * bound, and one that can pass the linear relaxation. Prices rise where a scenario takes an element that the others
 * leave, and fall where its bound does not need them. The weights drift toward the objective's weights of the smoothed
 * costs. A round takes one cover of each scenario.
 *
 * <p>Where it stalls far below the best plan, it starts again with the problem's {@link StagedOracle} and {@link SetTolls}.
 */
public final class DualDecomposition implements Step {
    private static final int ROUNDS_PER_TURN = 5;
    private static final int ROUNDS_BEFORE_HARD_COVERS = 20;

    /** The first step, as a share of the rent, and the first share of unneeded price taken away; both decay. */
    private static final double STEP = 0.15;

    private static final double TRIM = 0.9;
    private static final double DECAY = 0.6;

    /** Among many scenarios, one with less than this share of the mean weight is solved once in a turn. */
    private static final double LIGHT = 0.3;

    private static final int MANY = 1000;

    /** The first few steps would undo what trimming gains. */
    private static final double LONGEST_STEP = 0.08;

    /** Prices from a dual solution of the relaxation count as this many rounds old, so that steps start short. */
    private static final int AGE_OF_A_DUAL_POINT = 30;

    /** The same for prices by an oracle's interest, which the first and deepest trims would undo. */
    private static final int AGE_OF_A_GUESS = 4;

    /** The most that a round scales an element's prices up by. */
    private static final double MOST_SCALING = 10;

    /** Progress over the last half of the rounds, as a share of the open gap, below which the step ends. */
    private static final double STALL = 0.005;

    /** The same below which most of the gap lies beyond this bound, and a staged one takes over. */
    private static final double TOO_WEAK = 0.3;

    /** Quick second stages alone can leave a narrower gap, and the staged bound gives no cuts for the proof that follows. */
    private static final double WIDE_GAP = 0.04;

    /** The covers' share of the open gap below which many quick rounds gain more than a few hard ones. */
    private static final double COVERS_SHARE = 0.5;

    /** Covers that give away this share of the bound from the start are no reason for the other bounds to wait. */
    private static final double WEAK_COVERS = 0.08;

    /** The work of the round that {@link #proveAtOnce} runs. */
    private static final double QUICK_WORK = 3e8;

    private final Search search;
    private final Run run;
    private final long room;
    private final RuleMultipliers rules;
    private BoundHistory history = new BoundHistory();
    private SetTolls tolls;
    private boolean hasTriedStaging;
    private double[] meanChoice;
    private int[] scenarios = {};
    private double[] weights = {};
    private double[] smoothedCosts = {};
    private double[] factors = {};
    private int age;
    private int effort = Effort.BOUNDED;

    /** How much of the bound the covers gave away in the latest round by not being exact. */
    private double coversGap;

    public DualDecomposition(Search search) {
        this(search, room(search.risk().size(), Math.max(1, search.costs().length)));
    }

    /** Where some scenarios must be left out anyway, quicker rounds gain more than the next heaviest do. */
    private static long room(int scenarios, int elements) {
        return (long) scenarios * elements <= Limits.current().pairs()
                ? scenarios
                : Limits.current().pairs() / 2 / elements;
    }

    /** Where the first full round is far off, proves a bound from one round on the heaviest few scenarios. */
    public static void proveAtOnce(Search search) {
        if (search.traits().hasCoverOracle() && search.coverWork() > 10 * QUICK_WORK && search.free().length > 0) {
            try (DualDecomposition few =
                    new DualDecomposition(search, (long) (search.risk().size() * QUICK_WORK / search.coverWork()))) {
                few.start(Optional.empty());
                few.round();
            }
        }
    }

    private DualDecomposition(Search search, long room) {
        this.room = Math.max(1, room);
        this.search = search;
        this.run = search.run();
        this.rules = new RuleMultipliers(search.domain());
        this.tolls = new SetTolls(search, List.of());
        this.meanChoice = required();
    }

    @Override
    public double entryWork() {
        return ROUNDS_PER_TURN * search.coverWork();
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(history.best());
    }

    /** The staged bound starts afresh, so its first rounds are no fair trial. */
    @Override
    public boolean keepsPace() {
        return !tolls.isEmpty() && history.rounds() < 2 * BoundHistory.FEWEST_ROUNDS;
    }

    @Override
    public Outcome advance() {
        Optional<Search.DualPoint> ahead = search.dualPoint()
                .filter(point -> tolls.isEmpty()
                        && point.bound() > history.best()
                        && (age == 0 || point.bound() - history.best() > 0.2 * (search.bestCost() - point.bound())));
        if (scenarios.length == 0 || ahead.isPresent()) {
            start(ahead);
        }
        int count = search.traits().hasCoverOracle() ? ROUNDS_PER_TURN : 1;
        for (int round = 0; round < count && !run.isDone(); round++) {
            round();
        }
        if (run.isDone()) {
            return Outcome.FINISHED;
        }
        search.guideBy(Arrays.copyOf(meanChoice, search.costs().length));

        if (history.rounds() == ROUNDS_PER_TURN && coversGap > WEAK_COVERS * history.best()) {
            return Outcome.WAITING;
        }

        boolean coversHoldBack =
                coversGap > Math.max(history.progress(), COVERS_SHARE * (search.bestCost() - history.best()));
        if (age >= ROUNDS_BEFORE_HARD_COVERS && coversHoldBack && effort < Effort.HARD) {
            effort = Effort.HARD;
            search.evaluator().tryHarder(effort);
            return Outcome.MORE;
        }

        if (!hasTriedStaging
                && search.hasGapAbove(WIDE_GAP)
                && history.hasStalled(run.sufficientBound(), TOO_WEAK)
                && stage()) {
            return Outcome.MORE;
        }
        boolean isClose = BoundHistory.isClose(history.best(), search.bestCost());
        return history.hasStalled(run.sufficientBound(), STALL)
                        || (isClose && history.rounds() >= BoundHistory.FEWEST_ROUNDS)
                ? Outcome.FINISHED
                : Outcome.MORE;
    }

    /** Starts again with a staged oracle, if there is one. Prices that have settled without it would hold it back. */
    private boolean stage() {
        hasTriedStaging = true;
        tolls = new SetTolls(
                search,
                run.problem()
                        .oracles()
                        .coverOracle()
                        .flatMap(CoverOracle::staged)
                        .map(StagedOracle::sets)
                        .orElse(List.of()));
        if (!tolls.isEmpty()) {
            history = new BoundHistory();
            meanChoice = required();
            start(Optional.empty());
        }
        return !tolls.isEmpty();
    }

    private double[] required() {
        return Amounts.of(search.domain().required()).toArray(tolls.width());
    }

    private double[] costs() {
        return tolls.pricedIn(rules.pricedIn(search.costs()));
    }

    /** Starts from a dual solution if there is one, or else from equal shares. Scenarios beyond the room count as 0. */
    private void start(Optional<Search.DualPoint> point) {
        scenarios = Arrays.stream(search.heaviestFirst()).limit(room).sorted().toArray();
        smoothedCosts = new double[run.risk().size()];
        Arrays.stream(scenarios)
                .forEach(scenario -> smoothedCosts[scenario] = run.best().scenarioCosts()[scenario]);
        weights = point.map(dual -> dual.weights().clone())
                .orElseGet(() -> run.risk().weights(smoothedCosts));
        point.ifPresent(dual -> {
            double[] amounts = search.fractional().orElse(meanChoice);
            System.arraycopy(amounts, 0, meanChoice, 0, amounts.length);
            Arrays.stream(scenarios)
                    .forEach(scenario ->
                            smoothedCosts[scenario] = dual.cuts().get(scenario).valueAt(amounts));
        });
        age = point.isPresent() ? AGE_OF_A_DUAL_POINT : 0;
        // Covers bounded by their LPs could only find that dual solution again.
        effort = point.isPresent() && !search.traits().hasCoverOracle() ? Effort.HARD : effort;
        ScenarioPrices.SharedCosts shared = shared();
        ScenarioLayer.Replies<Boolean> started = run.layer()
                .askAndSum(
                        scenarios,
                        meanChoice.length,
                        scenario -> new ScenarioPrices.Start(
                                shared,
                                weights[scenario],
                                point.map(dual -> dual.cuts().get(scenario)).orElse(null)));
        boolean isGuessed = started.each().contains(true);
        age = isGuessed ? AGE_OF_A_GUESS : age;
        fit(started.sum(), isGuessed ? Double.MAX_VALUE : MOST_SCALING);
    }

    private ScenarioPrices.SharedCosts shared() {
        double total = Math.max(
                Arrays.stream(scenarios)
                        .mapToDouble(scenario -> weights[scenario])
                        .sum(),
                1e-12);
        double[] shares = costs();
        Arrays.setAll(shares, element -> Math.max(0, shares[element]) / total);
        return new ScenarioPrices.SharedCosts(search.domain().required(), tolls.free(), shares);
    }

    /** Prices are scaled to use each element's cost: down where they would pass it, up where some is unused. */
    private void fit(double[] weightedPrices, double most) {
        double[] costs = costs();
        factors = new double[costs.length];
        for (int element : tolls.free()) {
            factors[element] = weightedPrices[element] > 0
                    ? Math.min(most, Math.max(0, costs[element]) / weightedPrices[element])
                    : 1;
        }
    }

    /** Solves the scenarios at their prices, the light ones only now and then, and moves the prices. */
    private void round() {
        boolean all = history.rounds() == 0 || (history.rounds() + 1) % ROUNDS_PER_TURN == 0;
        double light = all ? -1 : lightWeight();
        int elements = meanChoice.length;
        double decay = Math.pow(++age, -DECAY);
        ScenarioPrices.Round round = new ScenarioPrices.Round(
                shared(),
                factors,
                meanChoice.clone(),
                TRIM * decay,
                effort,
                run.scenarioGap(),
                tolls.isEmpty()
                        && (all || !search.traits().hasCoverOracle())
                        && (long) scenarios.length * elements
                                <= Limits.current().pairs() / 4);
        ScenarioLayer.Replies<ScenarioPrices.Reply> replies = run.layer()
                .askAndSum(
                        scenarios,
                        2 * elements,
                        scenario -> new ScenarioPrices.Solve(round, weights[scenario], weights[scenario] > light));
        if (run.deadline().expired()) {
            return;
        }
        prove(replies);
        double[] choice = choice(replies.sum());
        learn(choice, replies.each());
        tolls.step(choice, decay);
        for (int rule = 0; rule < rules.values().length; rule++) {
            rules.values()[rule] = rules.stepped(
                    rule, choice, STEP * decay * ruleScale(rules.rules().get(rule)));
        }
        ScenarioPrices.SharedCosts shared = shared();
        fit(
                run.layer()
                        .askAndSum(
                                scenarios,
                                elements,
                                scenario -> new ScenarioPrices.Move(
                                        shared, meanChoice, Math.min(LONGEST_STEP, STEP * decay), weights[scenario]))
                        .sum(),
                MOST_SCALING);
    }

    /** Returns the weight up to which a round skips scenarios. Where a turn is one round, each must prove a full bound. */
    private double lightWeight() {
        double mean = Arrays.stream(scenarios)
                .mapToDouble(scenario -> weights[scenario])
                .average()
                .orElse(0);
        return mean * (search.traits().hasCoverOracle() && scenarios.length >= MANY ? LIGHT : 1e-7);
    }

    /** A multiplier's steps are such that a rule missed by all of its limit moves the bound by about a plan's cost. */
    private double ruleScale(Row rule) {
        double size = Math.max(1, Math.abs(Double.isFinite(rule.upper()) ? rule.upper() : rule.lower()));
        return search.bestCost() / (size * size);
    }

    /** The bound rests on the prices that the scenarios really used: whatever passes an element's cost is taken off. */
    private void prove(ScenarioLayer.Replies<ScenarioPrices.Reply> replies) {
        double[] costs = costs();
        double bound = rules.constant() + Subproblem.priceOf(search.domain().required(), costs);
        for (int element : tolls.free()) {
            bound += tolls.most(element) * Math.min(0, costs[element] - replies.sum()[element]);
        }
        coversGap = 0;
        for (int index = 0; index < scenarios.length; index++) {
            ScenarioPrices.Reply reply = replies.each().get(index);
            bound += weights[scenarios[index]] * reply.lowerBound();
            coversGap += weights[scenarios[index]] * (reply.cost() - reply.lowerBound());
        }
        List<BendersCut> cuts =
                replies.each().stream().map(ScenarioPrices.Reply::cut).toList();
        search.addCuts(scenarios, cuts);
        if (run.certificateMaker().isPresent() && cuts.stream().anyMatch(cut -> cut.constant() > 0)) {
            run.certificateMaker().get().offer(bound, weights, scenarios, cuts);
        }
        history.record(bound);
        run.raiseBound(bound);
    }

    /** Returns how much of each purchase the covers suggest making: the share of its prices that they pay. */
    private double[] choice(double[] sums) {
        double[] choice = required();
        for (int element : tolls.free()) {
            choice[element] = sums[element] > 0 ? sums[choice.length + element] / sums[element] : 0;
        }
        return choice;
    }

    private void learn(double[] choice, List<ScenarioPrices.Reply> replies) {
        double memory = 3.0 / (age + 2);
        for (int element : tolls.free()) {
            meanChoice[element] += memory * (choice[element] - meanChoice[element]);
        }
        for (int index = 0; index < scenarios.length; index++) {
            ScenarioPrices.Reply reply = replies.get(index);
            if (reply.isSolved()) {
                double cost = reply.lowerBound() - reply.worthOfMeanChoice();
                smoothedCosts[scenarios[index]] += Math.max(memory, 0.2) * (cost - smoothedCosts[scenarios[index]]);
            }
        }
        double[] target = run.risk().weights(smoothedCosts);
        Arrays.setAll(
                weights, scenario -> weights[scenario] + 3.5 / (age + 4) * (target[scenario] - weights[scenario]));
    }

    @Override
    public void close() {
        run.layer().ask(scenarios, scenario -> new Requests.Forget(ScenarioPrices.OWNER));
    }
}
