package org.emax.problems.clustering.internal.center.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.emax.api.Objective;
import org.emax.api.Scenario;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void underTotalARateAboveOneCountsWhole() {
        Curve curve = new Curve(Objective.total()
                .over(List.of(
                        Scenario.of("often").withRate(12), Scenario.of("seldom").withRate(0.5))));

        assertThat(curve.at(curve.mass(0))).isEqualTo(12);
        assertThat(curve.ofTally(curve.tally(curve.tally(0, 0), 1))).isEqualTo(12.5);
    }
}
