package com.example.setcover;

import java.util.List;
import org.emax.api.Plugin;
import org.emax.api.input.Field;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.api.input.Table;
import org.emax.api.rounding.Rounder;

/** Registers the problem, its file format and its rounder. */
public final class SetCoverPlugin implements Plugin {
    @Override
    public String name() {
        return "set-cover";
    }

    @Override
    public List<ProblemType> problems() {
        Table sets = Table.elements("sets", "set").with(Field.ids("covers", "item"));
        Table scenarios = Table.scenarios().with(Field.ids("items", "item"));
        return List.of(ProblemType.of("set-cover", SetCover::new, sets, scenarios)
                .describedAs("hold sets that cover each scenario's items"));
    }

    @Override
    public List<InstanceFormat> formats() {
        return List.of(new ScpFormat());
    }

    @Override
    public List<Rounder> rounders() {
        return List.of(new GreedyRounder());
    }
}
