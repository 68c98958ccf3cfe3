package org.emax.engine.internal.scenario;

import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Amounts;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.view.GeneralForm;

/** A scenario of a {@link GeneralForm} after exactly these amounts are bought. Its cuts have slopes of either sign. */
record FixedFirstStage(Subproblem scenario, double[] amounts) {
    private static final int SEPARATION_ROUNDS = 500;

    /** A first stage on the edge of what is feasible may move by this share, far less than the audit allows. */
    private static final double HAIR = 1e-9;

    private static final double WIDEST_HAIR = 256 * HAIR;

    /** Returns the LP's cut, or its feasibility cut, and if asked the second stage that the LP found. */
    Relaxed relax(boolean withRecourse, double gap) {
        return byOracle(withRecourse, gap).orElseGet(() -> byLp(withRecourse));
    }

    /** Returns the best second stage that some {@link Effort} finds. */
    Recourse complete(int effort, double gap) {
        return byOracle(true, gap)
                .map(Relaxed::recourse)
                .filter(found -> effort < Effort.EXACT || found.isImpossible() || found.isWithin(gap))
                .orElseGet(() -> new RowCover(this).solve(effort, gap));
    }

    /** An oracle's second stage that misses a row is left to the LP, and so is a first stage on the edge of what is feasible. */
    private Optional<Relaxed> byOracle(boolean withRecourse, double gap) {
        return scenario.askRecourseOracle(amounts, gap, withRecourse)
                .map(found -> {
                    BendersCut cut =
                            BendersCut.of(found.cut().constant(), found.cut().savings());
                    return !found.isFeasible()
                            ? new Relaxed(cut, true, Recourse.IMPOSSIBLE)
                            : new Relaxed(
                                    cut,
                                    false,
                                    withRecourse
                                            ? withValues(found.values()).atLeast(cut.leastValueAt(amounts))
                                            : Recourse.UNKNOWN);
                })
                .filter(found -> found.isStranded()
                        ? isClearlyAbove(found.cut())
                        : !withRecourse || found.recourse().exists());
    }

    private boolean isClearlyAbove(BendersCut cut) {
        return cut.valueAt(amounts) > 1000 * HAIR * Math.abs(cut.constant());
    }

    private Relaxed byLp(boolean withRecourse) {
        ScenarioLp.Solution solution = solve();
        if (solution.outcome() == Outcome.INFEASIBLE) {
            return new Relaxed(cut(solution), true, Recourse.IMPOSSIBLE);
        }
        if (!solution.isOptimal()) {
            return Relaxed.of(BendersCut.NONE);
        }
        return new Relaxed(
                cut(solution),
                false,
                withRecourse ? recourse(solution.point()).atLeast(solution.bound()) : Recourse.UNKNOWN);
    }

    /** Solves the LP, which is left at this first stage. */
    ScenarioLp.Solution solve() {
        ScenarioLp lp = scenario.lp();
        lp.fix(amounts, 0);
        ScenarioLp.Solution solution = lp.solve(SEPARATION_ROUNDS, Double.POSITIVE_INFINITY, 0);
        for (double slack = HAIR; slack <= WIDEST_HAIR && isOnTheEdge(solution); slack *= 16) {
            lp.fix(amounts, slack);
            solution = lp.solve(SEPARATION_ROUNDS, Double.POSITIVE_INFINITY, 0);
        }
        if (solution.outcome() == Outcome.UNBOUNDED) {
            throw lp.failure();
        }
        return solution;
    }

    /** A master keeps a feasibility cut only within its tolerance, so one that is missed by less would come back for ever. */
    private boolean isOnTheEdge(ScenarioLp.Solution solution) {
        return solution.outcome() == Outcome.FAILED
                || (solution.outcome() == Outcome.INFEASIBLE
                        && solution.bound()
                                <= WIDEST_HAIR
                                        * IntStream.range(0, amounts.length)
                                                .mapToDouble(element ->
                                                        Math.abs(solution.reducedCosts()[element] * amounts[element]))
                                                .sum());
    }

    /** The duals stay feasible wherever the elements are fixed, so the bound moves by their reduced costs. */
    private BendersCut cut(ScenarioLp.Solution solution) {
        ScenarioLp lp = scenario.lp();
        double[] savings = new double[amounts.length];
        double constant = solution.bound();
        double size = Math.abs(constant);
        for (int element = 0; element < savings.length; element++) {
            savings[element] = -solution.reducedCosts()[element];
            double saved = savings[element] * (savings[element] > 0 ? lp.upper(element) : lp.lower(element));
            constant += saved;
            size += Math.abs(saved);
        }
        return BendersCut.of(constant - Tolerances.ROUNDING_RESIDUE * size, savings);
    }

    /** Returns the second stage with a point's helpers, at an infinite cost if they miss a row. */
    Recourse recourse(double[] point) {
        return withValues(scenario.rows().formulation().helperValues(point));
    }

    private Recourse withValues(double[] values) {
        return Recourse.of(values, scenario.serviceCost(Amounts.of(amounts), values));
    }
}
