package org.emax.api;

import java.util.Locale;

/** Why a solve ended. Every status comes with a feasible plan and a valid bound. */
public enum Status {
    /** The gap is at most 1e-6. */
    OPTIMAL,
    /** The gap asked for was certified. */
    GAP_REACHED,
    /** The time ran out. */
    TIME_LIMIT,
    /** The solve was cancelled. */
    INTERRUPTED,
    /** The method ended above the gap asked for. */
    FINISHED;

    /** Returns the name used in result files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
