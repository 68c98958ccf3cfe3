package org.emax.api.drawing;

import java.util.Optional;
import org.emax.api.CoveringProblem;

/** Describes problems for the report. A problem that no illustrator knows gets a report without a picture. */
@FunctionalInterface
public interface Illustrator {
    /** Returns the drawing of a problem, or nothing if it is not one that this illustrator knows. */
    Optional<Drawing> draw(CoveringProblem problem);
}
