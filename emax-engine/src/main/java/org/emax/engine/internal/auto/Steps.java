package org.emax.engine.internal.auto;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.emax.api.InvalidInputException;
import org.emax.engine.internal.auto.band.BandBound;
import org.emax.engine.internal.auto.benders.BendersDecomposition;
import org.emax.engine.internal.auto.bounds.DualDecomposition;
import org.emax.engine.internal.auto.bounds.FirstOrderBound;
import org.emax.engine.internal.auto.bounds.FirstOrderBranching;
import org.emax.engine.internal.auto.bounds.GivenFirstStage;
import org.emax.engine.internal.auto.general.ExtensiveSearch;
import org.emax.engine.internal.auto.general.GeneralSolver;
import org.emax.engine.internal.auto.plans.Diving;
import org.emax.engine.internal.auto.plans.HarderCovers;
import org.emax.engine.internal.auto.plans.NeighbourhoodSearch;
import org.emax.engine.internal.auto.plans.PlainPlans;
import org.emax.engine.internal.auto.plans.Rounding;
import org.emax.engine.internal.auto.plans.SwapWalk;
import org.emax.engine.internal.auto.plans.WholeAmounts;
import org.emax.engine.internal.auto.primaldual.SharedRelaxation;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.solve.SampleSolution;
import org.emax.engine.internal.view.Traits;

/** Every step of the auto method, with what it needs of a problem. Of those that are due at once, the earlier goes first. */
public enum Steps {
    PLAIN_PLANS("plain-plans", Traits::isCovering, (search, shared) -> new PlainPlans(search)),
    BENDERS(
            "benders",
            traits -> true,
            (search, shared) -> search.free().length == 0
                    ? new GivenFirstStage(search)
                    : new BendersDecomposition(search, !search.traits().isCovering() && !WholeAmounts.suits(search))),
    DUAL_DECOMPOSITION(
            "dual-decomposition", Traits::isPlainCovering, (search, shared) -> new DualDecomposition(search)),
    FIRST_ORDER(
            "first-order",
            Traits::isPlainCovering,
            (search, shared) -> new FirstOrderBound(search, shared.relaxation())),
    FIRST_ORDER_TREE(
            "first-order-tree",
            Traits::isPlainCovering,
            (search, shared) -> new FirstOrderBranching(search, shared.relaxation())),
    EXTENSIVE_FORM(
            "extensive-form",
            Traits::suitsGeneralSolver,
            (search, shared) -> new ExtensiveSearch(search, shared.solver(), false)),
    SECOND_SOLVER(
            "second-solver",
            traits -> !traits.isCovering() && traits.hasWholeHelpers(),
            (search, shared) -> new ExtensiveSearch(search, shared.solver(), true)),
    BANDS("bands", Traits::isByServiceCost, (search, shared) -> new BandBound(search)),
    ROUNDING("rounding", Traits::isCovering, (search, shared) -> new Rounding(search)),
    DIVING("diving", Traits::isPlainCovering, (search, shared) -> new Diving(search, shared.relaxation())),
    SWAPS("swaps", Traits::isCovering, (search, shared) -> new SwapWalk(search)),
    WHOLE_AMOUNTS("whole-amounts", traits -> !traits.isCovering(), (search, shared) -> new WholeAmounts(search)),
    NEIGHBOURHOODS(
            "neighbourhoods",
            NeighbourhoodSearch::suits,
            (search, shared) -> new NeighbourhoodSearch(search, shared.solver())),
    HARDER_COVERS("harder-covers", traits -> !traits.hasLinearRecourse(), (search, shared) -> new HarderCovers(search));

    /** What some steps have in common. */
    private record Shared(SharedRelaxation relaxation, GeneralSolver solver) {}

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // A function without state.
    private final Predicate<Traits> needs;

    @SuppressWarnings("ImmutableEnumChecker") // The same.
    private final BiFunction<Search, Shared, Step> maker;

    Steps(String id, Predicate<Traits> needs, BiFunction<Search, Shared, Step> maker) {
        this.id = id;
        this.needs = needs;
        this.maker = maker;
    }

    /** Returns the name under which the step is reported and skipped. */
    public String id() {
        return id;
    }

    /** Makes, by name, the steps that suit a search and are not skipped. With nothing to decide, only the first two do. */
    public static Map<String, Step> of(Search search, GeneralSolver solver) {
        Shared shared = new Shared(new SharedRelaxation(search), solver);
        Map<String, Step> steps = new LinkedHashMap<>();
        for (Steps step : search.free().length == 0 ? List.of(PLAIN_PLANS, BENDERS) : List.of(values())) {
            if (step.needs.test(search.traits())
                    && !search.run().options().skippedSteps().contains(step.id)) {
                steps.put(step.id, step.maker.apply(search, shared));
            }
        }
        return steps;
    }

    /** Refuses to skip a step that does not exist. */
    static void requireKnown(Collection<String> skipped) {
        List<String> known = Stream.concat(
                        Arrays.stream(values()).map(Steps::id),
                        Stream.of(OwnSteps.SEARCH, OwnSteps.RELAXATION, SampleSolution.NAME))
                .toList();
        skipped.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new InvalidInputException(
                    "there is no step '" + name + "' to skip; the steps are " + String.join(", ", known));
        });
    }
}
