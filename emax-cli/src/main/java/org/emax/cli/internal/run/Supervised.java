package org.emax.cli.internal.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs work that cannot be asked to stop, such as reading from a slow pipe, on a thread that can be left behind. */
public final class Supervised {
    private static final long POLL_MILLIS = 20;

    private Supervised() {}

    /** Does work that has no time limit, and gives it up at Ctrl-C. */
    public static <T> T untilCancelled(Invocation run, Supplier<T> work) {
        return until(run.cancellation()::isCancelled, work).orElseThrow(CancellationException::new);
    }

    /** Returns the work's outcome, or nothing if the condition came to hold first. */
    static <T> Optional<T> until(BooleanSupplier giveUp, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "emax-supervised");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException unfinished) {
                if (giveUp.getAsBoolean() && task.cancel(true)) {
                    return Optional.empty();
                }
            } catch (InterruptedException interrupt) {
                task.cancel(true);
                Thread.currentThread().interrupt();
                return Optional.empty();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }
}
