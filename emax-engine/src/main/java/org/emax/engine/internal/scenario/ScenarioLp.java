package org.emax.engine.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emax.api.Element;
import org.emax.api.EmaxException;
import org.emax.api.internal.Formulation;
import org.emax.api.lp.Basis;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.lp.Separator;
import org.emax.api.support.Ranking;
import org.emax.engine.internal.Tolerances;
import org.emax.engine.internal.Work;
import org.emax.engine.internal.lp.CostScale;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.lp.GuardedModel;
import org.emax.engine.internal.lp.ImprovingRay;
import org.emax.engine.internal.lp.RowPool;
import org.emax.engine.internal.scenario.cuts.IntegerCuts;
import org.emax.engine.internal.scenario.cuts.SwitchRows;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's linear relaxation in a solver, kept warm between prices and first stages. An element gets a column
 * only once a row holds it, and separated rows are aged out. Columns are numbered, and costs counted, as in the problem.
 */
final class ScenarioLp implements AutoCloseable {
    private static final int ABSENT = -1;
    private static final int IDLE_SOLVES_BEFORE_REMOVAL = 3;
    private static final int MOST_RESCALINGS = 4;
    private static final int MOST_WARM_ROWS = 1500;
    private static final int ROUNDS_FOR_A_CUT = 60;

    /** A new model is separated {@linkplain ScenarioRows#violatedWithMore with more held}, halved each round. */
    private static final double FIRST_LIFT = 0.25;

    private static final double LEAST_LIFT = 0.05;

    /**
     * A solution.
     *
     * @param outcome how the solve ended; all else is only known if that is optimal, but for
     *     the proof of an infeasible one: its bound, reduced costs and duals, as if all costs were 0
     * @param point a value for each column
     * @param bound a proven bound on the relaxation, within the current limits
     * @param reducedCosts by column, what moving it off its limit adds to the bound
     * @param duals by row, the written ones first
     * @param isFeasible whether the point meets the separated rows too
     */
    record Solution(
            Outcome outcome, double[] point, double bound, double[] reducedCosts, double[] duals, boolean isFeasible) {
        static Solution without(Outcome outcome) {
            return new Solution(
                    outcome, Recourse.EMPTY, Double.NEGATIVE_INFINITY, Recourse.EMPTY, Recourse.EMPTY, false);
        }

        boolean isOptimal() {
            return outcome == Outcome.OPTIMAL;
        }
    }

    private Subproblem scenario;
    private Formulation formulation;
    private @Nullable SwitchRows switches;
    private final LpBackend backend;
    private final GuardedModel model;
    private final RowPool pool = new RowPool();
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final int[] placeOf;
    private final int[] columnAt;
    private int places;
    private double lift;
    private @Nullable CostScale scale;

    ScenarioLp(Subproblem scenario, LpBackend backend, List<Row> knownCuts) {
        this.scenario = scenario;
        this.formulation = scenario.rows().formulation();
        this.costs = new double[formulation.width()];
        this.lower = new double[costs.length];
        this.upper = new double[costs.length];
        this.placeOf = new int[costs.length];
        this.columnAt = new int[costs.length];
        this.backend = backend;
        this.model = new GuardedBackend(backend).open();
        Arrays.fill(placeOf, ABSENT);
        IntStream.range(formulation.elements(), costs.length).forEach(this::place);
        for (Row row : formulation.rows()) {
            pool.addPermanent(row);
            model.addRow(placed(row));
        }
        knownCuts.forEach(this::addCut);
        lift = knownCuts.isEmpty() ? FIRST_LIFT : 0;
        if (!scenario.isCovering()
                && !formulation.hasLazyRows()
                && formulation.rows().size() <= MOST_WARM_ROWS) {
            model.preferWarmStarts();
        }
        scenario.spend(4 * Work.writing(pool.terms()));
    }

    /** Becomes another scenario's LP, and returns true, if the two have equally many helpers and rows, all written out. */
    boolean moveTo(Subproblem other) {
        Formulation next = other.rows().formulation();
        List<Row> before = formulation.rows();
        List<Row> after = next.rows();
        if (next.hasLazyRows()
                || formulation.hasLazyRows()
                || next.width() != costs.length
                || after.size() != before.size()
                || !sameWholeHelpers(next)) {
            return false;
        }
        for (int index = 0; index < after.size(); index++) {
            Row row = after.get(index);
            if (!row.equals(before.get(index))) {
                model.setRow(
                        index,
                        row.hasTermsOf(before.get(index))
                                ? model.row(index).between(row.lower(), row.upper())
                                : placed(row));
            }
        }
        scenario = other;
        formulation = next;
        return true;
    }

