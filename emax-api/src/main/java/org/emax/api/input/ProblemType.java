package org.emax.api.input;

/** Declares a problem's tables and parameters. */
public interface ProblemType {
    /** Returns the name that instance files give. */
    String name();
}
