package org.emax.core.internal.extensive;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Plan;
import org.emax.api.search.Cover;
import org.emax.core.internal.Tolerances;
import org.emax.core.internal.solve.Completion;
import org.emax.core.internal.solve.Run;

/** Turns points of the extensive form into plans, with a quick second stage wherever that beats the solver's. */
final class PlanReader {
    private final Run run;
    private final CoveringProblem problem;
    private final ExtensiveForm form;
    private final Completion completion;
    private final Set<BitSet> glimpsed = new HashSet<>();

    PlanReader(Run run, ExtensiveForm form) {
        this.run = run;
        this.problem = run.problem();
        this.form = form;
        this.completion = new Completion(run);
    }

    /** Offers the run the plan of a solver's solution. */
    void offerSolution(double[] point) {
        if (!offer(point)) {
            run.note("The rows of problem '" + problem.kind() + "' let a solver leave a scenario uncovered, so the gap"
                    + " may stay open.");
        }
    }

    /** Offers the run a plan from a point that the solver passes on its way, if its first stage is whole and new. */
    void offerGlimpse(double[] point) {
        boolean whole = IntStream.range(0, problem.elements().size())
                .allMatch(element -> Math.min(point[element], 1 - point[element]) <= Tolerances.INTEGRALITY);
        if (whole && !run.deadline().expired() && glimpsed.add(form.firstStage(point))) {
            offer(point);
        }
    }

    /** Returns false if the point itself leaves a scenario uncovered. */
    private boolean offer(double[] point) {
        BitSet firstStage = form.firstStage(point);
        if (!run.domain().admits(firstStage)) {
            return true;
        }
        int scenarios = run.risk().size();
        Plan found = Plan.of(
                firstStage,
                run.workers().map(scenarios, scenario -> form.block(scenario).secondStage(point)));
        double[] costs = found.scenarioCosts(problem);
        List<Cover> covers = run.workers().map(scenarios, scenario -> {
            Cover solvers = new Cover(found.secondStage(scenario), costs[scenario], 0);
            return run.deadline().expired() && Double.isFinite(solvers.cost())
                    ? solvers
                    : completion
                            .cover(scenario, firstStage, false)
                            .filter(quick -> quick.cost() < solvers.cost())
                            .orElse(solvers);
        });
        if (covers.stream().mapToDouble(Cover::cost).allMatch(Double::isFinite)) {
            run.offer(Plan.of(firstStage, covers.stream().map(Cover::elements).toList()));
        }
        return Double.isFinite(run.risk().value(costs));
    }
}
