package org.emax.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emax.tests.paper.Samples.buying;
import static org.emax.tests.paper.Samples.star;

import org.emax.api.CoveringProblem;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.Result;
import org.emax.core.reduction.HybridToMinEMax;
import org.emax.core.reduction.MinEMaxToTruncated;
import org.junit.jupiter.api.Test;

/** The paper's three figures, with its numbers. */
class FiguresTest {
    private static final double[] SPOKES = {3, 2, 4, 9};

    @Test
    void theStarCostsWhatEachModelSays() {
        CoveringProblem oneOccurs = star(SPOKES, new double[] {0, 0.3, 0.6, 0.1});
        assertThat(buying(oneOccurs, 2).cost(oneOccurs, Objective.stochastic()))
                .isCloseTo(4 + 0.3 * 4 + 0.1 * 18, within(1e-12));
        assertThat(buying(oneOccurs, 3).cost(oneOccurs, Objective.robust())).isEqualTo(9 + 8);

        CoveringProblem manyOccur = star(SPOKES, new double[] {0.1, 0.8, 0.3, 1});
        assertThat(buying(manyOccur, 1, 2).cost(manyOccur, Objective.emax())).isEqualTo(2 + 4 + 18);
        assertThat(buying(manyOccur, 1, 3).cost(manyOccur, Objective.emax()))
                .isCloseTo(2 + 9 + 0.3 * 8 + 0.7 * 0.1 * 6, within(1e-12));
    }

    @Test
    void theMethodRoundsTheStarsFractionalOptimum() {
        Result result = Samples.EMAX.solve(
                star(SPOKES, new double[] {0.1, 0.8, 0.3, 1}), Samples.PAPER.withObjective(Objective.truncated()));
        // The program buys 7/9 of the dearest spoke, which brings its scenario down to the border B = 4.
        assertThat(result.lowerBound()).isCloseTo((7 + 4 + 0.3 * (8 - 4) + 0.1 * (6 - 4)) / 2, within(1e-9));
        assertThat(result.firstStage()).containsExactly("e3");
        assertThat(result.cost()).isCloseTo(9 + 0.3 * 8 + 0.1 * 6 + 0.6 * 4, within(1e-12));
    }

    @Test
    void mIsTheDearestScenariosUpToProbabilityOneAndBTheLastOnesCost() {
        CoveringProblem problem =
                star(new double[] {7, 6, 5, 4, 3, 2, 1}, new double[] {0.4, 0.4, 0.3, 0.6, 0.7, 1, 0.2});
        MinEMaxToTruncated.Truncation truncation = MinEMaxToTruncated.truncation(problem, buying(problem));
        assertThat(truncation.dearest()).containsExactly(0, 1, 2);
        assertThat(truncation.border()).isEqualTo(10);
    }

    @Test
    void theHybridReductionMakesCertainCheapCopiesAndRareDearOnes() {
        CoveringProblem problem = star(new double[] {2, 4, 1}, new double[] {0.4, 0.4, 0.2});
        HybridToMinEMax reduction = HybridToMinEMax.of(problem, Objective.hybrid(0.25), 2);
        Plan plan = buying(problem);
        assertThat(plan.scenarioCosts(problem)).containsExactly(4, 8, 2);
        assertThat(reduction.lift(plan).scenarioCosts(reduction.reduced())).containsExactly(1, 2, 0.5, 6, 12, 3);
        assertThat(reduction.reduced().scenarios().stream()
                        .mapToDouble(scenario -> scenario.probability().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {1, 1, 1, 0.2, 0.2, 0.1}, within(1e-15));
    }
}
