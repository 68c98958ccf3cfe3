package org.emax.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;

/**
 * The Benders master: an LP over the free elements, with a column for the second-stage objective that cuts hold up.
 *
 * <p>With few scenarios for its elements, each scenario has a column and cuts of its own. With many, that LP would be
 * huge; the pool is then consulted outside the solver, and only weighted sums of its cuts become rows.
 */
final class Master implements AutoCloseable {
    /** Cuts are flattened to at most this many times the scale, which is valid as no cost is negative. */
    private static final double TALLEST_CUT = 100;

    /** The price of breaking the budgets and the coverage rows, so that the LP is never infeasible. */
    private static final double ESCAPE_COST = 10;

    private static final int IDLE_SOLVES_BEFORE_REMOVAL = 12;

    /**
     * A solution.
     *
     * @param bound a lower bound on every plan within the current limits
     * @param amounts the first stage, by element
     * @param reducedCosts by element, what moving it off its bound adds to the bound
     * @param columns the solver's own values
     */
    record Solution(double bound, double[] amounts, double[] reducedCosts, double[] columns) {}

    private final Search search;
    private final RiskMeasure risk;
    private final int[] free;
    private final double[] requiredAmounts;
    private final double requiredCost;
    private final double scale;
    private final LpModel model;
    private final int objectiveColumn;
    private final int escapeColumn;
    private final boolean separateScenarios;
    private final List<Integer> idleSolves = new ArrayList<>();

    Master(Search search) {
        this.search = search;
        this.risk = search.risk();
        this.free = search.free();
        this.requiredAmounts = search.amounts(search.required());
        this.requiredCost = search.costOf(search.required());
        this.scale = search.bestCost();
        this.separateScenarios = risk.size() <= free.length;
        this.model = search.backend().open();
        Arrays.stream(free)
                .forEach(element -> model.addColumn(0, 1, Math.min(search.costs()[element] / scale, 10 * TALLEST_CUT)));
        this.objectiveColumn = model.addColumn(0, TALLEST_CUT * (separateScenarios ? risk.size() : 1), 1);
        this.escapeColumn = model.addColumn(0, 1, ESCAPE_COST);
        for (int scenario = 0; separateScenarios && scenario < risk.size(); scenario++) {
            model.addColumn(0, TALLEST_CUT, 0);
        }
        search.run().domain().budgetRows().forEach(this::addBudget);
    }

    /** Returns the plan cost that this model is scaled by. */
    double scale() {
        return scale;
    }

    private void addBudget(Row budget) {
        Row.Builder row = Row.builder();
        double usage = 0;
        for (int term = 0; term < budget.size(); term++) {
            int column = Arrays.binarySearch(free, budget.column(term));
            if (column >= 0) {
                row.add(column, budget.coefficient(term));
                usage = Math.max(usage, budget.coefficient(term));
            }
        }
        add(row.add(escapeColumn, -usage * free.length)
                .atMost(Math.max(0, budget.upper() - budget.activity(requiredAmounts))));
    }

    /** Demands that the first stage hold one of these elements, none of which is required. */
    void requireOneOf(int[] elements) {
        Row.Builder row = Row.sum(escapeColumn);
        Arrays.stream(elements)
                .map(element -> Arrays.binarySearch(free, element))
                .filter(column -> column >= 0)
                .forEach(column -> row.add(column, 1));
        add(row.atLeast(1));
    }

    private void add(Row row) {
        model.addRow(row);
        idleSolves.add(Integer.MIN_VALUE);
    }

    private void addRemovable(Row row) {
        model.addRow(row);
        idleSolves.add(0);
    }

    /** Limits the first stage to those that hold the one set and avoid the other. */
    void limit(BitSet bought, BitSet barred) {
        for (int column = 0; column < free.length; column++) {
            model.setBounds(column, bought.get(free[column]) ? 1 : 0, barred.get(free[column]) ? 0 : 1);
        }
    }

