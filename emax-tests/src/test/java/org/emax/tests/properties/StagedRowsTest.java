package org.emax.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.internal.Formulation;
import org.emax.api.internal.StagedRows;
import org.emax.api.lp.Row;
import org.emax.core.Terms;
import org.emax.engine.internal.auto.bounds.DualDecomposition;
import org.emax.engine.internal.auto.bounds.FirstOrderBound;
import org.emax.engine.internal.auto.bounds.FirstOrderBranching;
import org.emax.engine.internal.auto.primaldual.SharedRelaxation;
import org.emax.engine.internal.auto.search.Search;
import org.emax.engine.internal.auto.search.Step;
import org.emax.engine.internal.lp.GuardedBackend;
import org.emax.engine.internal.solve.Run;
import org.emax.engine.internal.solve.Solver;
import org.emax.problems.network.Network;
import org.emax.problems.network.RootedBuilder;
import org.emax.problems.network.SteinerTree;
import org.emax.testkit.Enumeration;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds Steiner tree's rows on touched nodes to enumeration, under losses, owned edges and prices by edge. */
class StagedRowsTest {
    private static final int NODES = 6;
    private static final int EDGES = 9;
    private static final int MOST_TURNS = 200;

    /** Buying half of each edge of a ring reaches every terminal for 300, but a whole plan needs five of its six edges. */
    private static CoveringProblem ring() {
        Network.Builder ring = Network.builder();
        IntStream.range(0, NODES)
                .forEach(node -> ring.edge(new Element("e" + node, 100), "n" + node, "n" + (node + 1) % NODES));
        RootedBuilder<SteinerTree> builder = SteinerTree.on(ring.build(), "n0");
        IntStream.range(1, NODES)
                .forEach(node -> builder.scenario(Scenario.of("s" + node, 0.9).withInflation(10), List.of("n" + node)));
        return builder.build();
    }

    @Test
    void liftTheBoundAboveAHalfBoughtRing() {
        CoveringProblem problem = ring();
        SolveOptions options = SolveOptions.defaults().withGap(0);
        assertThat(byFirstOrder(new Bare(problem), options, false, 500).lowerBound())
                .isLessThanOrEqualTo(300);
        assertThat(byFirstOrder(problem, options, false, 500).lowerBound()).isGreaterThan(380);
    }

