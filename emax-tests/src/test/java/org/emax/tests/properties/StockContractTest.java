package org.emax.tests.properties;

import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Promise;
import org.emax.core.Emax;
import org.emax.core.Terms;
import org.emax.testkit.ProblemContract;

/** Holds the oracle and every method to the rows, without a promise and under one. */
class StockContractTest extends ProblemContract {
    private static final Emax EMAX = Emax.create();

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
