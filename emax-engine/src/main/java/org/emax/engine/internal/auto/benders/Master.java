package org.emax.engine.internal.auto.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.lp.CostScale;
import org.emax.engine.internal.lp.RowPool;
import org.emax.engine.internal.solve.CutPool;

/**
 * The Benders master: an LP over the free elements, with a column for the second-stage objective that cuts hold up.
 *
 * <p>Where it is affordable, each group of scenarios has a column and cuts of its own. The pool is consulted outside the
 * solver, and only weighted sums of its cuts become rows.
 */
final class Master implements AutoCloseable {
    /** Where no cost is negative, a cut may be flattened to this many times the scale. */
    private static final double TALLEST_CUT = 100;

    /**
     * A problem in amounts gets this many groups even if it has fewer elements. Its cuts are dense, so where the weights follow
     * the costs it gets no more.
     */
    private static final int FEWEST_GROUPS = 50;

    private static final int SHORT_DIGITS = 6;
    private static final int IDLE_SOLVES_BEFORE_REMOVAL = 12;

    /** A value that a solver, or a cut's margin, leaves where it means 0. */
    private static final double RESIDUE = 1e-9;

    /** A coefficient that solvers drop. */
    private static final double NEGLIGIBLE = 1e-9;

    /**
     * A solution within some region of a box.
     *
     * @param value the least that the cuts let a plan in the region cost: infinite if it holds none
     * @param bound a lower bound on every plan in the whole box, which is less where the region binds
     * @param isConfined whether it does
     * @param amounts the first stage, by element
     * @param reducedCosts by element, what each unit off its better end of the box adds to the bound
     * @param columns the solver's own values
     */
    record Solution(
            double value,
            double bound,
            boolean isConfined,
            double[] amounts,
            double[] reducedCosts,
            double[] columns) {}

    private final Search search;
    private final RiskMeasure risk;
    private final int[] free;
    private final Box whole;
    private final double[] settled;

    /** By column, the amount that a solver's 1 stands for. */
    private final double[] units;

    private final CostScale scale;
    private final double tallest;
    private final LpModel model;
    private final int objectiveColumn;
    private final int groups;
    private final RowPool rows = new RowPool();
    private int needs;

    Master(Search search, double[] typicalAmounts) {
        this.search = search;
        this.risk = search.risk();
        this.free = search.free();
        this.whole = search.box();
        this.settled = search.amounts(whole.least());
        Arrays.stream(free).forEach(element -> settled[element] = 0);
        this.units = Arrays.stream(free)
                .mapToDouble(element -> Math.scalb(1.0, Math.getExponent(typicalAmounts[element])))
                .toArray();
        this.scale = CostScale.forValuesNear(search.run().scale());
        boolean isPlain = search.traits().isPlainCovering();
        this.tallest = isPlain ? scale.toSolver(TALLEST_CUT * scale.size()) : Double.POSITIVE_INFINITY;
        int affordable =
                search.traits().isCovering() ? free.length : Math.max(FEWEST_GROUPS, isLinear() ? free.length : 0);
        this.groups = risk.size() <= affordable
                ? risk.size()
                : isLinear() && !search.traits().isCovering() ? affordable : 0;
        this.model = search.run().backend().open();
        for (int column = 0; column < free.length; column++) {
            double cost = search.costs()[free[column]] * units[column];
            model.addColumn(0, 1, scale.toSolver(isPlain ? scale.capped(cost) : cost));
        }
        double least = search.traits().isSigned() ? Double.NEGATIVE_INFINITY : 0;
        this.objectiveColumn = model.addColumn(least, tallest * Math.max(1, groups), 1);
        IntStream.range(0, groups).forEach(group -> model.addColumn(least, tallest, 0));
        search.domain().budgetRows().forEach(this::require);
        if (search.traits().isSigned()) {
            // Without a floor these keep the LP bounded, whatever is aged out.
            CutPool.Support first = search.pool().at(search.bestAmounts());
            rowsOf(first, risk.weights(first.values()), true).forEach(this::addPermanent);
        }
    }

    private boolean isLinear() {
        return risk.objective().kind() == Objective.Kind.STOCHASTIC
                || risk.objective().kind() == Objective.Kind.TOTAL;
    }

    /** Returns whether the best plan is still of the size that this model is scaled by. */
    boolean isInScale() {
        return search.run().scale() >= scale.size() / 10 && search.run().scale() <= 100 * scale.size();
    }

