package org.emax.lp.scip.internal;

import com.sun.jna.Callback;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the callbacks of one SCIP instance from the garbage collector, and their exceptions out of native code. */
final class Callbacks {
    private final List<Callback> kept = new ArrayList<>();
    private @Nullable Throwable failure;

    Callback keep(Callback callback) {
        kept.add(callback);
        return callback;
    }

    /** Runs a callback's body. An exception becomes an error code, which ends the solve. */
    int run(Runnable body) {
        try {
            body.run();
            return Scip.OKAY;
        } catch (Throwable e) {
            failure = failure == null ? e : failure;
            return Scip.ERROR;
        }
    }

    void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    /** Lets the callbacks go, once SCIP is freed. */
    void release() {
        kept.clear();
    }
}
