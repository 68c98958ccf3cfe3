package org.emax.api.rounding;

/** Rounds a fractional solution within a proven factor. */
public interface Rounder {
    /** Returns the name by which messages refer to this rounder. */
    String name();
}
