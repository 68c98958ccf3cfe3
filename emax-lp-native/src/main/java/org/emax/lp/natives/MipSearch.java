package org.emax.lp.natives;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.emax.api.Deadline;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;

/**
 * One branch-and-bound search, run on a thread of its own. Solvers overlook an interrupt for seconds in presolving and
 * in sub-searches. A search that does is left to stop and free itself, and the caller gets its last reported progress.
 */
public abstract class MipSearch {
    private static final long POLL_MILLIS = 10;
    private static final long GRACE_MILLIS = 300;
    private static final long STACK_BYTES = 64L << 20;

    private double[] incumbent = new double[0];
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private volatile boolean abandoned;

    /** Gives the solver the model, on the caller's thread. Returns false if the deadline came first. */
    protected abstract boolean load(Deadline deadline);

    /** Solves, on the search's thread, without reading the model again. */
    protected abstract LpSolution search(Deadline deadline);

    /** Frees the solver. */
    protected abstract void free();

    /** Returns once the search will call the caller's code no more. */
    protected void disconnect() {}

    public final LpSolution run(Deadline deadline) {
        Deadline stop = deadline.orWhen(() -> abandoned);
        CompletableFuture<LpSolution> answer = new CompletableFuture<>();
        boolean started = false;
        try {
            if (deadline.expired() || !load(deadline)) {
                return LpSolution.without(Outcome.STOPPED);
            }
            Thread thread = new Thread(null, () -> searchAndFree(stop, answer), "emax-mip", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            started = true;
            LpSolution solution = await(answer, deadline);
            awaitRelease(thread, deadline);
            return solution;
        } catch (SolverFailure e) {
            return deadline.expired() ? progress() : LpSolution.without(Outcome.FAILED);
        } finally {
            abandoned = true;
            disconnect();
            if (!started) {
                free();
            }
        }
    }

    /** Returns a time limit for the solver's own clock, which sub-searches inherit. It ends just after the deadline. */
    protected static double secondsFor(Deadline deadline) {
        return Math.min(1e9, deadline.remainingSeconds() + 0.02);
    }

    protected final synchronized void reportSolution(double[] values, double value) {
        if (value < objective) {
            incumbent = values;
            objective = value;
        }
    }

    protected final synchronized void reportBound(double value) {
        bound = value < Double.POSITIVE_INFINITY ? value : bound;
    }

    protected final synchronized LpSolution progress() {
        return LpSolution.of(Outcome.STOPPED, incumbent, objective, Math.min(bound, objective));
    }

    private void searchAndFree(Deadline deadline, CompletableFuture<LpSolution> answer) {
        try {
            answer.complete(search(deadline));
        } catch (RuntimeException | Error e) {
            answer.completeExceptionally(e);
        } finally {
            free();
        }
    }

    private LpSolution await(CompletableFuture<LpSolution> answer, Deadline deadline) {
        while (true) {
            boolean late = deadline.expired();
            try {
                return answer.get(late ? GRACE_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (late) {
                    return progress();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return progress();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException failure) {
                    throw failure;
                }
                throw (Error) e.getCause();
            }
        }
    }

    /** Waits while there is time, so that two large models are not in memory at once. */
    private static void awaitRelease(Thread thread, Deadline deadline) {
        try {
            do {
                thread.join(POLL_MILLIS);
            } while (thread.isAlive() && !deadline.expired());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
