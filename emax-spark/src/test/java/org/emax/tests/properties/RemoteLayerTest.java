package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emax.api.BackendException;
import org.emax.api.Cancellation;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.EmaxException;
import org.emax.api.InvalidInputException;
import org.emax.api.Method;
import org.emax.api.Result;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.lp.Row;
import org.emax.core.Emax;
import org.emax.core.analysis.Analysis;
import org.emax.core.input.Instance;
import org.emax.engine.internal.auto.benders.BendersDecomposition;
import org.emax.engine.internal.auto.bounds.DualDecomposition;
import org.emax.engine.internal.auto.bounds.FirstOrderBound;
import org.emax.engine.internal.auto.plans.Diving;
import org.emax.engine.internal.auto.plans.HarderCovers;
import org.emax.engine.internal.auto.primaldual.SharedRelaxation;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.scenario.ScenarioLayers;
import org.emax.engine.internal.scenario.ThreadedLayer;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.Solver;
import org.emax.spark.internal.remote.ClusterPlugin;
import org.emax.testkit.Enumeration;
import org.emax.testkit.Generator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the layer that a cluster runs to the one on threads. The tests of emax-spark do so on real executors. */
class RemoteLayerTest {
    private static final Duration NEVER_ON_THE_DRIVER = Duration.ZERO;
    private static final Duration WHENEVER_POSSIBLE = Duration.ofHours(1);
    private static final int TURNS = 8;
    private static final AtomicInteger CALLS = new AtomicInteger();

    @TempDir
    private Path folder;

    private interface Factory extends Supplier<CoveringProblem>, Serializable {}

    /** Needs one of two elements. */
    private record Either(List<Element> elements, List<Scenario> scenarios) implements RowProblem {
        Either(double cost) {
            this(
                    List.of(new Element("a", cost), new Element("b", 5)),
                    List.of(Scenario.of("s", 1).withInflation(2)));
        }

        @Override
        public String kind() {
            return "either";
        }

        @Override
        public void formulate(int scenario, ScenarioModel model) {
            model.addRow(Row.sum(0, 1).atLeast(1));
        }
    }

    private static Emax on(ClusterPlugin plugin) {
        return Emax.builder().plugin(plugin).build();
    }

    private static Duration patience(long seed) {
        return seed % 2 == 0 ? NEVER_ON_THE_DRIVER : WHENEVER_POSSIBLE;
    }

