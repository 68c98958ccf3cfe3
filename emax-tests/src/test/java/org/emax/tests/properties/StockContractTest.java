package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Promise;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.core.Emax;
import org.emax.core.Terms;
import org.emax.testkit.ProblemContract;
import org.junit.jupiter.api.Test;

/** Holds the oracle and every method to the rows, without a promise and under one. */
class StockContractTest extends ProblemContract {
    private static final Emax EMAX = Emax.create();

    /** A depot that is open by a sliver once made the oracle hand a client on in slivers, without end. */
    @Test
    void aSliverOfADepotDoesNotStallTheOracle() {
        Result result = EMAX.solve(
                EMAX.read(Path.of("src/test/resources/hard/stock-sliver.json")).problem(),
                SolveOptions.defaults().withGap(0).withThreads(1));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isCloseTo(3051.79492, within(1e-2));
    }

    @Override
    protected List<CoveringProblem> instances() {
        return Seeds.usually(4)
                .mapToObj(seed -> {
                    CoveringProblem problem =
                            EMAX.instance(RandomStock.of(seed)).problem();
                    return seed % 2 == 0
                            ? problem
                            : Terms.none().withPromise(new Promise(0.7, 3)).applyTo(problem);
                })
                .toList();
    }
}
