package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Result;
import org.emax.api.RiskMeasure;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.support.ElementLists;

/**
 * The exact optimum of a tiny instance, from {@link CoveringProblem#serviceCost} on every set of elements. It uses no
 * rows, oracles or solver, and takes O(m n 2^n) for m scenarios and n elements. A {@link RowProblem} has no such
 * method, so its rows are solved for every set, by a plain branch and bound on the first backend that can run.
 */
public final class Enumeration {
    /** The most elements that an instance may have. */
    public static final int MOST_ELEMENTS = 16;

    /** The relative precision that emax promises. */
    static final double PRECISION = 1e-6;

    private final CoveringProblem problem;
    private final double[][] serviceCosts;
    private final double[][] recourseCosts;

    private Enumeration(CoveringProblem problem) {
        this.problem = problem;
        this.serviceCosts = new double[problem.scenarios().size()][];
        this.recourseCosts = new double[serviceCosts.length][];
        for (int index = 0; index < serviceCosts.length; index++) {
            int scenario = index;
            serviceCosts[scenario] = serviceCosts(problem, scenario);
            Scenario terms = problem.scenarios().get(scenario);
            int working = ~setOf(terms.lost());
            double[] afterLosses = new double[setCount()];
            Arrays.setAll(afterLosses, set -> serviceCosts[scenario][set & working]);
            recourseCosts[scenario] = withRentals(afterLosses, terms.prices(problem.elements()));
        }
    }

    private static double[] serviceCosts(CoveringProblem problem, int scenario) {
        if (problem.underlying() instanceof RowProblem) {
            return RowOptima.of(problem, scenario);
        }
        return IntStream.range(0, 1 << problem.elements().size())
                .mapToDouble(set -> problem.serviceCost(scenario, members(set)))
                .toArray();
    }

    /** Enumerates an instance of at most {@link #MOST_ELEMENTS} elements. */
    public static Enumeration of(CoveringProblem problem) {
        if (problem.elements().size() > MOST_ELEMENTS) {
            throw new IllegalArgumentException(problem.elements().size() + " elements are too many to enumerate; use an"
                    + " instance of at most " + MOST_ELEMENTS);
        }
        if (!problem.elements().stream().allMatch(Element::isYesOrNo)) {
            throw new IllegalArgumentException(
                    "only yes-or-no elements can be enumerated as sets; ProblemContract checks amounts");
        }
        ElementLists.requireAgreement(problem);
        return new Enumeration(problem);
    }

    /** Returns the least cost under the options' objective, fixed and forbidden elements, unless there is no plan. */
    public OptionalDouble optimum(SolveOptions options) {
        RiskMeasure risk = options.objective().over(problem.scenarios());
        int fixed = setOf(options.fixed()) | setOf(problem.owned());
        int forbidden = setOf(options.forbidden());
        double best = Double.POSITIVE_INFINITY;
        for (int set = 0; set < setCount(); set++) {
            if ((set & fixed) == fixed && (set & forbidden) == 0) {
                best = Math.min(best, cost(set, risk));
            }
        }
        return Double.isFinite(best) ? OptionalDouble.of(best) : OptionalDouble.empty();
    }

    /** Returns the least that a scenario can pay after a first stage: infinity if it cannot be covered. */
    public double recourseCost(int scenario, BitSet firstStage) {
        return recourseCosts[scenario][setOf(firstStage)];
    }

