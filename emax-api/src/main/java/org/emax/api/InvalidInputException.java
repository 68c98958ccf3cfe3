package org.emax.api;

import java.util.List;

/** An instance, a file or an option is wrong. */
public final class InvalidInputException extends EmaxException {
    private final List<String> mistakes;

    /** Reports one mistake: where it is, the value, and a likely fix. */
    public InvalidInputException(String mistake) {
        this(List.of(mistake));
    }

    /** Reports several mistakes together. */
    public InvalidInputException(List<String> mistakes) {
        super(String.join("\n", mistakes), null);
        this.mistakes = List.copyOf(mistakes);
    }

    /** Returns each mistake's message. */
    public List<String> mistakes() {
        return mistakes;
    }
}
