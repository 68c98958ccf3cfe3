package org.emax.api;

/** The time limit or a cancellation came before any plan was found. */
public final class NoPlanException extends EmaxException {
    /** Reports what stopped the solve. */
    public NoPlanException(String message) {
        super(message, null);
    }
}
