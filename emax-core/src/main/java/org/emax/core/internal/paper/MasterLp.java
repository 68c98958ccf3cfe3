package org.emax.core.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.Row;
import org.emax.api.rounding.Relaxation;
import org.emax.engine.internal.lp.CostScale;
import org.emax.engine.internal.lp.RowPool;
import org.emax.engine.internal.solve.Run;

/**
 * The relaxation over some of the scenarios and some of their rows, and so a lower bound on the whole. With w_s a
 * scenario's largest weight, each has an excess of at least w_s (second stage of s - B). The {@link Form} says how
 * these make up the objective.
 */
final class MasterLp implements AutoCloseable {
    /** How an objective is written. */
    enum Form {
        /** B plus the excesses (section 3.1 of the paper). */
        TRUNCATED,
        /** The excesses, at B = 0. */
        SUM,
        /** The most that the weights found so far make of the excesses, at B = 0. Any weights give a lower bound. */
        WEIGHT_CUTS;

        static Form of(Objective objective) {
            return switch (objective.kind()) {
                case TRUNCATED, CVAR, ROBUST -> TRUNCATED;
                case EMAX, HYBRID -> WEIGHT_CUTS;
                default -> SUM;
            };
        }
    }

    /** A row with more room than this is slack. */
    static final double SLACK = 1e-6;

    /** A lazy row that stays slack for so many solves is dropped. */
    private static final int PATIENCE = 3;

    /** A rarer scenario's excess is measured against this multiple of B, which can only lower the bound. */
    private static final double LEAST_COEFFICIENT = 1e-8;

    /** A weight cut is added if it lifts the objective by more than this share. */
    private static final double LEAST_LIFT = 1e-9;

    private record Block(ScenarioProgram program, int offset, int[] places) {}

    private final Run run;
    private final ScenarioCopies origin;
    private final RiskMeasure risk;
    private final Form form;
    private final LpModel model;
    private final CostScale scale;
    private final double cap;
    private final int elements;
    private final int[] firstStagePlaces;
    private final int border;
    private final int[] excessColumns;
    private final Set<Row> cuts = new HashSet<>();
    private final Map<Integer, Block> blocks = new HashMap<>();
    private final RowPool pool = new RowPool();
    private int columns;
    private double[] values = {};
    private double bound;
    private double boundAtLastDrop;

    /** Creates the program with no scenario, given a value that its optimum with all of them does not exceed. */
    MasterLp(Run run, ScenarioCopies origin, RiskMeasure risk, Relaxation relaxation, double ceiling) {
        this.run = run;
        this.origin = origin;
        this.risk = risk;
        this.form = Form.of(risk.objective());
        this.excessColumns = new int[risk.size()];
        Arrays.fill(excessColumns, -1);
        this.scale = CostScale.forValuesNear(powerOfTwo(ceiling));
        this.cap = Math.max(1, 4 * scale.toSolver(powerOfTwo(ceiling)));
        this.elements = run.problem().elements().size();
        this.firstStagePlaces = new int[2 * elements + relaxation.sharedColumns()];
        this.model = run.backend().open();
        addFirstStage();
        // Under weight cuts, this column holds their maximum.
        this.border = addColumn(0, form == Form.SUM ? 0 : cap, 1);
        run.domain().budgetRows().forEach(this::addPermanent);
        relaxation.sharedRows().forEach(row -> addPermanent(ScenarioProgram.placed(row, firstStagePlaces)));
    }

    /** Rounds down, so that the last digits of an estimate do not change the program. */
    private static double powerOfTwo(double value) {
        return value > 0 ? Math.scalb(1.0, Math.getExponent(value)) : 0;
    }

    private void addFirstStage() {
        BitSet required = run.domain().required();
        BitSet allowed = run.domain().allowed();
        for (int element = 0; element < elements; element++) {
            firstStagePlaces[element] = allowed.get(element)
                    ? addColumn(
                            required.get(element) ? 1 : 0,
                            1,
                            ScenarioProgram.lowered(scale, run.problem().firstStageCost(element)))
                    : addColumn(0, 0, 0);
            firstStagePlaces[elements + element] = -1;
        }
        for (int shared = 2 * elements; shared < firstStagePlaces.length; shared++) {
            firstStagePlaces[shared] = addColumn(0, 1, 0);
        }
    }

    private int addColumn(double lower, double upper, double cost) {
        columns++;
        return model.addColumn(lower, upper, cost);
    }

    private void addPermanent(Row row) {
        model.addRow(row);
        pool.addPermanent(row);
    }

