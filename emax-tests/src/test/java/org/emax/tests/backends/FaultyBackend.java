package org.emax.tests.backends;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.emax.api.Deadline;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.StoredModel;
import org.emax.lp.scip.internal.ScipBackend;

/** Real SCIP, whose next answers can be spoiled. */
final class FaultyBackend implements LpBackend {
    private final Set<Capability> capabilities;
    private UnaryOperator<LpSolution> fault = UnaryOperator.identity();
    private int faultsLeft;
    private int openModels;

    FaultyBackend(Capability... capabilities) {
        this.capabilities = Set.of(capabilities);
    }

    void spoil(int answers, UnaryOperator<LpSolution> fault) {
        this.fault = fault;
        faultsLeft = answers;
    }

    int openModels() {
        return openModels;
    }

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public Set<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public LpModel open() {
        openModels++;
        return new Model();
    }

    private final class Model extends StoredModel {
        @Override
        public LpSolution solveLp(Deadline deadline) {
            try (LpModel real = copy()) {
                return spoiled(real.solveLp(deadline));
            }
        }

        @Override
        public LpSolution solveMip(MipOptions options, Deadline deadline) {
            try (LpModel real = copy()) {
                return spoiled(real.solveMip(options, deadline));
            }
        }

        @Override
        protected void release() {
            openModels--;
        }

        private LpSolution spoiled(LpSolution answer) {
            return faultsLeft-- > 0 ? fault.apply(answer) : answer;
        }

        private LpModel copy() {
            LpModel real = new ScipBackend().open();
            for (int column = 0; column < columnCount(); column++) {
                real.addColumn(lower(column), upper(column), cost(column));
                if (isInteger(column)) {
                    real.setInteger(column);
                }
            }
            for (int row = 0; row < rowCount(); row++) {
                real.addRow(row(row));
            }
            return real;
        }
    }
}
