package org.emax.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.InfeasibleException;
import org.emax.api.InvalidInputException;
import org.emax.api.NoPlanException;
import org.emax.api.Objective;
import org.emax.api.Promise;
import org.emax.api.Result;
import org.emax.api.RiskMeasure;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Start;
import org.emax.api.internal.PeriodChances;
import org.emax.api.internal.ShareServed;
import org.emax.engine.internal.view.ProblemView;
import org.emax.engine.internal.view.Promised;

/**
 * Plans without each fold of the scenarios, and costs the plan on that fold. Chances are rescaled so that each part stands for the
 * whole. The objective is then taken once over all scenarios: a mean over the folds would be too low under emax, as a few years
 * seldom hold a dear event.
 */
final class Validator {
    /** The rest of a fold's time is for costing its plan. */
    private static final double PLANNING_FRACTION = 0.8;

    private static final double INTERVAL_SHARE = 0.25;

    private final CoveringProblem problem;
    private final TimeShares time;
    private final Objective objective;
    private final RiskMeasure measure;
    private final Sample sample;
    private final int folds;

    /** Each scenario's cost under the plan that was made without it: infinite if that cannot cover it. */
    private final double[] unseen;

    /** The gap of the solve that gave each of those costs. */
    private final double[] rentalGaps;

    /** The scenarios in which the plan made without them falls short of a promise. */
    private final BitSet shortOfPromise = new BitSet();

    Validator(CoveringProblem problem, int folds, TimeShares time) {
        this.problem = problem;
        this.time = time;
        this.objective = time.options().objective();
        this.measure = objective.over(problem.scenarios());
        this.sample = Sample.of(problem.scenarios());
        this.folds = folds;
        this.unseen = new double[problem.scenarios().size()];
        this.rentalGaps = new double[unseen.length];
        String draws = sample.ofYears() ? "years" : "scenarios";
        if (folds < 2 || folds > sample.size()) {
            throw new InvalidInputException("the number of folds is " + folds + "; it must be at least 2, and at most"
                    + " the number of " + draws + ", which is " + sample.size());
        }
        if (IntStream.range(0, unseen.length)
                        .filter(scenario -> measure.probability(scenario) > 0)
                        .map(scenario -> sample.draws()[scenario] % folds)
                        .distinct()
                        .count()
                < 2) {
            throw new InvalidInputException("all that can occur falls into one of the " + folds + " folds, which leaves"
                    + " nothing to plan from; take more " + draws + ", or another number of folds");
        }
    }

    /** Returns the shares of the time: as many for the plan that is reported as for all folds, and some for the interval. */
    static double shares(int folds) {
        return 2.0 * folds + INTERVAL_SHARE;
    }

    CrossValidation validate() {
        Result whole = new Planner(problem, time).optimise(time.options(), time.begin("all", folds));
        List<Result> plans = new ArrayList<>();
        try {
            while (plans.size() < folds) {
                plans.add(planAndCost(plans.size(), time.begin(name(plans.size()), 1)));
            }
        } catch (NoPlanException stopped) {
            // The plan is worth more than its test, so the folds that are missing are only listed.
        }
        Bootstrap bootstrap = new Bootstrap(measure, sample, unseen);
        double firstStage = IntStream.range(0, plans.size())
                .mapToDouble(
                        fold -> sample.shareOf(fold, folds) * plans.get(fold).firstStageCost())
                .sum();
        boolean complete = plans.size() == folds;
        return new CrossValidation(
                new Evaluation(whole, CostDistribution.of(whole)),
                sample.ofYears() ? OptionalInt.of(sample.size()) : OptionalInt.empty(),
                IntStream.range(0, plans.size())
                        .mapToObj(fold -> fold(fold, plans.get(fold), bootstrap))
                        .toList(),
                complete ? OptionalDouble.of(firstStage + bootstrap.value()) : OptionalDouble.empty(),
                complete && objective.kind() != Objective.Kind.ROBUST
                        ? Optional.of(
                                bootstrap.interval(firstStage, time.options().seed()))
                        : Optional.empty(),
                complete ? chanceShortOfPromise() : OptionalDouble.empty(),
                IntStream.range(plans.size(), folds)
                        .mapToObj(fold -> new Skipped(name(fold), time.whyOver()))
                        .toList());
    }

    private String name(int fold) {
        return "fold " + (fold + 1) + " of " + folds;
    }