    /** Returns all that a solve found on its way, but the times. */
    private static List<Object> course(Emax emax, CoveringProblem problem, SolveOptions options) {
        try {
            Result result = emax.solve(problem, options);
            return List.of(
                    result.firstStage(),
                    result.scenarios(),
                    result.cost(),
                    result.lowerBound(),
                    result.certificate(),
                    result.warnings(),
                    result.events().stream()
                            .map(event -> List.of(event.step(), event.progress().gap()))
                            .toList());
        } catch (EmaxException refusal) {
            return List.of(refusal.toString());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyMethodTakesTheCourseOfALocalRun() {
        return Seeds.usually(14)
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    ClusterPlugin plugin = new InProcessCluster(1 + (int) (seed % 3)).plugin(patience(seed));
                    Emax remote = on(plugin);
                    CoveringProblem problem = plugin.build((Factory) () -> new PlannersTrial(seed).problem());
                    SolveOptions options = new PlannersTrial(seed).options().withRowsOnly(seed % 7 < 2);
                    for (Method method : Solvers.methods(problem, options.objective())) {
                        assertThat(course(remote, problem, options.withMethod(method)))
                                .as(method.id())
                                .isEqualTo(course(Solvers.EMAX, problem, options.withMethod(method)));
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> aModelFileTakesTheCourseOfALocalRun() {
        return Seeds.usually(6)
                .mapToObj(seed -> Seeds.test("model " + seed, () -> {
                    Emax remote = on(new InProcessCluster(2).plugin(patience(seed)));
                    CoveringProblem local = RandomModel.read(seed, folder);
                    CoveringProblem shipped =
                            remote.read(folder.resolve("model.json")).problem();
                    SolveOptions exact = SolveOptions.defaults().withGap(0);
                    assertThat(course(remote, shipped, exact)).isEqualTo(course(Solvers.EMAX, local, exact));
                }));
    }

    @TestFactory
    Stream<DynamicTest> amountsAndTheirCertificateTakeTheCourseOfALocalRun() {
        return Seeds.usually(12)
                .mapToObj(seed -> Seeds.test("program " + seed, () -> {
                    ClusterPlugin plugin = new InProcessCluster(2).plugin(patience(seed / 4));
                    RandomProgram.Kind kind =
                            List.of(RandomProgram.Kind.values()).get((int) (seed % 4));
                    CoveringProblem problem = plugin.build((Factory) () -> RandomProgram.of(seed, kind));
                    SolveOptions options = SolveOptions.defaults().withGap(0).withCertificate(seed % 3 == 0);
                    assertThat(course(on(plugin), problem, options)).isEqualTo(course(Solvers.EMAX, problem, options));
                }));
    }

    @Test
    void aFactoryMayHoldOnlyPlainDataAndItsOwnClasses() {
        ClusterPlugin plugin = new InProcessCluster(2).plugin(NEVER_ON_THE_DRIVER);
        List<Integer> plain = List.of(3);
        assertThat(on(plugin)
                        .solve(plugin.build((Factory) () -> new Either(plain.get(0))))
                        .cost())
                .isEqualTo(3);
        PriorityQueue<Integer> other = new PriorityQueue<>(plain);
        assertThatThrownBy(() -> plugin.build((Factory) () -> new Either(other.element())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("java.util.PriorityQueue may not travel");
    }

    /** The schedule would let one step settle so small an instance, so here those that keep state take equal turns. */
    @ParameterizedTest
    @CsvSource({
        "steiner-tree:14x21, true, 0",
        "steiner-tree:14x21, false, 1",
        "min-cut:10x70, true, 1",
        "facility-location:6x19, true, 0",
        "facility-location:6x19, false, 1"
    })
    void everyTurnHasTheBoundAndTheWorkOfALocalRun(String recipe, boolean rowsOnly, long seed) {
        InProcessCluster cluster = new InProcessCluster(3);
        ClusterPlugin plugin = cluster.plugin(patience(seed));
        Emax remote = on(plugin);
        CoveringProblem problem =
                remote.instance(Generator.generate(recipe, seed)).problem();
        Function<ScenarioLayers, List<String>> turns = layers -> {
            List<String> log = new ArrayList<>();
            SolveOptions options = SolveOptions.defaults().withGap(0).withRowsOnly(rowsOnly);
            Solver.solve(problem, options, new GuardedBackend(remote.backends().get(0)), layers, run -> take(run, log));
            return log;
        };
        assertThat(turns.apply(plugin.layers(remote.plugins())))
                .containsExactlyElementsOf(turns.apply(ThreadedLayer::new));
        assertThat(cluster.kinds).contains("Solve", "KnownCuts").doesNotContain("Iterate");
    }

    private static void take(Run run, List<String> log) {
        Search search = new Search(run);
        SharedRelaxation relaxation = new SharedRelaxation(search);
        List<Step> steps = List.of(
                new DualDecomposition(search),
                new FirstOrderBound(search, relaxation),
                new Diving(search, relaxation),
                new HarderCovers(search),
                new BendersDecomposition(search, false));
        List<Step> running = new ArrayList<>(steps);
        for (int turn = 0; turn < TURNS; turn++) {
            for (Step step : List.copyOf(running)) {
                if (!run.isDone() && step.advance() == Step.Outcome.FINISHED) {
                    running.remove(step);
                }
                log.add(step.getClass().getSimpleName() + " " + step.bound() + " " + search.bestCost() + " "
                        + search.work());
            }
        }
        steps.forEach(Step::close);
    }

    @TestFactory
    Stream<DynamicTest> noBoundRestsOnWhatAnExecutorKeeps() {
        return Seeds.usually(14)
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    ClusterPlugin plugin = new InProcessCluster(2, 2 + (int) (seed % 5)).plugin(NEVER_ON_THE_DRIVER);
                    Emax remote = on(plugin);
                    CoveringProblem problem = plugin.build((Factory) () -> new Trial(seed).problem());
                    SolveOptions options =
                            new Trial(seed).options().withMethod(Method.AUTO).withRowsOnly(seed % 2 == 0);
                    Enumeration truth = Enumeration.of(problem);
                    truth.optimum(options).ifPresent(optimum -> {
                        truth.assertSound(remote.solve(problem, options), options);
                        GuardedBackend backend =
                                new GuardedBackend(remote.backends().get(0));
                        ScenarioLayers layers = plugin.layers(remote.plugins());
                        truth.assertSound(
                                Solver.solve(problem, options, backend, layers, run -> {
                                    if (new Search(run).free().length > 0) {
                                        take(run, new ArrayList<>());
                                    }
                                }),
                                options);
                    });
                }));
    }

    @Test
    void anAnalysisRebuildsItsProblemsFromAReshapedInstance() {
        Emax remote = on(new InProcessCluster(2).plugin(NEVER_ON_THE_DRIVER));
        Function<Emax, List<Object>> validated = emax -> {
            Instance instance = emax.instance(Generator.generate("facility-location:5x12", 3));
            CoveringProblem problem = instance.withHorizon(3)
                    .withOwned(instance.elementIds().subList(0, 1))
                    .withParameter("atMost", "1")
                    .problem();
            return List.copyOf(Analysis.with(emax)
                    .validate(problem, 3, SolveOptions.defaults())
                    .folds());
        };
        assertThat(validated.apply(remote)).isEqualTo(validated.apply(Solvers.EMAX));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClusterThatStopsLeavesTheDriverToFinishUnlessTheSolveIsCancelledToo(boolean cancels) {
        InProcessCluster cluster = new InProcessCluster(2);
        Emax remote = on(cluster.plugin(NEVER_ON_THE_DRIVER));
        CoveringProblem problem =
                remote.instance(Generator.generate("min-cut:10x6", 1)).problem();
        Cancellation cancellation = new Cancellation();
        SolveOptions options = SolveOptions.defaults()
                .withCancellation(cancellation)
                .withListener(firstPlan -> cluster.beforeRound = () -> {
                    if (cancels) {
                        cancellation.cancel();
                    }
                    throw new BackendException("the cluster has stopped");
                });
        if (cancels) {
            assertThat(remote.solve(problem, options).status()).isEqualTo(Status.INTERRUPTED);
        } else {
            Result result = remote.solve(problem, options);
            assertThat(result.gap()).isLessThanOrEqualTo(options.gap());
            assertThat(result.lowerBound())
                    .isLessThanOrEqualTo(Solvers.EMAX.solve(problem).cost() * (1 + 1e-9));
            assertThat(result.warnings()).containsExactly("The driver went on alone, as the cluster has stopped");
        }
    }

    @Test
    void anInstanceIsShippedOnceForAllItsSolves() {
        InProcessCluster cluster = new InProcessCluster(2);
        Emax remote = on(cluster.plugin(NEVER_ON_THE_DRIVER));
        // Read elsewhere, so it goes as its tables.
        CoveringProblem problem =
                Solvers.EMAX.instance(Generator.generate("min-cut:10x6", 1)).problem();
        remote.solve(problem);
        remote.solve(problem, SolveOptions.defaults().withGap(0));
        assertThat(cluster.shipments).as("the plugins and the instance").hasValue(2);
    }

    @Test
    void aProblemThatCannotBeRebuiltAlikeIsRefused() {
        ClusterPlugin plugin = new InProcessCluster(2).plugin(NEVER_ON_THE_DRIVER);
        Emax remote = on(plugin);
        assertThat(remote.solve(plugin.build((Factory) () -> new Either(3))).firstStage())
                .containsExactly("a");
        assertThatThrownBy(() -> remote.solve(new Either(4)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("serialisable factory");
        assertThatThrownBy(() -> remote.solve(plugin.build((Factory) () -> new Either(10 + CALLS.incrementAndGet()))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the same problem each time");
        Either captured = new Either(2);
        assertThatThrownBy(() -> plugin.build((Factory) () -> captured))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Either cannot be sent");
    }
}
