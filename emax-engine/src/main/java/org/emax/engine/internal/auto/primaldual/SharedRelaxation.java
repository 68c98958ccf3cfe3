package org.emax.engine.internal.auto.primaldual;

import java.util.Optional;
import org.emax.engine.internal.auto.search.Search;
import org.jspecify.annotations.Nullable;

/** The one {@link PrimalDual} over all first stages, started when a step first needs it. Dives are forks of it. */
public final class SharedRelaxation {
    private final Search search;
    private @Nullable PrimalDual method;
    private @Nullable PrimalDual unstaged;
    private boolean started;
    private boolean converged;

    public SharedRelaxation(Search search) {
        this.search = search;
    }

    /** Returns the method, unless it declines the instance. */
    public Optional<PrimalDual> get() {
        if (!started) {
            started = true;
            method = PrimalDual.start(search).orElse(null);
        }
        return Optional.ofNullable(method);
    }

    /** Takes up the staged rows. Dives go on from the point before, as they end in better plans without those rows, and sooner. */
    public void stage() {
        get().ifPresent(running -> {
            unstaged = running.fork("plain relaxation");
            running.stage();
        });
    }

    /** Returns the method on the plain rows, if it has run for so many epochs or will run no more. */
    public Optional<PrimalDual> ifAdvanced(int epochs) {
        return unstaged != null
                ? Optional.of(unstaged)
                : Optional.ofNullable(method).filter(running -> running.isWhole() && running.epochs() >= epochs);
    }

    /** Returns whether the problem has rows that tell bought from rented, and all its scenarios can take part. */
    public boolean hasStagedRows() {
        return search.shape().indicators() > 0 && PrimalDual.reach(search) == 1;
    }

    /** Notes that further epochs would gain little. */
    public void markConverged() {
        converged = true;
    }

    /** Returns the method once it has converged. */
    public Optional<PrimalDual> ifConverged() {
        return Optional.ofNullable(method).filter(any -> converged);
    }

    /** Returns whether the method was asked for, and declined the instance or broke off. */
    public boolean declines() {
        return started && (method == null || !method.isWhole());
    }
}
