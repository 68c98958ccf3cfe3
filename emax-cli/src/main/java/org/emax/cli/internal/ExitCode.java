package org.emax.cli.internal;

/** How a run ended. Scripts depend on these numbers, so they never change. */
public enum ExitCode {
    DONE(0, "a plan was produced, also at the time limit"),
    BUG(1, "a bug, in emax or in a plugin"),
    BAD_INPUT(2, "bad usage or input"),
    INFEASIBLE(3, "no feasible plan exists"),
    BACKEND(4, "the backend is unavailable or failed"),
    NO_PLAN(5, "stopped before any plan"),
    INTERRUPTED(130, "interrupted, after writing the best plan so far");

    private final int number;
    private final String meaning;

    ExitCode(int number, String meaning) {
        this.number = number;
        this.meaning = meaning;
    }

    public int number() {
        return number;
    }

    public String meaning() {
        return meaning;
    }
}