    private boolean sameWholeHelpers(Formulation next) {
        List<Formulation.Helper> mine = formulation.helpers();
        List<Formulation.Helper> theirs = next.helpers();
        for (int helper = 0; helper < mine.size(); helper++) {
            if (mine.get(helper).integer() != theirs.get(helper).integer()) {
                return false;
            }
        }
        return true;
    }

    Optional<Basis> basis() {
        return model.basis();
    }

    void startFrom(Basis basis) {
        model.startFrom(basis);
    }

    /** Returns the number of columns and written rows, as a measure of memory. */
    int size() {
        return places + formulation.rows().size();
    }

    List<Row> activeCuts() {
        return pool.activeCuts();
    }

    /** Sets the elements' prices, and frees every column. An element of infinite price is held at 0. */
    void price(double[] prices) {
        for (int element = 0; element < prices.length; element++) {
            boolean obtainable = prices[element] < Element.NOT_FOR_SALE;
            costs[element] = obtainable ? prices[element] : 0;
            limit(element, 0, obtainable ? 1 : 0);
        }
        freeHelpers();
    }

    /** Holds the elements, for nothing, within some share of these amounts, and frees every helper. */
    void fix(double[] amounts, double slack) {
        for (int element = 0; element < amounts.length; element++) {
            double room = slack * Math.abs(amounts[element]);
            limit(element, amounts[element] - room, amounts[element] + room);
        }
        freeHelpers();
    }

    void freeHelpers() {
        int column = formulation.elements();
        for (Formulation.Helper helper : formulation.helpers()) {
            costs[column] = helper.cost();
            limit(column++, helper.lower(), helper.upper());
        }
    }

    void limit(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
    }

    double lower(int column) {
        return lower[column];
    }

    double upper(int column) {
        return upper[column];
    }

    /** Returns the cut that the duals at a first stage prove, as they stay feasible whatever is bought. */
    BendersCut cut(double[] prices, double[] amounts, double accuracy, double floor) {
        return cutOf(strengthened(solveAfter(prices, amounts, ROUNDS_FOR_A_CUT, accuracy), 1), amounts, floor);
    }

    /** Returns a bound on the helpers' cost with every element free: negative infinity if the LP gives none. */
    double leastService() {
        price(new double[formulation.elements()]);
        Solution solution = solve(ROUNDS_FOR_A_CUT, Double.POSITIVE_INFINITY, 0);
        if (solution.outcome() == Outcome.UNBOUNDED) {
            throw failure();
        }
        return solution.isOptimal() ? solution.bound() : Double.NEGATIVE_INFINITY;
    }

    /** Returns the error for an LP without an optimum: the helper that gains most if it is unbounded, and otherwise the solver. */
    EmaxException failure() {
        return ImprovingRay.of(model, backend, scenario.deadline())
                .<EmaxException>map(ray -> {
                    double[] gains = new double[places];
                    Arrays.setAll(gains, place -> model.cost(place) * ray[place]);
                    return scenario.unbounded(columnAt[Ranking.ascending(gains)[0]] - formulation.elements());
                })
                .orElseGet(scenario::solverFailure);
    }

    /** Adds some rounds of cuts that use integrality, and returns the solution after them. */
    Solution strengthened(Solution start, int rounds) {
        if (!scenario.isCovering()) {
            return start;
        }
        IntegerCuts source = scenario.rows().integerCuts();
        Solution solution = start;
        for (int round = 0; round < rounds && solution.isOptimal() && !source.isEmpty(); round++) {
            List<Row> cuts = source.violatedRows(solution.point());
            scenario.spend(Work.integerCuts(scenario.rows().terms()));
            if (cuts.isEmpty()) {
                break;
            }
            cuts.forEach(this::addCut);
            Solution next = solve(ROUNDS_FOR_A_CUT, Double.POSITIVE_INFINITY, 0);
            solution = next.isOptimal() ? next : solution;
        }
        return solution;
    }

    /** The same with the helpers free, so that only what is lacking of the elements counts. */
    BendersCut shortfall(double[] prices, double[] amounts) {
        price(prices);
        Arrays.fill(costs, prices.length, costs.length, 0);
        System.arraycopy(amounts, 0, lower, 0, amounts.length);
        return cutOf(solve(ROUNDS_FOR_A_CUT, Double.POSITIVE_INFINITY, 0), amounts, 0);
    }