    @TestFactory
    Stream<DynamicTest> leaveEveryBoundBelowTheOptimum() {
        List<Objective> objectives = List.of(Objective.emax(), Objective.robust(), Objective.total());
        return Seeds.usually(15)
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    SteinerTree own = random(random);
                    CoveringProblem problem = seed % 2 == 0
                            ? own
                            : Terms.none()
                                    .withOwned(List.of("e" + random.nextInt(EDGES)))
                                    .applyTo(own);
                    SolveOptions options =
                            SolveOptions.defaults().withGap(0).withObjective(objectives.get((int) (seed % 3)));
                    Enumeration truth = Enumeration.of(problem);
                    truth.assertSound(
                            byFirstOrder(
                                    problem,
                                    options,
                                    true,
                                    truth.optimum(options).orElseThrow()),
                            options);
                    truth.assertSound(
                            byDualDecomposition(
                                    problem, options, truth.optimum(options).orElseThrow()),
                            options);
                }));
    }

    @Test
    void liftDualDecompositionAboveAHalfBoughtRing() {
        SolveOptions options = SolveOptions.defaults().withGap(0);

        assertThat(byDualDecomposition(ring(), options, 500).lowerBound()).isGreaterThan(350);
    }

    /** Nothing improves the first plan here, so the gap stays wide and the staged bound takes over. */
    private static Result byDualDecomposition(CoveringProblem problem, SolveOptions options, double optimum) {
        return Solver.solve(
                problem,
                options.withThreads(1),
                new GuardedBackend(Solvers.backends().get(0)),
                run -> {
                    try (Step step = new DualDecomposition(new Search(run))) {
                        takeTurns(step, run, optimum);
                    }
                });
    }

    private static void takeTurns(Step step, Run run, double optimum) {
        boolean more = true;
        for (int turn = 0; more && turn < MOST_TURNS && !run.isDone(); turn++) {
            more = step.advance() != Step.Outcome.FINISHED;
            assertThat(step.bound().orElseThrow()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
        }
    }

    private static Result byFirstOrder(
            CoveringProblem problem, SolveOptions options, boolean branches, double optimum) {
        return Solver.solve(
                problem,
                options.withThreads(1),
                new GuardedBackend(Solvers.backends().get(0)),
                run -> {
                    Search search = new Search(run);
                    SharedRelaxation relaxation = new SharedRelaxation(search);
                    List<Step> steps = List.of(
                            new FirstOrderBound(search, relaxation), new FirstOrderBranching(search, relaxation));
                    for (Step step : steps.subList(0, branches ? 2 : 1)) {
                        try (step) {
                            takeTurns(step, run, optimum);
                        }
                    }
                });
    }

    /** Whatever point a row is found at, it must hold for every first stage, with a tree through what is bought and rented. */
    @TestFactory
    Stream<DynamicTest> holdForEveryFirstStage() {
        return Seeds.usually(20)
                .mapToObj(seed -> Seeds.test("seed " + seed, () -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    SteinerTree problem = random(random);
                    StagedRows staged =
                            Formulation.of(problem, 0, false).stagedRows().orElseThrow();
                    List<Row> rows = Stream.generate(() -> random.doubles(staged.anyBought(NODES))
                                    .map(value -> value * value)
                                    .toArray())
                            .limit(30)
                            .flatMap(point -> staged.violatedRows(point).stream())
                            .distinct()
                            .toList();
                    assertThat(rows).isNotEmpty();
                    for (long bought = 0; bought < 1 << EDGES; bought++) {
                        BitSet held = BitSet.valueOf(new long[] {bought | random.nextLong(1 << EDGES)});
                        double[] point = wholePoint(problem, staged, BitSet.valueOf(new long[] {bought}), held);
                        assertThat(rows.stream().filter(row -> row.violation(point) > 1e-9))
                                .isEmpty();
                    }
                }));
    }

    private static double[] wholePoint(SteinerTree problem, StagedRows staged, BitSet bought, BitSet held) {
        double[] point = new double[staged.anyBought(NODES)];
        held.andNot(problem.scenarios().get(0).lost());
        held.stream().forEach(edge -> point[edge] = 1);
        bought.stream().forEach(edge -> point[staged.bought(edge)] = 1);
        IntStream.range(0, NODES)
                .forEach(node -> point[staged.anyBought(node)] =
                        Arrays.stream(staged.sets().get(node)).anyMatch(bought::get) ? 1 : 0);
        BitSet reached = new BitSet();
        reached.set(problem.root());
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(problem.root())); !waiting.isEmpty(); ) {
            int tail = waiting.pop();
            for (int edge : held.stream().toArray()) {
                boolean isForward = problem.network().from(edge) == tail;
                int head = isForward
                        ? problem.network().to(edge)
                        : problem.network().from(edge);
                if ((isForward || problem.network().to(edge) == tail) && !reached.get(head)) {
                    reached.set(head);
                    waiting.push(head);
                    point[EDGES + 2 * edge + (isForward ? 0 : 1)] = 1;
                }
            }
        }
        return point;
    }

    /** A ring with chords, which may be loops or parallel edges, so that one loss parts nothing. */
    private static SteinerTree random(SplittableRandom random) {
        Network.Builder network = Network.builder();
        for (int edge = 0; edge < EDGES; edge++) {
            network.edge(
                    new Element("e" + edge, 5 + random.nextInt(10)),
                    "n" + edge % NODES,
                    "n" + (edge < NODES ? (edge + 1) % NODES : random.nextInt(NODES)));
        }
        RootedBuilder<SteinerTree> builder = SteinerTree.on(network.build(), "n0");
        for (int index = 0; index < 5; index++) {
            BitSet lost = new BitSet();
            lost.set(random.nextInt(EDGES), random.nextBoolean());
            Scenario scenario =
                    Scenario.of("s" + index, random.nextDouble(0.2, 0.9)).withLost(lost);
            builder.scenario(
                    random.nextBoolean()
                            ? scenario.withInflation(2 + random.nextInt(4))
                            : scenario.withPrices(random.doubles(EDGES, 2, 60).toArray()),
                    List.of("n" + (1 + index), "n" + random.nextInt(NODES)));
        }
        return builder.build();
    }
}