    /** Adds a row that may be aged out, and returns whether it was new. */
    private boolean addCut(Row row) {
        if (!cuts.add(row)) {
            return false;
        }
        model.addRow(row);
        pool.addCut(row);
        return true;
    }

    /** Adds a scenario, whose copies share one second stage: each would choose the cheapest anyway. */
    void addScenario(int scenario, ScenarioProgram program, List<Integer> copies) {
        Block block = new Block(program, columns, program.places(columns));
        for (int column = 0; column < firstStagePlaces.length; column++) {
            block.places()[column] = Math.max(block.places()[column], firstStagePlaces[column]);
        }
        program.columns().forEach(column -> addColumn(column.lower(), column.upper(), 0));
        program.rows().forEach(row -> addPermanent(ScenarioProgram.placed(row, block.places())));
        for (int copy : copies) {
            excessColumns[copy] = addColumn(0, cap, form == Form.WEIGHT_CUTS ? 0 : 1);
            Row.Builder excess = Row.sum(excessColumns[copy]);
            if (form == Form.TRUNCATED) {
                excess.add(border, Math.max(risk.largestWeight(copy), LEAST_COEFFICIENT));
            }
            double weight = risk.largestWeight(copy) * origin.scale(copy);
            program.columns()
                    .forEach(column -> excess.add(block.places()[column.index()], -column.scaledCost(scale, weight)));
            addPermanent(excess.atLeast(0));
        }
        blocks.put(scenario, block);
    }

    /** Adds a scenario's lazy rows, and returns whether any was new. */
    boolean addRows(int scenario, Collection<Row> rows) {
        boolean added = false;
        for (Row row : rows) {
            added |= addCut(ScenarioProgram.placed(row, block(scenario).places()));
        }
        return added;
    }

    /** Solves the program as it stands, and returns a lower bound on it. */
    double solve() {
        do {
            LpSolution solution = Unfinished.unlessOptimal(model.solveLp(run.deadline()), run);
            values = solution.values();
            bound = Math.max(bound, scale.fromSolver(solution.bound()));
            dropSlackRows();
        } while (form == Form.WEIGHT_CUTS && addWeightCut());
        return bound;
    }

    /** Adds the cut of the weights at the last solution's costs, and returns whether that was new and violated. */
    private boolean addWeightCut() {
        double[] costs = new double[risk.size()];
        Arrays.setAll(
                costs, copy -> excessColumns[copy] < 0 ? 0 : values[excessColumns[copy]] / risk.largestWeight(copy));
        double[] weights = risk.weights(costs);
        Row.Builder terms = Row.sum(border);
        for (int copy = 0; copy < weights.length; copy++) {
            if (excessColumns[copy] >= 0 && weights[copy] > LEAST_COEFFICIENT * risk.largestWeight(copy)) {
                terms.add(excessColumns[copy], -weights[copy] / risk.largestWeight(copy));
            }
        }
        Row cut = terms.atLeast(0);
        return cut.violation(values) > LEAST_LIFT * scale.toSolver(bound) && addCut(cut);
    }

    /** Rows are only dropped when the bound has risen since the last time, which rules out cycling. */
    private void dropSlackRows() {
        pool.age(row -> pool.rows().get(row).violation(values) >= -SLACK);
        if (bound > boundAtLastDrop * (1 + SLACK)) {
            List<Row> before = List.copyOf(pool.rows());
            BitSet expired = pool.expire(PATIENCE);
            model.removeRows(expired);
            expired.stream().mapToObj(before::get).forEach(cuts::remove);
            boundAtLastDrop = bound;
        }
    }

    /** Returns the last solution's first stage, as a point with no rentals and no scenario's own columns. */
    double[] firstStage() {
        double[] point = new double[firstStagePlaces.length];
        for (int column = 0; column < point.length; column++) {
            int place = firstStagePlaces[column];
            point[column] = place < 0 ? 0 : ScenarioProgram.cleaned(values[place], 0, 1);
        }
        return point;
    }

    /** Returns the last solution as one of its scenarios sees it. */
    double[] point(int scenario) {
        Block block = block(scenario);
        return block.program().point(firstStage(), values, block.offset());
    }

    /** Returns the last solution's B, the second-stage cost below which a scenario is free. */
    double border() {
        return form == Form.TRUNCATED ? scale.fromSolver(values[border]) : 0;
    }

    ScenarioProgram program(int scenario) {
        return block(scenario).program();
    }

    boolean isTooCoarseFor(double value) {
        return value < scale.size() && !scale.suits(value) && value > 0;
    }

    private Block block(int scenario) {
        return Objects.requireNonNull(blocks.get(scenario));
    }

    @Override
    public void close() {
        model.close();
    }
}