    Optional<Solution> solve() {
        LpSolution solution = model.solveLp(search.deadline());
        if (!solution.isOptimal()) {
            return Optional.empty();
        }
        double[] amounts = requiredAmounts.clone();
        double[] reducedCosts = new double[amounts.length];
        for (int column = 0; column < free.length; column++) {
            amounts[free[column]] = Math.max(0, Math.min(1, solution.values()[column]));
            reducedCosts[free[column]] = solution.reducedCosts()[column] * scale;
        }
        for (int row = 0; row < idleSolves.size(); row++) {
            int idle = idleSolves.get(row);
            idleSolves.set(row, idle < 0 ? idle : solution.duals()[row] == 0 ? idle + 1 : 0);
        }
        return Optional.of(
                new Solution(requiredCost + solution.bound() * scale, amounts, reducedCosts, solution.values()));
    }

    /** Removes the cuts that have long had no dual; the pool can bring them back. */
    void removeIdleRows() {
        BitSet idle = new BitSet();
        for (int row = 0; row < idleSolves.size(); row++) {
            idle.set(row, idleSolves.get(row) >= IDLE_SOLVES_BEFORE_REMOVAL);
        }
        if (idle.cardinality() > 10 + idleSolves.size() / 4) {
            model.removeRows(idle);
            idleSolves.removeIf(solves -> solves >= IDLE_SOLVES_BEFORE_REMOVAL);
        }
    }

    /** Adds the pool's cuts at some point, where they lift a solution by more than a tolerance; returns if any did. */
    boolean cutOff(Solution solution, CutPool.Support support, double tolerance) {
        double[] weights = risk.weights(support.values());
        double constant = 0;
        double[] savings = new double[requiredAmounts.length];
        for (int scenario = 0; scenario < weights.length; scenario++) {
            if (weights[scenario] > 0) {
                constant += weights[scenario] * support.cuts()[scenario].constant();
                support.cuts()[scenario].addTo(savings, weights[scenario]);
            }
        }
        Row sum = row(objectiveColumn, SparseCut.of(constant, savings), 1);
        if (sum.violation(solution.columns()) * scale <= tolerance) {
            return false;
        }
        if (!separateScenarios || !cutOffByScenario(solution, support, weights)) {
            addRemovable(sum);
        }
        return true;
    }

    /** A scenario's column holds its cost times its largest weight, so that rare and dear ones are in scale too. */
    private boolean cutOffByScenario(Solution solution, CutPool.Support support, double[] weights) {
        List<Row> rows = new ArrayList<>();
        Row.Builder weighted = Row.sum(objectiveColumn);
        for (int scenario = 0; scenario < weights.length; scenario++) {
            if (weights[scenario] > 0) {
                int column = escapeColumn + 1 + scenario;
                weighted.add(column, -weights[scenario] / risk.largestWeight(scenario));
                rows.add(row(column, support.cuts()[scenario], risk.largestWeight(scenario)));
            }
        }
        rows.add(weighted.atLeast(0));
        rows.removeIf(row -> row.violation(solution.columns()) <= 1e-9);
        rows.forEach(this::addRemovable);
        return !rows.isEmpty();
    }

    private Row row(int column, SparseCut cut, double weight) {
        double constant = cut.valueAt(requiredAmounts);
        Row.Builder row = Row.builder();
        if (!(constant > 0)) {
            return row.add(column, 1).atLeast(0);
        }
        double factor = Math.min(weight / scale, TALLEST_CUT / constant);
        double negligible = 0;
        int position = 0;
        for (int term = 0; term < cut.elements().length; term++) {
            while (position < free.length && free[position] < cut.elements()[term]) {
                position++;
            }
            if (position < free.length && free[position] == cut.elements()[term]) {
                double coefficient = factor * Math.min(constant, cut.savings()[term]);
                if (coefficient > 1e-11) {
                    row.add(position, coefficient);
                } else {
                    negligible += coefficient;
                }
            }
        }
        return row.add(column, 1).atLeast(factor * constant - negligible);
    }

    @Override
    public void close() {
        model.close();
    }
}
