package org.emax.core.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.emax.api.lp.Row;
import org.emax.core.internal.extensive.Label;
import org.emax.core.internal.extensive.ModelSink;

/** A model held for writing. A row with two different limits becomes two, as readers disagree on ranges. */
final class NamedModel implements ModelSink {
    static final String OBJECTIVE = "total";

    record Column(String name, double lower, double upper, double cost, boolean integer) {}

    enum Sense {
        AT_LEAST,
        AT_MOST,
        EQUAL
    }

    record Constraint(String name, Row terms, Sense sense, double limit) {}

    private final Names names;
    private final List<Column> columns = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    NamedModel(Names names) {
        this.names = names;
    }

    @Override
    public int addBinary(Label label, double lower, double upper, double cost) {
        columns.add(new Column(names.of(label), lower, upper, cost, true));
        return columns.size() - 1;
    }

    @Override
    public int addContinuous(Label label, double upper, double cost) {
        columns.add(new Column(names.of(label), 0, upper, cost, false));
        return columns.size() - 1;
    }

    @Override
    public void addRow(Label label, Row row) {
        String name = names.of(label);
        if (row.lower() == row.upper()) {
            constraints.add(new Constraint(name, row, Sense.EQUAL, row.lower()));
            return;
        }
        boolean hasLower = Double.isFinite(row.lower());
        if (hasLower) {
            constraints.add(new Constraint(name, row, Sense.AT_LEAST, row.lower()));
        }
        if (Double.isFinite(row.upper())) {
            constraints.add(new Constraint(hasLower ? name + "_upper" : name, row, Sense.AT_MOST, row.upper()));
        }
    }

    List<Column> columns() {
        return columns;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** Returns text that reads back as exactly this number. */
    static String text(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }
}
