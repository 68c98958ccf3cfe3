package org.emax.engine.internal.auto.benders;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.emax.api.Amounts;
import org.emax.api.Range;
import org.emax.engine.internal.auto.search.Box;
import org.emax.engine.internal.auto.search.ExactRecourse;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.tree.Tree;
import org.emax.engine.internal.extensive.ExtensiveRelaxation;
import org.emax.engine.internal.solve.Coverage;
import org.emax.engine.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/** A {@link Tree} bounded by {@link CuttingPlanes}, with what its nodes share: one {@link Master}. */
public final class BendersTree implements AutoCloseable {
    /** After asking for cuts, a node branches on those at hand until the master has done this share of their work. */
    private static final double REFINEMENT_SHARE = 0.3;

    /** A plunge stays near the point that it starts from, where the cuts are good, so it asks for fewer. */
    private static final double PLUNGE_SHARE = 2;

    final Search search;
    private final boolean plunges;

    /**
     * Whether a problem in amounts has a free yes-or-no element. A relaxation's best points then leave most of those at 0, and
     * a trust region would creep there through points that have a little of each.
     */
    final boolean hasSwitches;

    private final Tree tree;
    private final Set<Amounts> settled = new HashSet<>();
    private double[] typicalAmounts;
    private Master master;
    private long refinementWork;
    private long refinementDueAt;
    private boolean isKnownBounded;
    private @Nullable Plunge plunge;
    private long plungeStart;
    private long plungeDueAt;
    private int plungesDone;

    /** Creates a tree over all first stages, which looks for plans by a {@link Plunge} now and then, or does not. */
    public BendersTree(Search search, boolean plunges) {
        this.search = search;
        this.plunges = plunges;
        this.hasSwitches = !search.traits().isCovering()
                && Arrays.stream(search.free())
                        .anyMatch(element -> search.domain().range(element).equals(Range.YES_OR_NO));
        this.typicalAmounts = TrustRegion.typicalAmounts(search);
        this.master = new Master(search, typicalAmounts);
        this.tree = new Tree(search, search.box(), new CuttingPlanes(this, firstCentre(search), true));
    }

    /** Cuts for a covering problem are strongest at a point that buys a little of everything. */
    private static double[] firstCentre(Search search) {
        double[] centre = search.fractional().orElseGet(search::bestAmounts).clone();
        if (search.traits().isCovering() && search.fractional().isEmpty()) {
            double mean = Arrays.stream(search.free())
                    .mapToDouble(element -> centre[element])
                    .average()
                    .orElse(0);
            Arrays.stream(search.free()).forEach(element -> centre[element] = (centre[element] + mean) / 2);
        }
        return centre;
    }

    /** Does one round, and returns whether any node is left. */
    public boolean advance() {
        if (!master.isInScale()) {
            master.close();
            typicalAmounts = TrustRegion.typicalAmounts(search);
            master = new Master(search, typicalAmounts);
        }
        Plunge current = plunge;
        if (current == null) {
            return tree.advance();
        }
        if (!current.advance()) {
            plunge = null;
            plungeDueAt = search.work() + ++plungesDone * (search.work() - plungeStart) / 2;
        }
        return true;
    }

    /** Starts a {@link Plunge} from a node's point, where one is of use and due. Each has to wait longer than the last. */
    void plungeFrom(Box box, double[] amounts) {
        if (plunges && plunge == null && search.work() >= plungeDueAt) {
            plungeStart = search.work();
            plunge = new Plunge(this, box, amounts);
            noteRefinement(refinementWork);
        }
    }

    /** Returns a bound on every plan in the box. */
    public double bound() {
        return tree.bound();
    }

    /** Returns whether the relaxation is solved, and any plunge from it has ended. */
    public boolean isPastRoot() {
        return tree.hasBranched() && plunge == null;
    }

    Master master() {
        return master;
    }

    TrustRegion newRegion(boolean isTight) {
        return new TrustRegion(search, typicalAmounts, isTight && !hasSwitches);
    }

    /** Notes that the scenarios were just asked for cuts, at this much work. */
    void noteRefinement(long work) {
        refinementWork = work;
        refinementDueAt = search.work() + (long) ((plunge == null ? REFINEMENT_SHARE : PLUNGE_SHARE) * work);
    }

    boolean isRefinementDue() {
        return search.work() >= refinementDueAt;
    }

    /** Refuses the problem if its cost falls without limit. */
    void requireBounded() {
        if (!isKnownBounded) {
            isKnownBounded = true;
            ExtensiveRelaxation.requireBounded(search.run(), search.firstScale());
        }
    }

    /**
     * Solves a first stage's scenarios exactly, unless that was done before, and adds what their relaxations cannot show:
     * that it strands one, or costs it more in whole numbers. Returns whether the master may have learnt from it.
     */
    boolean settle(Amounts firstStage) {
        Run run = search.run();
        if (search.traits().hasLinearRecourse() || !run.domain().admits(firstStage) || !settled.add(firstStage)) {
            return false;
        }
        Optional<ExactRecourse> exact = ExactRecourse.of(search, firstStage);
        exact.ifPresent(recourse -> {
            recourse.settle();
            recourse.addCuts();
        });
        if (exact.isEmpty() && search.traits().isCovering()) {
            Coverage coverage = new Coverage(run);
            Arrays.stream(coverage.stranded(firstStage.support()))
                    .takeWhile(scenario -> !run.isDone())
                    .forEach(scenario -> coverage.needs(
                                    scenario, firstStage.support(), run.domain().allowed())
                            .forEach(search.pool()::require));
        }
        return search.traits().isCovering();
    }

    @Override
    public void close() {
        tree.close();
        master.close();
    }
}
