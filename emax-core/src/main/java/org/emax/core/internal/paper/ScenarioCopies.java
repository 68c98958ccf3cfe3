package org.emax.core.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Plan;
import org.emax.api.ScenarioCopy;
import org.emax.api.rounding.FractionalPlan;
import org.emax.engine.internal.view.ProblemView;

/**
 * Where a reduced problem comes from: each of its scenarios is a scenario of the original at a multiple of its whole
 * cost. A second stage that is good for one copy is as good for all, so plans pass both ways. A problem that was not
 * reduced is its own original.
 */
public final class ScenarioCopies {
    /** For each reduced problem that is of its original's own class, and so cannot say where it came from, its view. */
    private static final Map<CoveringProblem, ProblemView> VIEWS = Collections.synchronizedMap(new WeakHashMap<>());

    private final CoveringProblem reduced;
    private final CoveringProblem original;
    private final int[] sources;
    private final double[] scales;

    private ScenarioCopies(CoveringProblem reduced, int mostSteps) {
        this.reduced = reduced;
        this.sources = IntStream.range(0, reduced.scenarios().size()).toArray();
        this.scales = new double[sources.length];
        Arrays.fill(scales, 1);
        CoveringProblem reached = reduced;
        for (int step = 0;
                step < mostSteps && asView(reached) instanceof ProblemView view && view.isReduction();
                step++) {
            for (int copy = 0; copy < sources.length; copy++) {
                ProblemView.Copy earlier = view.copy(sources[copy]);
                sources[copy] = earlier.source();
                scales[copy] *= earlier.scale();
            }
            reached = view.inner();
        }
        this.original = reached;
    }

    private static CoveringProblem asView(CoveringProblem problem) {
        ProblemView view = VIEWS.get(problem);
        return view == null ? problem : view;
    }

    /** Returns the origin of a reduced problem, with one of the original's own class in the view's place if it makes one. */
    public static ScenarioCopies ofReduction(ProblemView view) {
        Optional<CoveringProblem> ofOwnClass = view.inner()
                .withScenarios(IntStream.range(0, view.scenarios().size())
                        .mapToObj(view::copy)
                        .map(copy -> new ScenarioCopy(copy.source(), copy.scenario(), copy.scale()))
                        .toList());
        ofOwnClass.ifPresent(problem -> VIEWS.put(problem, view));
        return new ScenarioCopies(ofOwnClass.orElse(view), 1);
    }

    /** Traces a problem back through all its reductions. */
    public static ScenarioCopies of(CoveringProblem problem) {
        return new ScenarioCopies(problem, Integer.MAX_VALUE);
    }

    /** Takes a problem as its own original. */
    public static ScenarioCopies itself(CoveringProblem problem) {
        return new ScenarioCopies(problem, 0);
    }

    /** Returns the problem that was traced back. */
    public CoveringProblem reduced() {
        return reduced;
    }

    /** Returns the problem that it was reduced from. */
    public CoveringProblem original() {
        return original;
    }

    /** Returns the original scenario of a copy. */
    public int source(int copy) {
        return sources[copy];
    }

    /** Returns how many times its original's cost a copy costs. */
    public double scale(int copy) {
        return scales[copy];
    }

    /** Returns the copies of each original scenario. */
    public List<List<Integer>> copies() {
        List<List<Integer>> copies = new ArrayList<>();
        original.scenarios().forEach(scenario -> copies.add(new ArrayList<>()));
        IntStream.range(0, sources.length)
                .forEach(copy -> copies.get(sources[copy]).add(copy));
        return copies;
    }

    /** Returns a plan for the reduced problem in which each copy does what its source does. */
    public Plan lift(Plan plan) {
        return isOriginal() ? plan : following(plan, sources);
    }

    /** The same for a fractional plan. */
    public FractionalPlan lift(FractionalPlan plan) {
        return isOriginal() ? plan : following(plan, reduced, sources, copy -> scales[copy]);
    }

    /** Returns a plan for the original in which each scenario follows the copy that is cheapest unscaled. */
    public Plan mapBack(Plan plan) {
        return isOriginal() ? plan : following(plan, cheapestCopies(copy -> plan.scenarioCost(reduced, copy)));
    }

    /** The same for a fractional plan. */
    public FractionalPlan mapBack(FractionalPlan plan) {
        if (isOriginal()) {
            return plan;
        }
        int[] cheapest = cheapestCopies(plan::scenarioCost);
        return following(plan, original, cheapest, scenario -> 1 / scales[cheapest[scenario]]);
    }

    private boolean isOriginal() {
        return reduced.equals(original);
    }

    private int[] cheapestCopies(IntToDoubleFunction cost) {
        int[] cheapest = new int[original.scenarios().size()];
        double[] least = new double[cheapest.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int copy = 0; copy < sources.length; copy++) {
            double unscaled = cost.applyAsDouble(copy) / scales[copy];
            if (unscaled <= least[sources[copy]]) {
                least[sources[copy]] = unscaled;
                cheapest[sources[copy]] = copy;
            }
        }
        return cheapest;
    }

    private static Plan following(Plan plan, int[] models) {
        return Plan.of(
                        plan.firstStage(),
                        Arrays.stream(models).mapToObj(plan::secondStage).toList())
                .withValues(Arrays.stream(models).mapToObj(plan::values).toList());
    }

    private static FractionalPlan following(
            FractionalPlan plan, CoveringProblem problem, int[] models, IntToDoubleFunction factor) {
        int elements = problem.elements().size();
        IntFunction<double[]> rentals = model -> IntStream.range(0, elements)
                .mapToDouble(element -> plan.rented(model, element))
                .toArray();
        double[] bought = IntStream.range(0, elements).mapToDouble(plan::bought).toArray();
        double[][] rented = Arrays.stream(models).mapToObj(rentals).toArray(double[][]::new);
        if (plan.serviceCost(0).isEmpty()) {
            return FractionalPlan.of(problem, bought, rented);
        }
        double[] serviceCosts = new double[models.length];
        Arrays.setAll(
                serviceCosts,
                scenario -> factor.applyAsDouble(scenario)
                        * plan.serviceCost(models[scenario]).orElseThrow());
        return FractionalPlan.of(problem, bought, rented, serviceCosts);
    }
}