    private void require(Row rule) {
        Row placed = search.overFree(rule);
        Row.Builder scaled = Row.builder();
        for (int term = 0; term < placed.size(); term++) {
            scaled.add(placed.column(term), placed.coefficient(term) * units[placed.column(term)]);
        }
        addPermanent(scaled.between(placed.lower(), placed.upper()));
    }

    private void addPermanent(Row row) {
        rows.addPermanent(row);
        model.addRow(row);
    }

    /** Returns whether a feasibility cut of the pool, by its index, was in the latest solve. */
    boolean keeps(int need) {
        return need < needs;
    }

    /** Solves within a region of a box, unless the solver fails. */
    Optional<Solution> solve(Box box, Box region) {
        while (needs < search.pool().needs().size()) {
            require(search.pool().needs().get(needs++));
        }
        for (int column = 0; column < free.length; column++) {
            model.setBounds(
                    column, region.lower(free[column]) / units[column], region.upper(free[column]) / units[column]);
        }
        LpSolution solution = model.solveLp(search.run().deadline());
        search.spend(Work.simplex(rows.rows().size(), free.length, rows.terms(), model.pivots()));
        if (solution.outcome() == LpSolution.Outcome.INFEASIBLE) {
            boolean isConfined = !(solution.bound() - confinement(solution, box, region) > 0);
            return Optional.of(new Solution(
                    Double.POSITIVE_INFINITY,
                    isConfined ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
                    isConfined,
                    settled,
                    new double[settled.length],
                    new double[0]));
        }
        if (!solution.isOptimal()) {
            return Optional.empty();
        }
        double[] amounts = settled.clone();
        double[] reducedCosts = new double[amounts.length];
        for (int column = 0; column < free.length; column++) {
            double scaled = solution.values()[column];
            double amount = Math.abs(scaled) < RESIDUE ? 0 : withoutResidue(scaled * units[column]);
            double nearest = search.domain().range(free[column]).nearest(amount);
            amounts[free[column]] = Math.abs(nearest - amount) <= Tolerances.INTEGRALITY / 100 ? nearest : amount;
            reducedCosts[free[column]] = scale.fromSolver(solution.reducedCosts()[column]) / units[column];
        }
        rows.age(row -> solution.duals()[row] != 0);
        double value =
                Tolerances.lessRounding(search.costOf(settled) + scale.fromSolver(solution.bound()), scale.size());
        double confinement = scale.fromSolver(confinement(solution, box, region));
        return Optional.of(new Solution(
                value,
                value - confinement,
                confinement > Tolerances.RESOLUTION * scale.size(),
                box.project(amounts),
                reducedCosts,
                solution.values()));
    }

    /** The cuts' margins move a vertex such as 170 to 169.999999998, which nobody wants to read. */
    private static double withoutResidue(double amount) {
        double shift = Math.pow(10, Math.max(0, SHORT_DIGITS - Math.ceil(Math.log10(Math.abs(amount)))));
        double rounded = Math.rint(amount * shift) / shift;
        return Math.abs(rounded - amount) <= Tolerances.RESOLUTION * Math.abs(amount) ? rounded : amount;
    }

    /** Returns how much of what some duals prove is owed to the region: each reduced cost times the way on to the box's end. */
    private double confinement(LpSolution solution, Box box, Box region) {
        double owed = 0;
        for (int column = 0; column < free.length; column++) {
            int element = free[column];
            double reduced = solution.reducedCosts()[column];
            double inner = reduced > 0 ? region.lower(element) : region.upper(element);
            double outer = reduced > 0 ? box.lower(element) : box.upper(element);
            boolean isFree =
                    reduced == 0 || inner == outer || (Double.isInfinite(outer) && isRounding(solution, column));
            owed += isFree ? 0 : reduced * (inner - outer) / units[column];
        }
        return owed;
    }

    /** A reduced cost that is merely small may be a true slope in too small a unit, and over an infinite range any slope counts. */
    private boolean isRounding(LpSolution solution, int column) {
        double reduced = Math.abs(solution.reducedCosts()[column]);
        if (reduced > NEGLIGIBLE) {
            return false;
        }
        double terms = Math.abs(scale.toSolver(search.costs()[free[column]] * units[column]));
        for (int index = 0; index < solution.duals().length; index++) {
            if (solution.duals()[index] != 0) {
                terms += Math.abs(
                        solution.duals()[index] * coefficient(rows.rows().get(index), column));
            }
        }
        return reduced <= NEGLIGIBLE * terms || isNoise(reduced / units[column]);
    }

