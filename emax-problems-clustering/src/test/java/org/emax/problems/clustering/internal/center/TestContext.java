package org.emax.problems.clustering.internal.center;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emax.api.Deadline;
import org.emax.api.Plan;
import org.emax.api.RiskMeasure;
import org.emax.api.lp.LpBackend;
import org.emax.api.search.SearchContext;
import org.emax.core.Emax;
import org.emax.problems.clustering.internal.center.Sample.Costed;

/** A solve that knows the optimum and fails on any bound above it. */
final class TestContext implements SearchContext {
    private static final LpBackend BACKEND = Emax.create().backends().get(0);

    private final Sample sample;
    private final RiskMeasure risk;
    private final double optimum;
    private final boolean keepsPlans;
    private Costed best;
    private double bound;

    /** Unless it keeps plans, it holds on to the start, so that no good plan can hide a bound that is too high */
    TestContext(Sample sample, Costed start, double optimum, boolean keepsPlans) {
        this.sample = sample;
        this.risk = sample.risk();
        this.best = start;
        this.optimum = optimum;
        this.keepsPlans = keepsPlans;
    }

    @Override
    public RiskMeasure risk() {
        return risk;
    }

    @Override
    public BitSet required() {
        return (BitSet) sample.required().clone();
    }

    @Override
    public BitSet allowed() {
        return (BitSet) sample.allowed().clone();
    }

    @Override
    public LpBackend backend() {
        return BACKEND;
    }

    @Override
    public Deadline deadline() {
        return Deadline.never();
    }

    @Override
    public long seed() {
        return 1;
    }

    @Override
    public Plan bestPlan() {
        return Plan.of(best.firstStage(), Collections.nCopies(risk.size(), new BitSet()));
    }

    @Override
    public double bestCost() {
        return best.cost();
    }

    @Override
    public double lowerBound() {
        return bound;
    }

    @Override
    public double sufficientBound() {
        return best.cost() * (1 - 5e-7);
    }

    @Override
    public boolean isDone() {
        return bound >= sufficientBound();
    }

    @Override
    public Optional<double[]> fractionalFirstStage() {
        return Optional.empty();
    }

    @Override
    public boolean offer(BitSet firstStage) {
        assertThat(firstStage.cardinality())
                .isLessThanOrEqualTo(sample.problem().k());
        assertThat(firstStage.stream().allMatch(sample.allowed()::get)).isTrue();
        assertThat(sample.required().stream().allMatch(firstStage::get)).isTrue();
        Costed offered = new Costed(firstStage, sample.costOf(firstStage, risk));
        boolean kept = keepsPlans && offered.cost() < best.cost();
        best = kept ? offered : best;
        return kept;
    }

    @Override
    public void raiseBound(double higher) {
        assertThat(higher).isLessThanOrEqualTo(optimum * (1 + 1e-9));
        bound = Math.max(bound, higher);
    }

    @Override
    public <T> List<T> inParallel(int tasks, IntFunction<T> task) {
        return IntStream.range(0, tasks).mapToObj(task).toList();
    }
}