    /**
     * Asserts all that a result claims: its cost is its plan's, every bound that it ever gave is at most the optimum,
     * and its status and guarantee are true.
     *
     * @param options the options that it was solved with
     */
    public void assertSound(Result result, SolveOptions options) {
        String solve = options.method().id() + " under " + options.objective() + " on " + result.backend();
        assertThat(optimum(options))
                .as("%s gave a plan, so there is an optimum", solve)
                .isPresent();
        double optimum = optimum(options).orElseThrow();
        // A sum of terms of both signs is only as precise as its terms.
        double size = Math.abs(result.firstStageCost())
                + result.scenarios().stream()
                        .mapToDouble(scenario -> Math.abs(scenario.weight() * scenario.cost()))
                        .sum();
        boolean signed = problem.underlying() instanceof RowProblem
                || IntStream.range(0, problem.elements().size())
                        .anyMatch(element -> problem.firstStageCost(element) < 0);
        double slack = signed ? PRECISION * size : 0;
        double ceiling = optimum + Math.max(slack, PRECISION * optimum);
        assertThat(result.cost())
                .as("%s: the cost is the plan's, and not below the optimum", solve)
                .isCloseTo(result.plan().cost(problem, options.objective()), within(1e-12 * size))
                .isGreaterThanOrEqualTo(optimum - Math.max(slack, 1e-12 * optimum));
        assertThat(result.lowerBound())
                .as("%s: the lower bound", solve)
                .isBetween(signed ? -Double.MAX_VALUE : 0, ceiling);
        result.history()
                .forEach(moment -> assertThat(moment.lowerBound())
                        .as("%s: a lower bound on the way", solve)
                        .isLessThanOrEqualTo(ceiling));
        if (result.status() == Status.OPTIMAL || result.status() == Status.GAP_REACHED) {
            assertThat(result.gap())
                    .as("%s: the gap at status %s", solve, result.status().id())
                    .isLessThanOrEqualTo(result.status() == Status.OPTIMAL ? PRECISION : options.gap());
        }
        result.guarantee()
                .ifPresent(factor -> assertThat(result.cost())
                        .as("%s: the cost under a guarantee of %s", solve, factor)
                        .isLessThanOrEqualTo(factor * ceiling));
    }

    private double cost(int set, RiskMeasure risk) {
        BitSet firstStage = members(set);
        double[] costs = new double[recourseCosts.length];
        Arrays.setAll(costs, scenario -> recourseCosts[scenario][set]);
        if (!Arrays.stream(costs).allMatch(Double::isFinite)
                || !problem.budgets().stream().allMatch(budget -> budget.admits(firstStage))
                || !problem.firstStageRows().stream().allMatch(rule -> rule.admits(firstStage))) {
            return Double.POSITIVE_INFINITY;
        }
        return firstStage.stream().mapToDouble(problem::firstStageCost).sum() + risk.value(costs);
    }

    /** Returns, for each set that is held already, the least that a scenario can pay at these prices. */
    double[] recourseCosts(int scenario, double[] prices) {
        return withRentals(serviceCosts[scenario].clone(), prices);
    }

    private static double[] withRentals(double[] costs, double[] prices) {
        for (int set = costs.length - 1; set >= 0; set--) {
            for (int element = 0; element < prices.length; element++) {
                costs[set] = Math.min(costs[set], prices[element] + costs[set | (1 << element)]);
            }
        }
        return costs;
    }

    private static int setOf(BitSet elements) {
        return elements.stream().map(element -> 1 << element).sum();
    }

    private int setOf(List<String> ids) {
        List<String> all = problem.elements().stream().map(Element::id).toList();
        return ids.stream().distinct().mapToInt(id -> 1 << all.indexOf(id)).sum();
    }

    CoveringProblem problem() {
        return problem;
    }

    /** Sets of elements are numbered by their bits, from 0 to below this. */
    int setCount() {
        return 1 << problem.elements().size();
    }

    double serviceCost(int scenario, int set) {
        return serviceCosts[scenario][set];
    }

    /** Names a scenario and a set of elements, for a message. */
    String describe(int scenario, int set) {
        return problem.scenarios().get(scenario) + " holding "
                + members(set).stream()
                        .mapToObj(element -> problem.elements().get(element).id())
                        .toList();
    }

    static BitSet members(int set) {
        return BitSet.valueOf(new long[] {set});
    }
}
