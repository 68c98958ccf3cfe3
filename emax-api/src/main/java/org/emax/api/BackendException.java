package org.emax.api;

/** A solver cannot run, or failed. */
public final class BackendException extends EmaxException {
    /** Reports the cause and the remedy. */
    public BackendException(String message) {
        super(message, null);
    }

    /** Reports the cause and the remedy, keeping the underlying error. */
    public BackendException(String message, Throwable cause) {
        super(message, cause);
    }
}
