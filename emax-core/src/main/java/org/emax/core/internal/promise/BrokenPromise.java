package org.emax.core.internal.promise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emax.api.Budget;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.Element;
import org.emax.api.InfeasibleException;
import org.emax.api.NoPlanException;
import org.emax.api.Objective;
import org.emax.api.Promise;
import org.emax.api.Range;
import org.emax.api.Result;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.internal.PeriodChances;
import org.emax.engine.internal.view.Promised;

/**
 * Says why no plan keeps a promise, and what would do. Each of three short solves frees one limit and minimises it: the
 * exceptions, the budget, the share. Every figure is that of a plan found, so it would do even if it is not the least.
 */
public final class BrokenPromise {
    private static final Duration MOST_TIME = Duration.ofSeconds(60);
    private static final int MOST_NAMED = 8;

    /** Stands for the infinite mass of a certain scenario. */
    private static final double HEAVIEST = 30;

    private final CoveringProblem problem;
    private final Promised promised;
    private final Promise promise;
    private final SolveOptions options;
    private final Deadline deadline;
    private final BiFunction<CoveringProblem, SolveOptions, Result> solver;

    private BrokenPromise(
            CoveringProblem asked, SolveOptions given, BiFunction<CoveringProblem, SolveOptions, Result> solver) {
        this.problem = Promised.under(asked, given.objective());
        this.promised = (Promised) problem.underlying();
        this.promise = problem.promise().orElseThrow();
        this.solver = solver;
        this.deadline = Deadline.after(given.timeLimit().compareTo(MOST_TIME) < 0 ? given.timeLimit() : MOST_TIME);
        this.options = SolveOptions.defaults()
                .withObjective(Objective.robust())
                .withFixed(given.fixedAmounts())
                .withForbidden(given.forbidden())
                .withThreads(given.threads())
                .withSeed(given.seed())
                .withCancellation(given.cancellation());
    }

    /**
     * Returns the failure to report for a problem that has no plan.
     *
     * @param options those of the solve, with the time that it has left
     * @throws InfeasibleException if there is no plan without the promise either
     */
    public static InfeasibleException explain(
            InfeasibleException failure,
            CoveringProblem problem,
            SolveOptions options,
            BiFunction<CoveringProblem, SolveOptions, Result> solver) {
        return problem.underlying() instanceof Promised
                ? new InfeasibleException(new BrokenPromise(problem, options, solver).message())
                : failure;
    }

    private String message() {
        List<String> remedies = new ArrayList<>();
        leastBudget().ifPresent(remedies::add);
        greatestShare().ifPresent(remedies::add);
        Optional<Result> fewest = fewestExceptions();
        fewest.flatMap(this::longestPeriod).ifPresent(remedies::add);
        return (hasChoice() ? "no plan keeps" : "this plan breaks") + " the promise that " + promise
                + fewest.map(this::shortScenarios).orElse("")
                + (remedies.isEmpty() ? "" : ". It could be kept with " + String.join(", or with ", remedies));
    }

    /** Returns the options with a share of the time that is left. */
    private SolveOptions inTime(double share) {
        return options.withTimeLimit(
                Duration.ofMillis((long) (1000 * share * Math.max(0, deadline.remainingSeconds()))));
    }

    private boolean hasChoice() {
        Set<String> settled = new HashSet<>(options.fixed());
        settled.addAll(options.forbidden());
        problem.owned().stream()
                .forEach(element -> settled.add(problem.elements().get(element).id()));
        return problem.elements().stream()
                .anyMatch(element -> !element.isHidden()
                        && element.cost() < Element.NOT_FOR_SALE
                        && !settled.contains(element.id()));
    }

    private Optional<Result> fewestExceptions() {
        List<Element> elements = forNothing();
        Optional<PeriodChances> chances = promised.chances();
        int count = promised.scenarios().size();
        for (int scenario = 0; scenario < count; scenario++) {
            // A scenario that never occurs breaks a promise without exceptions all the same, so none is waived for
            // nothing.
            double weight =
                    chances.isEmpty() ? 1 : Math.min(HEAVIEST, chances.get().mass(scenario)) * count + 1e-4;
            int waiver = promised.waiver(scenario);
            elements.set(
                    waiver,
                    elements.get(waiver)
                            .inAmounts(Range.YES_OR_NO)
                            .rentedIn(Range.whole(0, 0))
                            .withCost(weight));
        }
        try {
            return Optional.of(solver.apply(
                    new Leeway(
                            problem,
                            elements,
                            problem.budgets().stream()
                                    .filter(budget -> !isAllowance(budget))
                                    .toList()),
                    inTime(1)));
        } catch (NoPlanException tooLate) {
            return Optional.empty();
        }
    }