    private static double coefficient(Row row, int column) {
        return IntStream.range(0, row.size())
                .filter(term -> row.column(term) == column)
                .mapToDouble(row::coefficient)
                .sum();
    }

    /** Returns whether a slope for each unit of an amount, on the solver's scale, is nothing beside the least of all costs. */
    private boolean isNoise(double slope) {
        return Math.abs(slope) <= NEGLIGIBLE * scale.toSolver(search.traits().finestCost());
    }

    /** Removes the cuts that have long had no dual; the pool can bring them back. */
    void removeIdleRows() {
        model.removeRows(rows.expire(IDLE_SOLVES_BEFORE_REMOVAL));
    }

    /** Adds the pool's cuts at some point, where they lift a solution by more than a tolerance; returns if any did. */
    boolean cutOff(Solution solution, CutPool.Support support, double tolerance) {
        double[] weights = risk.weights(support.values());
        Optional<Row> sum = row(objectiveColumn, support, 0, 1, scenario -> weights[scenario]);
        if (sum.isEmpty() || scale.fromSolver(sum.get().violation(solution.columns())) <= tolerance) {
            return false;
        }
        List<Row> violated = groups == 0
                ? List.of()
                : rowsOf(support, weights, false).stream()
                        .filter(row -> row.violation(solution.columns()) > 1e-7)
                        .toList();
        for (Row row : violated.isEmpty() ? List.of(sum.get()) : violated) {
            rows.addCut(row);
            model.addRow(row);
        }
        return true;
    }

    /**
     * A group's column holds its scenarios' costs times their largest weights, so that rare and dear ones are in scale too.
     * Its scenarios all have the same share of those weights, as it has only one unless the objective is linear.
     */
    private List<Row> rowsOf(CutPool.Support support, double[] weights, boolean withWeightless) {
        if (groups == 0) {
            return row(objectiveColumn, support, 0, 1, scenario -> weights[scenario]).stream()
                    .toList();
        }
        List<Row> cuts = new ArrayList<>();
        Row.Builder weighted = Row.sum(objectiveColumn);
        for (int group = 0; group < groups; group++) {
            double share = isLinear() ? 1 : weights[group] > 0 ? weights[group] / risk.largestWeight(group) : 0;
            weighted.add(objectiveColumn + 1 + group, -share);
            if (share > 0 || withWeightless) {
                row(objectiveColumn + 1 + group, support, group, groups, risk::largestWeight)
                        .ifPresent(cuts::add);
            }
        }
        cuts.add(weighted.atLeast(0));
        return cuts;
    }

    /** Returns the row that holds a column above the weighted cuts of every so-manieth scenario, unless one has no cut. */
    private Optional<Row> row(int column, CutPool.Support support, int first, int stride, IntToDoubleFunction weights) {
        double constant = 0;
        double[] savings = new double[settled.length];
        for (int scenario = first; scenario < risk.size(); scenario += stride) {
            double weight = weights.applyAsDouble(scenario);
            if (weight > 0) {
                constant += weight * support.cuts()[scenario].constant();
                support.cuts()[scenario].addTo(savings, weight);
            }
        }
        for (int element = 0; element < savings.length; element++) {
            constant -= savings[element] * settled[element];
        }
        return Double.isFinite(constant) ? Optional.of(row(column, constant, savings)) : Optional.empty();
    }

    private Row row(int column, double constant, double[] savings) {
        boolean isPlain = search.traits().isPlainCovering();
        Row.Builder row = Row.builder();
        if (isPlain && constant <= 0) {
            return row.add(column, 1).atLeast(0);
        }
        double factor = isPlain ? Math.min(scale.toSolver(1), tallest / constant) : scale.toSolver(1);
        double limit = factor * constant;
        for (int position = 0; position < free.length; position++) {
            int element = free[position];
            double saving = factor * (isPlain ? Math.min(constant, savings[element]) : savings[element]);
            double most = saving == 0 ? 0 : saving * (saving > 0 ? whole.upper(element) : whole.lower(element));
            if (Math.abs(saving * units[position]) <= NEGLIGIBLE && Math.abs(most) <= 1000 * NEGLIGIBLE) {
                limit -= most;
            } else if (Double.isFinite(most)
                    || Math.abs(saving * units[position]) > Tolerances.ROUNDING_RESIDUE
                    || !isNoise(saving)) {
                row.add(position, saving * units[position]);
            }
        }
        return row.add(column, 1).atLeast(limit);
    }

    @Override
    public void close() {
        model.close();
    }
}
