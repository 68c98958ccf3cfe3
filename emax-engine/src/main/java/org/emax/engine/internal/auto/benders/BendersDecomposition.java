package org.emax.engine.internal.auto.benders;

import java.util.OptionalDouble;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.jspecify.annotations.Nullable;

/** Benders cuts and branching over all first stages. It is the one step that ends in a proof on every instance. */
public final class BendersDecomposition implements Step {
    private static final int ROUNDS_TO_A_FAIR_BOUND = 5;

    private final Search search;
    private final boolean plunges;
    private @Nullable BendersTree tree;
    private double bound = Double.NEGATIVE_INFINITY;

    /** Creates the step, which plunges for plans where no other step rounds. */
    public BendersDecomposition(Search search, boolean plunges) {
        this.plunges = plunges;
        this.search = search;
    }

    @Override
    public double entryWork() {
        // Cutting planes need more rounds the more elements there are.
        return ROUNDS_TO_A_FAIR_BOUND * search.cutWork() * Math.max(0.5, search.free().length / 200.0);
    }

    @Override
    public Outcome advance() {
        if (tree == null) {
            tree = new BendersTree(search, plunges);
        }
        boolean more = tree.advance();
        bound = Math.max(bound, tree.bound());
        search.run().raiseBound(bound);
        return more ? Outcome.MORE : Outcome.FINISHED;
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(bound);
    }

    @Override
    public void close() {
        if (tree != null) {
            tree.close();
        }
    }
}
