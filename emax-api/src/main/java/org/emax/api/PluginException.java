package org.emax.api;

/** A plugin cannot be loaded, threw, or broke its contract. */
public final class PluginException extends EmaxException {
    /** Reports which plugin did what. */
    public PluginException(String message) {
        super(message, null);
    }

    /** Reports which plugin did what, keeping the underlying error. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
