package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Range;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.SolveOptions;
import org.emax.api.lp.LpBackend;
import org.emax.api.lp.Row;
import org.emax.engine.internal.auto.Steps;
import org.emax.engine.internal.auto.general.GeneralSolver;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.Solver;
import org.emax.testkit.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each step earns its place: with no more than the step that it builds on, it narrows the gap of some instance. */
class StepsAloneTest {
    private static final int TURNS = 12;
    private static final int SEEDS = 8;

    /** A step's instances, the step that it builds on, and the most turns that this one gets first. */
    private record Stage(LongFunction<CoveringProblem> instances, Steps after, int turns) {
        Stage(LongFunction<CoveringProblem> instances) {
            this(instances, Steps.BENDERS, 0);
        }
    }

    private static Stage stage(Steps step) {
        return switch (step) {
            case PLAIN_PLANS, DUAL_DECOMPOSITION, BENDERS -> new Stage(recipe("facility-location:8x12"));
            case FIRST_ORDER -> new Stage(recipe("min-cut:30x10"));
            case FIRST_ORDER_TREE -> new Stage(seed -> RandomCovering.of(seed, 30, 8), Steps.FIRST_ORDER, 500);
            case BANDS, SWAPS -> new Stage(recipe("k-center:30x3"));
            case ROUNDING -> new Stage(recipe("facility-location:8x12"), Steps.DUAL_DECOMPOSITION, 1);
            case DIVING -> new Stage(seed -> RandomCovering.of(seed, 60, 12), Steps.FIRST_ORDER, 9);
            case NEIGHBOURHOODS -> new Stage(seed -> RandomCovering.of(seed, 30, 8));
            case HARDER_COVERS -> new Stage(recipe("steiner-tree:25x6"));
            case WHOLE_AMOUNTS -> new Stage(recipe("network-capacity:12x8"), Steps.BENDERS, 6);
            case EXTENSIVE_FORM, SECOND_SOLVER -> new Stage(Trucks::new);
        };
    }

    private static LongFunction<CoveringProblem> recipe(String recipe) {
        return seed -> Solvers.EMAX.instance(Generator.generate(recipe, seed)).problem();
    }

    /** Space is bought in any amount, and what does not fit goes by whole trucks. */
    private record Trucks(long seed) implements RowProblem {
        @Override
        public String kind() {
            return "trucks";
        }

        @Override
        public List<Element> elements() {
            return List.of(new Element("space", 1).inAmounts(Range.continuous(0, 100)));
        }

        @Override
        public List<Scenario> scenarios() {
            return List.of(
                    Scenario.of("low", 0.5).withoutRecourse(),
                    Scenario.of("high", 0.5).withoutRecourse());
        }

        @Override
        public void formulate(int scenario, ScenarioModel model) {
            model.addRow(Row.builder()
                    .add(0, 1)
                    .add(model.addIntegerVariable(0, 20, 12), 7)
                    .atLeast(10.0 + seed + 11 * scenario));
        }
    }

    @ParameterizedTest
    @EnumSource
    void helps(Steps step) {
        assertThat(LongStream.rangeClosed(1, SEEDS).anyMatch(seed -> narrowsTheGap(step, seed)))
                .isTrue();
    }

    private static boolean narrowsTheGap(Steps step, long seed) {
        Stage stage = stage(step);
        AtomicBoolean helps = new AtomicBoolean();
        SolveOptions options = SolveOptions.defaults().withGap(0).withThreads(1);
        Solver.solve(stage.instances().apply(seed), options, backend(0), run -> {
            Search search = new Search(run);
            if (step != Steps.PLAIN_PLANS) {
                search.evaluator().start();
            }
            run.raiseBound(0);
            GeneralSolver solver = new GeneralSolver(search, () -> Optional.of(backend(1)));
            Map<String, Step> steps = Steps.of(search, solver);
            take(run, steps.get(stage.after().id()), stage.turns());
            double gap = search.bestCost() - run.lowerBound();
            take(run, steps.get(step.id()), TURNS);
            helps.set(search.bestCost() - run.lowerBound() < 0.99 * gap);
            steps.values().forEach(Step::close);
        });
        return helps.get();
    }

    private static LpBackend backend(int index) {
        return new GuardedBackend(Solvers.backends().get(index));
    }

    private static void take(Run run, Step step, int turns) {
        int turn = 0;
        while (turn < turns && !run.isDone() && step.advance() != Step.Outcome.FINISHED) {
            turn++;
        }
    }
}
