package org.emax.core.internal.plugins;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.emax.api.BackendException;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.InfeasibleException;
import org.emax.api.Method;
import org.emax.api.Plugin;
import org.emax.api.PluginException;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.api.rounding.Rounder;
import org.emax.core.internal.paper.Algorithms;
import org.emax.core.internal.paper.PaperMethod;
import org.emax.core.internal.paper.RelaxationSolver;
import org.emax.core.internal.promise.BrokenPromise;
import org.emax.engine.internal.Workers;
import org.emax.engine.internal.auto.AutoMethod;
import org.emax.engine.internal.extensive.ExtensiveMethod;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.scenario.ScenarioLayer;
import org.emax.engine.internal.scenario.ScenarioLayers;
import org.emax.engine.internal.solve.SolveMethod;
import org.emax.engine.internal.solve.Solver;
import org.emax.engine.internal.view.CutMemory;
import org.emax.engine.internal.view.ProblemView;
import org.emax.engine.internal.view.Promised;

/** Joins a problem to its method and backend. */
public final class Engine {
    private final Catalog catalog;
    private final Backends backends;
    private final ScenarioLayers layers;
    private final Blame blame;

    @Inject
    Engine(Catalog catalog, Backends backends, ScenarioLayers layers, Blame blame) {
        this.catalog = catalog;
        this.backends = backends;
        this.layers = layers;
        this.blame = blame;
    }

    public Result solve(CoveringProblem problem, SolveOptions options) {
        Optional<CutMemory> cuts = ProblemView.cutMemory(problem);
        SolveMethod method = method(options, cuts);
        return solve(cuts.isPresent() ? ((ProblemView) problem).inner() : problem, options, method);
    }

    /** Solves the ordinary relaxation, or the one that a rounder rounds. */
    public RelaxedOptimum relax(CoveringProblem problem, Optional<Rounder> rounder, SolveOptions options) {
        AtomicReference<RelaxedOptimum> optimum = new AtomicReference<>();
        solve(problem, options, run -> optimum.set(RelaxationSolver.solve(run, rounder)));
        return Optional.ofNullable(optimum.get()).orElseThrow(RelaxationSolver::stopped);
    }

    /** Opens a problem's scenario layer for some work. */
    public <T> T withLayer(
            CoveringProblem problem, SolveOptions options, Deadline deadline, Function<ScenarioLayer, T> work) {
        CoveringProblem asked = options.rowsOnly() ? ProblemView.rowsOnly(problem) : problem;
        LpBackend backend = new GuardedBackend(backends.choose(options.backend()));
        try (Workers workers = new Workers(options.threads());
                ScenarioLayer layer = layers.open(asked, backend, deadline, workers)) {
            return work.apply(layer);
        }
    }

    /** Returns the rounders and the approximators of all plugins. */
    public Algorithms algorithms() {
        return new Algorithms(catalog.rounders(), catalog.approximators());
    }

    private Result solve(CoveringProblem problem, SolveOptions options, SolveMethod method) {
        long start = System.nanoTime();
        LpBackend backend = backends.choose(options.backend());
        SolveOptions timed = timeLeft(options, start);
        try {
            return blame.around(() -> {
                try {
                    return Solver.solve(
                            Promised.under(problem, options.objective()),
                            timed,
                            new GuardedBackend(backend),
                            layers,
                            method);
                } catch (InfeasibleException none) {
                    throw BrokenPromise.explain(
                            none,
                            problem,
                            timeLeft(options, start),
                            (eased, brief) -> Solver.solve(
                                    eased,
                                    brief,
                                    new GuardedBackend(backend),
                                    method(brief.withMethod(Method.AUTO), Optional.empty())));
                }
            });
        } catch (PluginException failure) {
            Optional<Plugin> thrower = blame.throwerOf(failure);
            if (thrower.isEmpty()) {
                throw new PluginException(failure.getMessage() + origins(problem, options.method()), failure);
            }
            if (thrower.equals(blame.ownerOf(backend)) && !thrower.equals(blame.ownerOf(problem))) {
                throw new BackendException("backend '" + backend.name() + "' failed: " + failure.getMessage(), failure);
            }
            throw failure;
        }
    }

    private static SolveOptions timeLeft(SolveOptions options, long start) {
        Duration left = options.timeLimit().minusNanos(System.nanoTime() - start);
        return options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }

    private SolveMethod method(SolveOptions options, Optional<CutMemory> cuts) {
        return switch (options.method()) {
            case AUTO ->
                new AutoMethod(
                        cuts,
                        () -> options.backend().isPresent()
                                ? Optional.empty()
                                : backends.bestForSearch().map(GuardedBackend::new));
            case PAPER, ROUNDING -> new PaperMethod(algorithms());
            case EXTENSIVE -> new ExtensiveMethod();
        };
    }

    /** The audit knows that a plan or a bound is wrong, but not which plugins had a part in it. */
    private String origins(CoveringProblem problem, Method method) {
        StringBuilder text = new StringBuilder(origin("the problem", problem));
        if (method.isApproximation()) {
            Algorithms fitting = algorithms().meantFor(problem);
            fitting.rounders().forEach(rounder -> text.append(origin("rounder '" + rounder.name() + "'", rounder)));
            fitting.approximators()
                    .forEach(algorithm -> text.append(origin("algorithm '" + algorithm.name() + "'", algorithm)));
        }
        return text.toString();
    }

    private String origin(String what, Object part) {
        return blame.ownerOf(part)
                .map(plugin -> "; " + what + " comes from plugin '" + plugin.name() + "'")
                .orElse("");
    }
}
