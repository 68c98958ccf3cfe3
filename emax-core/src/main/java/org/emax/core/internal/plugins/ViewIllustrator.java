package org.emax.core.internal.plugins;

import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.drawing.Drawing;
import org.emax.api.drawing.Illustrator;
import org.emax.engine.internal.view.ProblemView;
import org.emax.engine.internal.view.Promised;

/** An illustrator that also draws the views of its problems, in which each scenario needs what its source does. */
public record ViewIllustrator(Illustrator inner) implements Illustrator {
    @Override
    public Optional<Drawing> draw(CoveringProblem problem) {
        if (problem instanceof Promised promised) {
            return draw(promised.inner());
        }
        return problem instanceof ProblemView view
                ? draw(view.inner())
                        .map(drawing -> drawing.withNeeds(
                                scenario -> drawing.needs(view.copy(scenario).source())))
                : inner.draw(problem);
    }
}
