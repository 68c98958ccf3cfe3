package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emax.tests.properties.Solvers.EMAX;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.emax.api.Method;
import org.emax.api.Plan;
import org.emax.api.SolveOptions;
import org.emax.api.lp.LpBackend;
import org.junit.jupiter.api.Test;

class ConcurrentSolvesTest {
    @Test
    void solvesThatShareAFrontDoorAndAProblemGiveThePlansTheyGiveAlone() throws Exception {
        List<Callable<Plan>> solves = new ArrayList<>();
        for (Trial trial :
                Seeds.usually(5).mapToObj(Trial::new).filter(Trial::isFeasible).toList()) {
            for (LpBackend backend : Solvers.backends()) {
                for (Method method : Solvers.methods(trial)) {
                    SolveOptions options = trial.options().withMethod(method).withBackend(backend.name());
                    solves.add(() -> EMAX.solve(trial.problem(), options).plan());
                }
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            List<Future<Plan>> together = threads.invokeAll(solves);
            assertThat(together).isNotEmpty();
            for (int solve = 0; solve < solves.size(); solve++) {
                assertThat(together.get(solve).get())
                        .isEqualTo(solves.get(solve).call());
            }
        } finally {
            threads.shutdown();
        }
    }
}
