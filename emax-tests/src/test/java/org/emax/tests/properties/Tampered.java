package org.emax.tests.properties;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.emax.api.Deadline;
import org.emax.api.Plugin;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.core.Emax;

/** The default backend, with every solve passing through a test's hands. */
final class Tampered implements LpBackend, Plugin {
    static final String NAME = "tampered";

    /**
     * One request to solve.
     *
     * @param honestly does the real solve
     */
    record Call(LpModel model, boolean isMip, Deadline deadline, Supplier<LpSolution> honestly) {}

    interface Hands {
        LpSolution answer(Call call);
    }

    private final LpBackend real = Solvers.backends().get(0);
    private final Hands hands;

    private Tampered(Hands hands) {
        this.hands = hands;
    }

    static Emax emax(Hands hands) {
        return Emax.builder().plugin(new Tampered(hands)).build();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<LpBackend> backends() {
        return List.of(this);
    }

    @Override
    public Set<Capability> capabilities() {
        return real.capabilities();
    }

    @Override
    public LpModel open() {
        LpModel model = real.open();
        return new LpModel() {
            @Override
            public int addColumn(double lower, double upper, double cost) {
                return model.addColumn(lower, upper, cost);
            }

            @Override
            public void setInteger(int column) {
                model.setInteger(column);
            }

            @Override
            public void setBounds(int column, double lower, double upper) {
                model.setBounds(column, lower, upper);
            }

            @Override
            public void setCost(int column, double cost) {
                model.setCost(column, cost);
            }

            @Override
            public int addRow(Row row) {
                return model.addRow(row);
            }

            @Override
            public void removeRows(BitSet rows) {
                model.removeRows(rows);
            }

            @Override
            public LpSolution solveLp(Deadline deadline) {
                return hands.answer(new Call(model, false, deadline, () -> model.solveLp(deadline)));
            }

            @Override
            public LpSolution solveMip(MipOptions options, Deadline deadline) {
                return hands.answer(new Call(model, true, deadline, () -> model.solveMip(options, deadline)));
            }

            @Override
            public void close() {
                model.close();
            }
        };
    }
}
