package org.emax.api;

/** No plan covers every scenario. */
public final class InfeasibleException extends EmaxException {
    /** Reports what cannot be covered, and in which scenario. */
    public InfeasibleException(String message) {
        super(message, null);
    }
}