    private BendersCut cutOf(Solution solution, double[] amounts, double floor) {
        if (!solution.isOptimal()) {
            return BendersCut.NONE;
        }
        double[] savings = loads(solution);
        // What is bought is taken off the bound again, and the rounding of that difference must not stay in the cut.
        double constant = solution.bound() - Tolerances.ROUNDING_RESIDUE * Math.abs(solution.bound());
        for (int element = 0; element < savings.length; element++) {
            constant -= Math.max(0, solution.reducedCosts()[element]) * amounts[element];
        }
        // A cut that uses integrality may hold a switching element too, and would tie its row to others.
        if (solution.duals().length == formulation.rows().size()) {
            switches = switches != null ? switches : new SwitchRows(formulation);
            constant += switches.strengthen(savings, solution.duals(), solution.reducedCosts(), this::seenCost);
            scenario.spend(switches.work());
        }
        return BendersCut.covering(constant, savings, floor);
    }

    /** Solves with at least these amounts held. The bound includes their prices. */
    Solution solveAfter(double[] prices, double[] amounts, int rounds, double accuracy) {
        price(prices);
        System.arraycopy(amounts, 0, lower, 0, amounts.length);
        return solve(rounds, Double.POSITIVE_INFINITY, accuracy);
    }

    /** Returns by element the part of its price that the duals of a solution need. */
    double[] loads(Solution solution) {
        double[] loads = new double[formulation.elements()];
        for (int place = 0; place < places; place++) {
            int column = columnAt[place];
            if (column < loads.length) {
                double load = seenCost(column) - Math.max(0, solution.reducedCosts()[column]);
                loads[column] = Math.max(0, load);
            }
        }
        return loads;
    }

