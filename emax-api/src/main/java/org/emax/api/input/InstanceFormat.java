package org.emax.api.input;

/** Reads a file format. */
public interface InstanceFormat {
    /** Returns the name that selects this format. */
    String name();
}
