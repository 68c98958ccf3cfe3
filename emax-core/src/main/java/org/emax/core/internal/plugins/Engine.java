package org.emax.core.internal.plugins;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.Method;
import org.emax.api.Plugin;
import org.emax.api.PluginException;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.lp.LpBackend;
import org.emax.core.internal.auto.AutoMethod;
import org.emax.core.internal.extensive.ExtensiveMethod;
import org.emax.core.internal.lp.GuardedBackend;
import org.emax.core.internal.paper.PaperMethod;
import org.emax.core.internal.solve.SolveMethod;
import org.emax.core.internal.solve.Solver;

/** Joins a problem to its method and backend. */
public final class Engine {
    private final Catalog catalog;
    private final Backends backends;
    private final Blame blame;

    @Inject
    Engine(Catalog catalog, Backends backends, Blame blame) {
        this.catalog = catalog;
        this.backends = backends;
        this.blame = blame;
    }

    public Result solve(CoveringProblem problem, SolveOptions options) {
        return blame.around(() -> {
            long start = System.nanoTime();
            LpBackend backend = backends.choose(options.backend());
            Duration left = options.timeLimit().minusNanos(System.nanoTime() - start);
            SolveOptions timed = options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
            try {
                return Solver.solve(problem, timed, new GuardedBackend(backend), method(options.method()));
            } catch (PluginException refusal) {
                throw naming(problem, refusal);
            }
        });
    }

    private SolveMethod method(Method method) {
        return switch (method) {
            case AUTO -> new AutoMethod();
            case PAPER -> new PaperMethod(catalog.rounders(), catalog.approximators());
            case EXTENSIVE -> new ExtensiveMethod();
        };
    }

    /** The audit knows a problem, but not where it came from. */
    private PluginException naming(CoveringProblem problem, PluginException refusal) {
        Optional<Plugin> owner = blame.ownerOf(problem.getClass().getName());
        return owner.map(plugin -> new PluginException(
                        refusal.getMessage() + "; the problem comes from plugin '" + plugin.name() + "'", refusal))
                .orElse(refusal);
    }
}
