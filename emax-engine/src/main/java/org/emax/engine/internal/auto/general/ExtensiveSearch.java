package org.emax.engine.internal.auto.general;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.emax.api.Deadline;
import org.emax.api.lp.LpSolution;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.extensive.MipRounds;
import org.emax.engine.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/**
 * Gives the extensive form to a general solver, beside the other steps, so that none of its cuts and heuristics is
 * missed. It gets a thread of its own for as long as its bound keeps up with theirs.
 */
public final class ExtensiveSearch implements Step {
    private static final long TURN_WORK = 50_000_000;

    /** How much work the solver may do that has not been read, besides as much as has been. */
    private static final long LEAD = 2_000_000_000;

    /**
     * A solver's cuts and heuristics take up to this many times the work of its pivots. That is charged only while its bound
     * trails, so that the others never wait for a solver that is behind, nor it for them when it is ahead.
     */
    private static final long UNSEEN_WORK = 4;

    /** What the heuristics at a solver's root take for each whole helper. They make no report meanwhile. */
    private static final long ROOT_WORK_PER_HELPER = 500_000;

    private static final double LAG_MARGIN = 0.1;

    /** It keeps up while its own gap is within this factor of the run's. */
    private static final double LAG = 2;

    /**
     * A solver may be silent for long. Once waiting for it has taken this share of the time limit, the other steps no
     * longer wait, though the plan may then depend on the machine.
     */
    private static final double MOST_SILENCE = 0.25;

    private static final double LEAST_PATIENCE = 0.002;

    private final Search search;
    private final Run run;
    private final GeneralSolver solver;
    private final boolean isSecond;
    private @Nullable MipRounds rounds;
    private @Nullable BackgroundSolve solve;
    private long read;
    private double bound = Double.NEGATIVE_INFINITY;
    private double patience;

    /** Creates the search by the preferred solver, or that by a second one, whose cuts and luck are different. */
    public ExtensiveSearch(Search search, GeneralSolver solver, boolean isSecond) {
        this.isSecond = isSecond;
        this.search = search;
        this.run = search.run();
        this.solver = solver;
        this.patience = MOST_SILENCE * Math.min(1e9, run.deadline().remainingSeconds());
    }

    /** A problem with a solver of its own seldom needs a general one, which then starts late. */
    @Override
    public double entryWork() {
        if (isSecond && !solver.isAlone()) {
            return Double.POSITIVE_INFINITY;
        }
        return solver.relaxationWork() * (search.traits().hasCutOracle() ? 4 : 0.25) + rootWork() / 8.0;
    }

    /** Returns how long to leave a solver alone at its root, where the tree over first stages may well end sooner. */
    private long rootWork() {
        long helpers = (long) search.risk().size() * (search.shape().columns() - search.costs().length);
        return search.traits().isCovering() && search.traits().hasWholeHelpers() ? ROOT_WORK_PER_HELPER * helpers : 0;
    }

    @Override
    public Outcome advance() {
        if (solver.relaxationWork() == Double.POSITIVE_INFINITY || (isSecond && !solver.hasSecond())) {
            return Outcome.FINISHED;
        }
        MipRounds model =
                rounds != null ? rounds : new MipRounds(run, isSecond ? run.backend() : solver.backend(), false);
        rounds = model;
        if (solve == null) {
            solve = model.next(false)
                    .map(next -> new BackgroundSolve(next, solver.pivotWork(), run.workers(), run.deadline()))
                    .orElse(null);
            read = 0;
            // The first report comes after the LP, and meanwhile the other steps go on.
            search.spend(solver.loadingWork() + (long) solver.relaxationWork() + rootWork());
            if (solve == null) {
                return Outcome.FINISHED;
            }
            if (run.options().threads() > 1) {
                solve.allow(solver.isAlone() ? Long.MAX_VALUE : LEAD);
                return Outcome.MORE;
            }
        }
        solve.allow(run.options().threads() > 1 ? 2 * read + LEAD : read + TURN_WORK);
        read(model, solve, read + TURN_WORK);
        return Outcome.MORE;
    }

    /** Reads reports up to some work, and passes on the last bound and the last solution among them. */
    private void read(MipRounds model, BackgroundSolve from, long until) {
        Deadline waiting = Deadline.after(Duration.ofNanos((long) (1e9 * Math.max(LEAST_PATIENCE, patience))))
                .orWhen(run.deadline()::expired);
        long before = read;
        double proven = Double.NEGATIVE_INFINITY;
        double[] solution = new double[0];
        Optional<LpSolution> answer = Optional.empty();
        while (read <= until && answer.isEmpty()) {
            BackgroundSolve.Report report = from.next(waiting).orElse(null);
            if (report == null) {
                break;
            }
            read = report.work();
            proven = Math.max(proven, report.bound());
            solution = report.solution().length > 0 ? report.solution() : solution;
            answer = report.answer();
        }
        patience = waiting.remainingSeconds() > 0
                ? patience - Math.max(0, waiting.elapsedSeconds() - 2e-9 * (read - before))
                : 0;
        bound = Math.max(bound, model.take(proven, solution));
        search.spend(Math.max(TURN_WORK, read - before) * (trails() ? UNSEEN_WORK : 1));
        if (answer.isPresent()) {
            solve = null;
            model.end(answer.get());
            bound = Math.max(bound, run.lowerBound());
        }
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(bound);
    }

    @Override
    public boolean keepsPace() {
        if (solver.isAlone()) {
            return true;
        }
        return bound == Double.NEGATIVE_INFINITY
                ? !search.traits().hasCutOracle()
                : search.bestCost() - bound <= LAG * (search.bestCost() - run.lowerBound());
    }

    /** When time is up, whatever the solver has found ahead of its turns still counts. */
    @Override
    public void close() {
        MipRounds model = rounds;
        BackgroundSolve last = solve;
        rounds = null;
        solve = null;
        if (model != null && last != null) {
            try {
                if (run.deadline().expired()) {
                    read(model, last, Long.MAX_VALUE);
                }
            } finally {
                last.stop(model::close);
            }
        } else if (model != null) {
            model.close();
        }
    }

    /** Of two solvers in a race, the preferred one sets the pace. */
    private boolean trails() {
        return solver.isAlone()
                ? isSecond
                : bound < run.lowerBound() - LAG_MARGIN * (search.bestCost() - run.lowerBound());
    }
}
