package org.emax.core.internal.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.emax.api.Deadline;
import org.emax.api.Objective;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.Approximator;
import org.emax.engine.internal.solve.Run;

/** What a solve offers to an approximator. */
record ApproximatorContext(Run run, double[] probabilities, DoubleConsumer bounds) implements Approximator.Context {
    /**
     * Returns the probabilities at which the original's truncated cost is the reduced problem's cost. There are none
     * where a scenario is rescaled, as it is under total.
     */
    static Optional<double[]> probabilities(ScenarioCopies origin, Objective objective) {
        RiskMeasure risk = objective.over(origin.reduced().scenarios());
        double[] probabilities = new double[origin.original().scenarios().size()];
        for (int copy = 0; copy < risk.size(); copy++) {
            if (origin.scale(copy) != 1 || objective.kind() == Objective.Kind.TOTAL) {
                return Optional.empty();
            }
            probabilities[origin.source(copy)] += risk.largestWeight(copy);
        }
        return Optional.of(
                Arrays.stream(probabilities).map(sum -> Math.min(1, sum)).toArray());
    }

    @Override
    public double probability(int scenario) {
        return probabilities[scenario];
    }

    @Override
    public LpBackend backend() {
        return run.backend();
    }

    @Override
    public Deadline deadline() {
        return run.deadline();
    }

    @Override
    public void raiseBound(double bound) {
        bounds.accept(bound);
    }
}
