package org.emax.engine.internal.lp;

import java.util.Optional;
import org.emax.api.Deadline;
import org.emax.api.lp.Basis;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.LpBackend.Capability;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.StoredModel;
import org.emax.engine.internal.lp.simplex.WarmSimplex;
import org.jspecify.annotations.Nullable;

/** The true copy of a model, against which the answers of a backend's copies are checked. */
public final class GuardedModel extends StoredModel {
    private static final int FIRST_CREDIT = 4;

    private final LpBackend backend;
    private final boolean nativeDuals;
    private final boolean changesRows;
    private @Nullable Replica replica;
    private @Nullable Basis start;
    private @Nullable WarmSimplex warm;
    private boolean isWarmAnswer;
    private double objectiveSize = Double.POSITIVE_INFINITY;

    /** How many more solves the JVM may fail at than it settles. */
    private int warmCredit;

    GuardedModel(LpBackend backend) {
        this.backend = backend;
        nativeDuals = backend.capabilities().contains(Capability.DUALS);
        changesRows = backend.capabilities().contains(Capability.CHANGED_ROWS);
        // Opened at once, so that a backend that cannot run says so here.
        replica = new Replica(this, backend.open());
    }

    @Override
    public LpSolution solveLp(Deadline deadline) {
        LpSolution answer = solveLpAsItIs(deadline);
        return answer.outcome() == Outcome.FAILED
                ? Rescaled.of(this, objectiveSize)
                        .map(model -> model.solveLp(backend, deadline))
                        .orElse(answer)
                : answer;
    }

    LpSolution solveLpAsItIs(Deadline deadline) {
        requireOpen();
        Optional<LpSolution> quick = warmCredit > 0 && !deadline.expired() ? solveWarm() : Optional.empty();
        isWarmAnswer = quick.isPresent();
        return quick.orElseGet(() -> solveByBackend(deadline));
    }

    /** Lets a {@link WarmSimplex} try first, for a small model that is solved very often with few changes. */
    public void preferWarmStarts() {
        warmCredit = FIRST_CREDIT;
    }

    /** Says how large a good solution's objective is, so that a sum of costs that could be huge is not taken for a huge amount. */
    public void expectObjectiveOf(double size) {
        objectiveSize = size;
    }

    /** Returns whether the latest solve did without the backend. */
    public boolean wasSolvedWarm() {
        return isWarmAnswer;
    }

    private Optional<LpSolution> solveWarm() {
        WarmSimplex simplex = warm != null && warm.fits() ? warm : new WarmSimplex(this);
        warm = simplex;
        if (start != null) {
            simplex.startFrom(start);
        }
        LpSolution claim = simplex.solve(1 / CostScale.forLp(this));
        Optional<LpSolution> answer = claim.isOptimal()
                ? Point.feasible(this, claim.values())
                        .map(point -> DualCertificate.certify(this, point, claim.duals()))
                        .filter(LpSolution::isOptimal)
                : Optional.of(claim)
                        .filter(ray -> ray.outcome() == Outcome.INFEASIBLE)
                        .flatMap(ray -> Infeasibility.byRay(this, ray.duals()));
        warmCredit += answer.isPresent() ? 1 : -1;
        start = answer.isPresent() ? null : start;
        return answer;
    }

    private LpSolution solveByBackend(Deadline deadline) {
        boolean unboundedBefore = false;
        boolean hasFailed = false;
        for (int attempt = 0; attempt < 2 && !deadline.expired(); attempt++) {
            LpSolution answer = solveOnce(hasFailed, deadline);
            Outcome outcome = answer.outcome();
            if (outcome == Outcome.OPTIMAL && warm != null) {
                basis().ifPresent(warm::startFrom);
            }
            if (outcome == Outcome.OPTIMAL || (outcome == Outcome.UNBOUNDED && unboundedBefore)) {
                return answer;
            }
            Optional<LpSolution> proof = outcome == Outcome.INFEASIBLE
                    ? Infeasibility.prove(this, answer.duals(), backend, deadline)
                    : Optional.empty();
            if (proof.isPresent()) {
                return proof.get();
            }
            unboundedBefore = outcome == Outcome.UNBOUNDED;
            hasFailed = outcome == Outcome.FAILED;
            if (!deadline.expired()) {
                release();
            }
        }
        return unanswered(deadline);
    }

    @Override
    public long pivots() {
        return isWarmAnswer && warm != null ? warm.pivots() : replica == null ? 0 : replica.pivots();
    }

    @Override
    public Optional<Basis> basis() {
        return isWarmAnswer && warm != null
                ? Optional.of(warm.basis())
                : replica == null ? Optional.empty() : replica.basis();
    }

    @Override
    public void startFrom(Basis basis) {
        start = basis;
    }

    /** No certificate would show that a search was misled by huge amounts, so it gets the larger units at once. */
    @Override
    public LpSolution solveMip(MipOptions options, Deadline deadline) {
        requireOpen();
        return Rescaled.of(this, objectiveSize)
                .map(model -> model.solveMip(backend, options, deadline))
                .orElseGet(() -> solveMipAsItIs(options, deadline));
    }

    LpSolution solveMipAsItIs(MipOptions options, Deadline deadline) {
        if (options.lazyRows().isPresent() && !backend.capabilities().contains(Capability.LAZY_ROWS)) {
            return LazyRowLoop.solve(this, backend, options, deadline);
        }
        return new CheckedMip(this, options).solve(backend, deadline);
    }

    @Override
    protected void release() {
        Replica released = replica;
        replica = null;
        markAllNew();
        if (released != null) {
            released.close();
        }
    }

    /** Returns the outcome of a solve that gave nothing to trust. */
    static LpSolution unanswered(Deadline deadline) {
        return LpSolution.without(deadline.expired() ? Outcome.STOPPED : Outcome.FAILED);
    }

    /** Returns a certified optimum, or else the backend's bare claim. */
    LpSolution solveOnce(boolean hasFailed, Deadline deadline) {
        LpSolution claim = ask(hasFailed, deadline);
        if (!claim.isOptimal()) {
            return claim.outcome() == Outcome.INFEASIBLE ? claim : LpSolution.without(claim.outcome());
        }
        Optional<Point> point = Point.feasible(this, claim.values());
        if (point.isEmpty()) {
            return LpSolution.without(Outcome.FAILED);
        }
        double[] duals = nativeDuals ? claim.duals() : ExplicitDual.solve(this, backend, deadline);
        return DualCertificate.certify(this, point.get(), duals);
    }

    private LpSolution ask(boolean hasFailed, Deadline deadline) {
        boolean answered = false;
        try {
            Changes changes = takeChanges();
            if (replica != null && !changes.replacedRows().isEmpty() && !(changesRows && replica.isStored())) {
                release();
                changes = takeChanges();
            }
            if (replica == null) {
                replica = new Replica(this, backend.open());
            }
            replica.update(changes, hasFailed);
            if (start != null) {
                replica.startFrom(start);
            }
            start = null;
            LpSolution claim = replica.solveLp(deadline);
            answered = true;
            return claim;
        } finally {
            // A backend that threw may hold half of the changes.
            if (!answered) {
                release();
            }
        }
    }
}