    private Result planAndCost(int fold, Deadline deadline) {
        CoveringProblem rest = standingForAll(sample.scenariosOf(fold, folds, false), 1 - sample.shareOf(fold, folds));
        // A start may have been made with this fold's scenarios in view, so it gives way to one that knows nothing.
        SolveOptions options = time.options().start().isPresent()
                ? time.options().withStart(Start.of(time.options().fixedAmounts()))
                : time.options();
        Result plan = time.solveEvenIfLate(rest, options, TimeShares.part(deadline, PLANNING_FRACTION));
        Start given = Start.of(Purchases.of(plan).byId());
        int[] heldOut = sample.scenariosOf(fold, folds, true);
        boolean mayMiss = problem.promise().filter(Promise::hasExceptions).isPresent();
        // A fold gets its part of a promise's exceptions, and only if that will not do, as many as it needs.
        if (!(mayMiss && cost(given, heldOut, sample.shareOf(fold, folds), deadline))) {
            costWhatIsCovered(given, heldOut, deadline);
        }
        return plan;
    }

    private CoveringProblem standingForAll(int[] scenarios, double share) {
        CoveringProblem part = ProblemView.only(Promised.forPortion(problem, share), scenarios);
        if (!objective.kind().needsDistribution()) {
            return ProblemView.withEach(part, scenario -> scenario.overHorizon(1 / share));
        }
        double sum =
                part.scenarios().stream().mapToDouble(Validator::probability).sum();
        return ProblemView.withEach(
                part, scenario -> scenario.withProbability(Math.min(1, probability(scenario) / sum)));
    }

    private static double probability(Scenario scenario) {
        return scenario.probability().orElseThrow();
    }

    /** A solve says only that some scenario cannot be covered, so halving finds which. */
    private void costWhatIsCovered(Start plan, int[] scenarios, Deadline deadline) {
        if (cost(plan, scenarios, Double.POSITIVE_INFINITY, deadline)) {
            return;
        }
        int half = scenarios.length / 2;
        if (half == 0) {
            unseen[scenarios[0]] = Double.POSITIVE_INFINITY;
            return;
        }
        costWhatIsCovered(plan, Arrays.copyOfRange(scenarios, 0, half), deadline);
        costWhatIsCovered(plan, Arrays.copyOfRange(scenarios, half, scenarios.length), deadline);
    }

    /** Returns whether a plan covers some scenarios, with this portion of a promise's exceptions, and if so records what they cost. */
    private boolean cost(Start plan, int[] scenarios, double portion, Deadline deadline) {
        if (scenarios.length == 0) {
            return true;
        }
        try {
            Costing costing =
                    complete(ProblemView.only(Promised.forPortion(problem, portion), scenarios), plan, deadline);
            KnownPlan best = costing.best();
            for (int index = 0; index < scenarios.length; index++) {
                unseen[scenarios[index]] = best.scenarioCosts()[index];
                rentalGaps[scenarios[index]] = costing.rentalGap();
                shortOfPromise.set(scenarios[index], missesThePromise(best, index));
            }
            return true;
        } catch (InfeasibleException uncovered) {
            return false;
        }
    }

    private boolean missesThePromise(KnownPlan known, int scenario) {
        return problem.promise()
                .filter(promise -> promise.isMissedBy(ShareServed.of(known.problem(), known.plan(), scenario)))
                .isPresent();
    }

    private OptionalDouble chanceShortOfPromise() {
        return PeriodChances.of(problem.scenarios(), objective.kind().needsDistribution())
                .filter(chances -> problem.promise().isPresent())
                .stream()
                .mapToDouble(chances -> chances.chance(IntStream.range(0, unseen.length)
                        .filter(scenario -> shortOfPromise.get(scenario) || Double.isInfinite(unseen[scenario]))
                        .mapToDouble(chances::mass)
                        .sum()))
                .findFirst();
    }

    /** Without its costs a fold is worth nothing, so it may take half of the time of those after it. */
    private Costing complete(CoveringProblem part, Start plan, Deadline deadline) {
        try {
            return Costing.of(part, plan, time, deadline);
        } catch (NoPlanException tooShort) {
            return Costing.of(part, plan, time, TimeShares.part(time.end(), 0.5));
        }
    }

    private CrossValidation.Fold fold(int fold, Result plan, Bootstrap bootstrap) {
        int[] heldOut = sample.scenariosOf(fold, folds, true);
        double share = sample.shareOf(fold, folds);
        return new CrossValidation.Fold(
                ids(Arrays.stream(heldOut)),
                share,
                Purchases.of(plan),
                plan.cost(),
                plan.gap(),
                plan.firstStageCost() + bootstrap.valueOf(heldOut, share),
                Arrays.stream(heldOut)
                        .mapToDouble(scenario -> rentalGaps[scenario])
                        .max()
                        .orElse(0),
                ids(Arrays.stream(heldOut).filter(scenario -> Double.isInfinite(unseen[scenario]))));
    }

    private List<String> ids(IntStream scenarios) {
        return scenarios
                .mapToObj(scenario -> problem.scenarios().get(scenario).id())
                .toList();
    }
}
