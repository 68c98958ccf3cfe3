package org.emax.api;

/** Lets any thread stop a solve, which then returns its best plan as {@link Status#INTERRUPTED}. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates a token that is not cancelled. */
    public Cancellation() {}

    /** Stops every solve that holds this token. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel} was called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
