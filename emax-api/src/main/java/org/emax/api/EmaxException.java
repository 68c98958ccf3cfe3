package org.emax.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message tells a person the cause, and where possible the remedy. */
public abstract class EmaxException extends RuntimeException {
    EmaxException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