    /**
     * Solves and separates in turn, and returns the last solution that was optimal for the rows so far.
     *
     * @param rounds the most rounds of separation
     * @param enough a bound at which to stop separating
     * @param accuracy the share of the objective that two rounds must gain to be worth a third
     */
    Solution solve(int rounds, double enough, double accuracy) {
        Solution last = Solution.without(Outcome.STOPPED);
        double earlier = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            Solution solution = solveInScale();
            if (!solution.isOptimal()) {
                return last.isOptimal() && solution.outcome() != Outcome.INFEASIBLE ? last : solution;
            }
            if (!formulation.hasLazyRows() && !pool.hasCuts()) {
                return solution;
            }
            double size = magnitude(solution.point());
            if (solution.bound() >= enough || (accuracy > 0 && solution.bound() < earlier + accuracy * size)) {
                return solution;
            }
            // Removing rows while the bound stands still could go round in circles.
            if (solution.bound() > last.bound() + Tolerances.INTEGRALITY * size) {
                model.removeRows(pool.expire(IDLE_SOLVES_BEFORE_REMOVAL));
            }
            List<Row> violated = separate(solution.point());
            if (violated.isEmpty()) {
                return new Solution(
                        Outcome.OPTIMAL,
                        solution.point(),
                        solution.bound(),
                        solution.reducedCosts(),
                        solution.duals(),
                        true);
            }
            earlier = last.bound();
            last = solution;
            violated.forEach(this::addCut);
        }
        return last;
    }

    private List<Row> separate(double[] point) {
        if (!formulation.hasLazyRows()) {
            return List.of();
        }
        List<Row> violated = lift > LEAST_LIFT ? scenario.rows().violatedWithMore(point, lift) : List.of();
        lift = violated.isEmpty() ? 0 : lift / 2;
        violated = violated.isEmpty() ? formulation.violatedRows(point) : violated;
        scenario.spend(Work.separation(point.length, violated));
        return violated.stream()
                .filter(row -> row.violation(point) > Separator.TOLERANCE / 10)
                .toList();
    }

    /**
     * A solver's tolerances are absolute, so a solution far from the scale of the costs is solved for again. If the new
     * scale defeats the solver, the coarser solution stands, as its bound is proven too.
     */
    private Solution solveInScale() {
        CostScale current = scale == null ? CostScale.forValuesNear(typicalCost()) : scale;
        Solution solution = solveOnce(current);
        for (int tries = 0; tries < MOST_RESCALINGS && solution.isOptimal(); tries++) {
            double size = magnitude(solution.point());
            if (current.suits(size)) {
                break;
            }
            CostScale fitting = CostScale.forValuesNear(size);
            Solution again = solveOnce(fitting);
            if (again.outcome() == Outcome.FAILED) {
                scale = current;
                break;
            }
            current = fitting;
            solution = again;
        }
        return solution;
    }

    private double typicalCost() {
        double[] sizes = Arrays.stream(columnAt, 0, places)
                .mapToDouble(column -> Math.abs(costs[column]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : 10 * sizes[sizes.length / 2];
    }

    /** Returns the size of what a point pays beyond the amounts that it must hold. */
    double magnitude(double[] point) {
        double size = 0;
        for (int place = 0; place < places; place++) {
            int column = columnAt[place];
            size += Math.abs(costs[column] * (point[column] - (column < formulation.elements() ? lower[column] : 0)));
        }
        return size;
    }

    private Solution solveOnce(CostScale current) {
        pass(current);
        LpSolution answer = model.solveLp(scenario.deadline());
        scenario.spend(
                model.wasSolvedWarm()
                        ? Work.warmSimplex(pool.rows().size(), places, pool.terms(), model.pivots())
                        : Work.simplex(pool.rows().size(), places, pool.terms(), model.pivots()));
        if (answer.outcome() == Outcome.INFEASIBLE) {
            return new Solution(
                    Outcome.INFEASIBLE,
                    Recourse.EMPTY,
                    answer.bound(),
                    byColumn(answer.reducedCosts(), 1),
                    answer.duals(),
                    false);
        }
        if (!answer.isOptimal()) {
            return Solution.without(answer.outcome());
        }
        double[] point = point(answer.values());
        // Removing a row that is tight, even without a dual, would cost the basis.
        pool.age(row -> answer.duals()[row] != 0 || pool.rows().get(row).violation(point) > -1e-6);
        double unit = current.fromSolver(1);
        double[] duals = answer.duals();
        for (int row = 0; row < duals.length; row++) {
            duals[row] *= unit;
        }
        return new Solution(
                Outcome.OPTIMAL,
                point,
                unit * answer.bound(),
                byColumn(answer.reducedCosts(), unit),
                duals,
                !formulation.hasLazyRows());
    }

    private double[] byColumn(double[] byPlace, double factor) {
        double[] values = new double[costs.length];
        for (int place = 0; place < byPlace.length; place++) {
            values[columnAt[place]] = factor * byPlace[place];
        }
        return values;
    }

    private void pass(CostScale current) {
        scale = current;
        for (int place = 0; place < places; place++) {
            int column = columnAt[place];
            model.setBounds(place, lower[column], upper[column]);
            model.setCost(place, current.toSolver(seenCost(column)));
        }
    }

    /** Returns the cost that the solver sees, which is lower than the true one where that is out of all scale  and no cost is negative. */
    private double seenCost(int column) {
        return scale == null || !scenario.isPlainCovering() ? costs[column] : scale.capped(costs[column]);
    }

    /** An element in no row stays at its lower limit, or is held if it is free, which spares the separators. */
    private double[] point(double[] values) {
        double[] point = new double[costs.length];
        Arrays.setAll(point, column -> costs[column] == 0 ? upper[column] : lower[column]);
        for (int place = 0; place < values.length; place++) {
            point[columnAt[place]] = values[place];
        }
        return point;
    }

    /**
     * Solves with whole elements and whole integer helpers by the backend's own search. That takes lazy rows only on
     * columns that it has, so every element gets one.
     *
     * @param size about what the optimum costs
     * @param start a solution to start from, or none
     */
    LpSolution solveWhole(double size, double gap, double[] start) {
        for (int element = 0; element < formulation.elements() && formulation.hasLazyRows(); element++) {
            place(element);
        }
        for (int place = 0; place < places; place++) {
            int helper = columnAt[place] - formulation.elements();
            if (helper < 0
                    ? scenario.isCovering()
                    : formulation.helpers().get(helper).integer()) {
                model.setInteger(place);
            }
        }
        CostScale current = CostScale.forValuesNear(size);
        pass(current);
        MipOptions options = MipOptions.toGap(gap);
        if (start.length == costs.length) {
            options = options.withStart(Arrays.stream(columnAt, 0, places)
                    .mapToDouble(column -> start[column])
                    .toArray());
        }
        if (formulation.hasLazyRows()) {
            options = options.withLazyRows(values -> formulation.violatedRows(point(values)).stream()
                    .map(this::placed)
                    .toList());
        }
        LpSolution answer = model.solveMip(options, scenario.deadline());
        scenario.spend(Work.mip(pool.terms()));
        return LpSolution.of(
                answer.outcome(),
                answer.hasValues() ? point(answer.values()) : Recourse.EMPTY,
                current.fromSolver(answer.objective()),
                current.fromSolver(answer.bound()));
    }

    void addCut(Row row) {
        pool.addCut(row);
        model.addRow(placed(row));
    }

    private Row placed(Row row) {
        Row.Builder terms = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            if (row.column(term) >= costs.length) {
                throw scenario.mistake("a separator gave a row on a column that does not exist: " + row);
            }
            terms.add(place(row.column(term)), row.coefficient(term));
        }
        return terms.between(row.lower(), row.upper());
    }

    private int place(int column) {
        if (placeOf[column] == ABSENT) {
            placeOf[column] = model.addColumn(0, 0, 0);
            columnAt[places++] = column;
        }
        return placeOf[column];
    }

    @Override
    public void close() {
        model.close();
    }
}