    private List<Integer> fallingShort(Result result) {
        return IntStream.range(0, result.scenarios().size())
                .filter(scenario -> promise.isMissedBy(
                        result.scenarios().get(scenario).shareServed().orElseThrow()))
                .boxed()
                .toList();
    }

    private String shortScenarios(Result fewest) {
        List<Scenario> missed = fallingShort(fewest).stream()
                .sorted(Comparator.comparingDouble(scenario ->
                        fewest.scenarios().get(scenario).shareServed().orElseThrow()))
                .map(problem.scenarios()::get)
                .toList();
        return missed.isEmpty()
                ? ""
                : ": "
                        + (!hasChoice()
                                ? "it falls short in "
                                : fewest.status() == Status.TIME_LIMIT
                                        ? "the best plan found in the time falls short in "
                                        : "even the plan that falls short least often does so in ")
                        + (missed.size() == 1 ? "scenario " : missed.size() + " scenarios, ")
                        + missed.stream()
                                .limit(MOST_NAMED)
                                .map(scenario -> "'" + scenario.label() + "'")
                                .collect(Collectors.joining(", "))
                        + (missed.size() > MOST_NAMED ? " and " + (missed.size() - MOST_NAMED) + " more" : "");
    }

    private Optional<String> longestPeriod(Result fewest) {
        return promised.chances()
                .map(chances -> 1
                        / chances.chance(IntStream.range(0, promised.scenarios().size())
                                .filter(scenario -> fewest.plan().bought().get(promised.waiver(scenario)) > 0)
                                .mapToDouble(chances::mass)
                                .sum()))
                .filter(period -> period >= 1.01 && Double.isFinite(period))
                .map(period -> "a return period of " + rounded(period * (1 + 1e-10), 3, RoundingMode.FLOOR));
    }

    private Optional<String> leastBudget() {
        List<Budget> others =
                problem.budgets().stream().filter(budget -> !isMoney(budget)).toList();
        return others.size() == problem.budgets().size() || !hasChoice()
                ? Optional.empty()
                : attempt(problem.elements(), others)
                        .map(plan ->
                                "a budget of " + rounded(plan.firstStageCost() * (1 - 1e-10), 4, RoundingMode.CEILING));
    }

    private Optional<String> greatestShare() {
        List<Element> elements = forNothing();
        int concession = promised.concession();
        elements.set(
                concession,
                elements.get(concession)
                        .inAmounts(Range.continuous(0, promise.share()))
                        .rentedIn(Range.whole(0, 0))
                        .withCost(1));
        return attempt(elements, problem.budgets())
                .map(plan -> promise.share() - plan.plan().bought().get(concession) + 1e-9)
                .filter(share -> share >= 0.01)
                .map(share -> "a share of " + rounded(share, 3, RoundingMode.FLOOR));
    }

    private Optional<Result> attempt(List<Element> elements, List<Budget> budgets) {
        try {
            return Optional.of(solver.apply(new Leeway(problem, elements, budgets), inTime(0.4)));
        } catch (InfeasibleException | NoPlanException noRemedy) {
            return Optional.empty();
        }
    }

    private List<Element> forNothing() {
        return problem.elements().stream()
                .map(element -> element.cost() < Element.NOT_FOR_SALE ? element.withCost(0) : element)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean isAllowance(Budget budget) {
        return IntStream.range(promised.waiver(0), promised.concession()).anyMatch(waiver -> budget.usage(waiver) > 0);
    }

    private boolean isMoney(Budget budget) {
        return IntStream.range(0, budget.size()).allMatch(element -> {
            double cost = problem.elements().get(element).cost();
            return cost == Element.NOT_FOR_SALE || cost == budget.usage(element);
        });
    }

    private static String rounded(double value, int digits, RoundingMode direction) {
        return new BigDecimal(value, new MathContext(digits, direction))
                .stripTrailingZeros()
                .toPlainString();
    }
}
