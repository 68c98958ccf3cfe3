package org.emax.core.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.Row;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Relaxation;
import org.emax.api.support.Ranking;
import org.emax.core.internal.paper.SecondStages.SecondStage;
import org.emax.engine.internal.solve.Run;

/**
 * Solves a relaxation under any objective, to optimality, without writing it out. Only scenarios above the border B cost
 * anything (section 3.1 of the paper), so the {@link MasterLp} starts with the few dearest. At each of its
 * solutions the scenarios are solved one by one: those in it hand over the rows that prove their cost, and those found
 * above B join it. The same solves give a feasible solution, whose value ends the search when it meets the master's
 * bound.
 */
final class RelaxationLp implements AutoCloseable {
    private static final double OPTIMAL_GAP = 1e-8;

    /** The other scenarios wait until the master's own gap is this share of the whole gap when they were last solved. */
    private static final double GAP_SHARE = 0.1;

    private static final int FEWEST_JOINING = 4;
    private static final int MOST_JOINING_AT_FIRST = 200;

    /**
     * The program's solution.
     *
     * @param plan an optimal fractional plan for the original scenarios
     * @param bound a proven lower bound on its value
     */
    record Optimum(FractionalPlan plan, double bound) {}

    private final Run run;
    private final CoveringProblem problem;
    private final Relaxation relaxation;
    private final ScenarioCopies origin;
    private final RiskMeasure risk;
    private final List<List<Integer>> weightyCopies;
    private final SecondStage[] recourses;
    private final BitSet joined = new BitSet();
    private final SecondStages secondStages;
    private MasterLp master;

    /** Prepares the program of a reduced problem, given its original's relaxation and any plan for it. */
    RelaxationLp(
            Run run,
            ScenarioCopies origin,
            Objective objective,
            Relaxation relaxation,
            Optional<String> author,
            Plan start) {
        this.run = run;
        this.problem = origin.original();
        this.relaxation = relaxation;
        this.origin = origin;
        this.risk = objective.over(origin.reduced().scenarios());
        this.recourses = new SecondStage[problem.scenarios().size()];
        // Until a scenario is first solved, its cost in the plan ranks it, so a bound comes before all are solved.
        double[] estimates = origin.mapBack(start).scenarioCosts(problem);
        Arrays.setAll(recourses, scenario -> SecondStage.costing(estimates[scenario], List.of()));
        this.weightyCopies = origin.copies();
        weightyCopies.forEach(copies -> copies.removeIf(copy -> risk.largestWeight(copy) == 0));
        double ceiling = start.firstStageCost(problem) + risk.value(copyCosts(true));
        this.secondStages = new SecondStages(run, problem, relaxation, author);
        this.master = new MasterLp(run, origin, risk, relaxation, ceiling / relaxation.provenShare());
    }

    /**
     * Returns the optimum.
     *
     * @param bounds gets each lower bound on the way
     * @param firstStages gets the amounts bought now at milestones on the way, the optimum's last
     * @throws Unfinished if the deadline expires or the solver fails
     */
    Optimum solve(DoubleConsumer bounds, Consumer<double[]> firstStages) {
        master.solve();
        admitOutsiders();
        double gapToLookOutside = GAP_SHARE;
        while (true) {
            double bound = master.solve();
            bounds.accept(bound);
            double[] firstStage = master.firstStage();
            boolean tightened = tighten(firstStage);
            if (tightened && gap(value(firstStage, false), bound) > gapToLookOutside) {
                continue;
            }
            firstStages.accept(Arrays.copyOf(firstStage, problem.elements().size()));
            solveOutsiders(firstStage);
            double value = value(firstStage, true);
            if (master.isTooCoarseFor(value)) {
                rescale(value);
            } else if (gap(value, bound) <= OPTIMAL_GAP || !(admitOutsiders() || tightened)) {
                return new Optimum(plan(firstStage), bound);
            }
            gapToLookOutside = Math.max(OPTIMAL_GAP, gap(value, bound) * GAP_SHARE);
        }
    }

    private static double gap(double value, double bound) {
        return value > 0 ? 1 - bound / value : 0;
    }

