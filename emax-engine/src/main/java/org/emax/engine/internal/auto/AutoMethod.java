package org.emax.engine.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emax.api.Amounts;
import org.emax.api.lp.LpBackend;
import org.emax.engine.internal.auto.bounds.DualDecomposition;
import org.emax.engine.internal.auto.general.GeneralSolver;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.extensive.ExtensiveRelaxation;
import org.emax.engine.internal.scenario.Recourse;
import org.emax.engine.internal.scenario.Requests;
import org.emax.engine.internal.solve.CostedPlan;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.SolveMethod;
import org.emax.engine.internal.view.CutMemory;

/**
 * The best plan and bound in the time given. A problem gets the {@link Steps} that its traits allow; an oracle only
 * makes a step faster. The {@link Scheduler} shares the work among them, until the gap is met, the time is up, or no
 * bound has more to give.
 */
public final class AutoMethod implements SolveMethod {
    /** So many of the heaviest scenarios are cross-examined before a bound stands as the answer. */
    private static final int EXAMINED = 32;

    /** So many of those may take an LP for it. */
    private static final int EXAMINED_WITH_SOLVER = 6;

    private final Optional<CutMemory> memory;
    private final Supplier<Optional<LpBackend>> searchBackend;

    /**
     * Creates the method.
     *
     * @param memory the cuts of earlier solves, if any are kept
     * @param searchBackend gives the backend for whole extensive forms, if that is not the run's
     */
    public AutoMethod(Optional<CutMemory> memory, Supplier<Optional<LpBackend>> searchBackend) {
        this.searchBackend = searchBackend;
        this.memory = memory;
    }

    @Override
    public SolveMethod forSample() {
        return new AutoMethod(Optional.empty(), searchBackend);
    }

    @Override
    public void solve(Run run) {
        Steps.requireKnown(run.options().skippedSteps());
        run.raiseBound(leastCost(run));
        // A gap of 1 asks for any plan, also where costs below 0 leave a wider one.
        if (run.isDone() || run.options().gap() >= 1) {
            return;
        }
        CostedPlan first = run.best();
        Search search = new Search(run);
        Ledger ledger = new Ledger(search);
        memory.ifPresent(cuts -> search.pool().addAll(cuts.recall()));
        if (run.traits().hasCoverOracle() && run.traits().isPlainCovering()) {
            ledger.turn(Steps.DUAL_DECOMPOSITION.id(), () -> DualDecomposition.proveAtOnce(search));
        }
        if (search.evaluator().isQuick() || run.traits().hasLinearRecourse()) {
            ledger.turn(Steps.PLAIN_PLANS.id(), search.evaluator()::start);
        }
        try (OwnSteps own = new OwnSteps(search, ledger);
                Scheduler scheduler = new Scheduler(() -> Standing.of(search), ledger::advance)) {
            own.searchForPlans();
            ledger.turn(Steps.PLAIN_PLANS.id(), search.evaluator()::reassignIncumbent);
            own.relax();
            if (!run.isDone()) {
                scheduler.add(Steps.of(search, new GeneralSolver(search, searchBackend)));
            }
            while (!run.isDone() && scheduler.hasBounds()) {
                own.searchForPlansAfter(scheduler.advance());
            }
        }
        if (!run.isDone() && run.lowerBound() == Double.NEGATIVE_INFINITY) {
            ExtensiveRelaxation.requireBounded(run, search.firstScale());
        }
        memory.ifPresent(cuts -> cuts.keep(
                Arrays.stream(run.allScenarios()).mapToObj(search.pool()::of).toList()));
        if (run.traits().isCovering()) {
            run.enter("tidying");
            tidy(run);
            // The first plan owes nothing to the rows, so it can show a fault that all the later ones share.
            Stream.of(first, run.best()).distinct().forEach(audited -> crossExamine(search, audited));
        }
    }

    /** Returns what a plan costs with each element at the cheaper end of its range, and each scenario at its floor. */
    private static double leastCost(Run run) {
        double[] floors = run.pool().floors();
        double least =
                Arrays.stream(floors).allMatch(Double::isFinite) ? run.risk().value(floors) : Double.NEGATIVE_INFINITY;
        for (int element = 0; element < run.problem().elements().size(); element++) {
            double cost = run.problem().firstStageCost(element);
            double amount = cost > 0
                    ? run.domain().range(element).lower()
                    : run.domain().range(element).upper();
            least += cost == 0 || amount == 0 ? 0 : cost * amount;
        }
        return least;
    }

    /** Where every scenario rents an element and buying it is no dearer, a person would rather be told to buy it. */
    private static void tidy(Run run) {
        CostedPlan best = run.best();
        BitSet everywhere = run.domain().allowed();
        List<Recourse> secondStages = best.recourses();
        secondStages.forEach(recourse -> everywhere.and(recourse.elements()));
        if (everywhere.isEmpty()) {
            return;
        }
        everywhere.or(best.plan().firstStage());
        if (run.domain().admits(everywhere)) {
            run.prefer(Recourse.plan(Amounts.of(everywhere), secondStages));
        }
    }

    /** A bound that is too high can end a search before any plan contradicts it, so an audited plan is made to try. */
    private static void crossExamine(Search search, CostedPlan audited) {
        BitSet firstStage = audited.plan().firstStage();
        double[] bounds = search.pool().leastValues(search.amounts(firstStage));
        for (int scenario = 0; scenario < bounds.length; scenario++) {
            search.requireBelow(scenario, bounds[scenario], audited.scenarioCosts()[scenario]);
        }
        int[] heaviest = Arrays.stream(search.heaviestFirst())
                .limit(search.run().deadline().expired() ? 0 : EXAMINED)
                .toArray();
        Set<Integer> withSolver =
                Arrays.stream(heaviest).limit(EXAMINED_WITH_SOLVER).boxed().collect(Collectors.toSet());
        search.run()
                .layer()
                .ask(
                        heaviest,
                        scenario -> new Requests.CrossExamine(
                                firstStage,
                                audited.plan().secondStage(scenario),
                                audited.scenarioCosts()[scenario],
                                search.planSize(scenario),
                                withSolver.contains(scenario)));
    }
}
