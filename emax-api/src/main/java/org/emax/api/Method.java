package org.emax.api;

import java.util.Locale;

/** The ways to solve a problem. */
public enum Method {
    /** The best plan and bound in the time given, by decomposition, local search and branching. */
    AUTO,
    /** The paper's algorithm, unaided, with its proven guarantee. */
    PAPER,
    /** One mixed-integer model of all the scenarios. */
    EXTENSIVE;

    /** Returns the name used on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