    /** Solves the master's scenarios at its first stage, and returns whether they had new rows for it. */
    private boolean tighten(double[] firstStage) {
        int[] scenarios = joined.stream().toArray();
        List<SecondStage> found = secondStages.solve(scenarios, firstStage);
        List<List<Row>> missing = run.workers().map(scenarios.length, index -> {
            int scenario = scenarios[index];
            ScenarioProgram program = master.program(scenario);
            double[] point = master.point(scenario);
            List<Row> rows = new ArrayList<>(program.violatedRows(point));
            SecondStage recourse = found.get(index);
            recourses[scenario] = recourse;
            if (!recourse.exists() && rows.stream().allMatch(row -> row.violation(point) <= MasterLp.SLACK)) {
                // The two solves differ within their tolerances, and the master's own second stage will do.
                recourses[scenario] = secondStages.at(scenario, point, program.serviceCost(point), List.of());
            }
            if (!(recourse.cost() > program.cost(point) && excess(scenario) > 0)) {
                return List.of();
            }
            rows.addAll(recourse.proof());
            return rows;
        });
        boolean tightened = false;
        for (int index = 0; index < scenarios.length; index++) {
            tightened |= master.addRows(scenarios[index], missing.get(index));
        }
        return tightened;
    }

    private void solveOutsiders(double[] firstStage) {
        int[] outsiders = IntStream.range(0, recourses.length)
                .filter(scenario -> !joined.get(scenario))
                .toArray();
        List<SecondStage> found = secondStages.solve(outsiders, firstStage);
        IntStream.range(0, outsiders.length).forEach(index -> recourses[outsiders[index]] = found.get(index));
    }

    /** Returns how far the dearest copy of a scenario that can occur lies above the border: infinity if uncovered. */
    private double excess(int scenario) {
        double cost = recourses[scenario].cost();
        return recourses[scenario].exists()
                ? weightyCopies.get(scenario).stream()
                        .mapToDouble(copy -> origin.scale(copy) * cost - master.border())
                        .max()
                        .orElse(0)
                : cost;
    }

    /** Admits the dearest scenarios above the border, enough to fill a probability of 1; returns whether there were any. */
    private boolean admitOutsiders() {
        double[] excesses = new double[recourses.length];
        Arrays.setAll(excesses, scenario -> joined.get(scenario) ? 0 : excess(scenario));
        int fewest = Math.max(FEWEST_JOINING, joined.cardinality() / 2);
        int most = Math.max(MOST_JOINING_AT_FIRST, joined.cardinality());
        int count = 0;
        double mass = 0;
        for (int scenario : Ranking.descending(excesses)) {
            if (excesses[scenario] <= 0 || count == most || (count >= fewest && mass >= 1)) {
                break;
            }
            admit(scenario);
            count++;
            mass += weightyCopies.get(scenario).stream()
                    .mapToDouble(risk::largestWeight)
                    .min()
                    .orElse(0);
        }
        return count > 0;
    }

    private void admit(int scenario) {
        joined.set(scenario);
        master.addScenario(scenario, new ScenarioProgram(problem, relaxation, scenario), weightyCopies.get(scenario));
        master.addRows(scenario, recourses[scenario].proof());
    }

    private void rescale(double value) {
        master.close();
        master = new MasterLp(run, origin, risk, relaxation, value);
        Arrays.stream(joined.stream().toArray()).forEach(this::admit);
    }

    /** Returns the objective at the latest second stages, of all scenarios or only of the master's. */
    private double value(double[] firstStage, boolean ofAll) {
        return risk.value(copyCosts(ofAll))
                + IntStream.range(0, problem.elements().size())
                        .filter(element -> firstStage[element] > 0)
                        .mapToDouble(element -> firstStage[element] * problem.firstStageCost(element))
                        .sum();
    }

    private double[] copyCosts(boolean ofAll) {
        return IntStream.range(0, risk.size())
                .mapToDouble(copy -> ofAll || joined.get(origin.source(copy))
                        ? origin.scale(copy) * recourses[origin.source(copy)].cost()
                        : 0)
                .toArray();
    }

    private FractionalPlan plan(double[] firstStage) {
        if (!Arrays.stream(recourses).allMatch(SecondStage::exists)) {
            throw Unfinished.of(run);
        }
        return FractionalPlan.of(
                problem,
                Arrays.copyOf(firstStage, problem.elements().size()),
                Arrays.stream(recourses).map(SecondStage::rented).toArray(double[][]::new),
                Arrays.stream(recourses).mapToDouble(SecondStage::serviceCost).toArray());
    }

    @Override
    public void close() {
        secondStages.close();
        master.close();
    }
}
