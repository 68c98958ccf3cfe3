package org.emax.tests.outsiders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.emax.api.Cancellation;
import org.emax.api.CoveringProblem;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.api.Plan;
import org.emax.api.Progress;
import org.emax.api.Result;
import org.emax.api.Scenario;
import org.emax.api.SolveOptions;
import org.emax.api.Status;
import org.emax.api.rounding.Approximation;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.api.rounding.Rounder;
import org.emax.core.Emax;
import org.emax.core.analysis.Analysis;
import org.emax.core.analysis.Evaluation;
import org.emax.core.analysis.Sweep;
import org.emax.core.input.Instance;
import org.emax.core.output.ResultFiles;
import org.emax.core.reduction.HybridToMinEMax;
import org.emax.core.reduction.MinEMaxToTruncated;
import org.emax.core.reduction.ScenarioWiseRounding;
import org.emax.problems.network.Network;
import org.emax.problems.network.SteinerTree;
import org.emax.report.Report;
import org.emax.testkit.Enumeration;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedMultigraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/library.md, which {@link ManualTest} holds to this file. */
class LibraryTest {
    private final Emax emax = Emax.create();
    private final CoveringProblem problem = problemOn(graph());

    private static Graph<String, DefaultWeightedEdge> graph() {
        Graph<String, DefaultWeightedEdge> graph = new WeightedMultigraph<>(DefaultWeightedEdge.class);
        Graphs.addEdgeWithVertices(graph, "plant", "hub", 10);
        Graphs.addEdgeWithVertices(graph, "hub", "north", 4);
        Graphs.addEdgeWithVertices(graph, "hub", "south", 6);
        return graph;
    }

    private static CoveringProblem problemOn(Graph<String, DefaultWeightedEdge> graph) {
        SteinerTree problem = SteinerTree.on(Network.of(graph), "plant")
                .scenario(Scenario.of("north grows", 0.75).withInflation(2), "north")
                .scenario(Scenario.of("south grows", 0.25).withInflation(2), "south")
                .build();
        return problem;
    }

    @Test
    void solvesAGraph() {
        Result result = Emax.create().solve(problem);
        List<String> buyNow = result.firstStage(); // [plant-hub, hub-north]
        double cost = result.cost(); // 17.0

        assertThat(buyNow).containsExactly("plant-hub", "hub-north");
        assertThat(cost).isEqualTo(17);
    }

    @Test
    void readsSolvesAndWrites(@TempDir Path folder) {
        Path input = Path.of("../examples/relief-depots.json");
        Path output = folder.resolve("result.json");

        CoveringProblem depots = emax.read(input).problem();
        SolveOptions options =
                SolveOptions.defaults().withObjective(Objective.robust()).withGap(0);
        Result worstCase = emax.solve(depots, options);
        emax.write(worstCase, output); // as JSON
        ResultFiles.of(worstCase).csv().save(output.resolveSibling("plan.csv"));
        String page = Report.with(emax).html(worstCase);

        assertThat(worstCase.status()).isEqualTo(Status.OPTIMAL);
        assertThat(output.resolveSibling("plan.csv")).content().contains("firstStage");
        assertThat(page).contains("<html");
        assertThat(output).content().contains("robust").isEqualTo(emax.toJson(worstCase));
    }

    @Test
    void evaluatesAFirstStage() {
        Evaluation hubOnly = Analysis.with(emax).evaluate(problem, List.of("plant-hub"), SolveOptions.defaults());
        double worst = hubOnly.distribution().worstCase(); // 22.0

        assertThat(worst).isEqualTo(22);
    }

    @Test
    void followsProgressAndCancels() throws InterruptedException {
        BlockingQueue<Progress> updates = new LinkedBlockingQueue<>();
        Cancellation cancellation = new Cancellation();
        SolveOptions options =
                SolveOptions.defaults().withListener(updates::add).withCancellation(cancellation);
        CompletableFuture<Result> solving = CompletableFuture.supplyAsync(() -> emax.solve(problem, options));
        Progress first = updates.take();
        cancellation.cancel();
        Result best = solving.join();

        Enumeration.of(problem).assertSound(best, options);
        assertThat(best.cost()).isLessThanOrEqualTo(first.cost());
        assertThat(best.status()).isIn(Status.INTERRUPTED, Status.GAP_REACHED, Status.OPTIMAL);
    }

    @Test
    void reducesMinEMaxToTruncated() {
        Function<CoveringProblem, Plan> myTruncatedSolver = exactly(Objective.truncated());

        Approximation answer =
                MinEMaxToTruncated.solve(problem, same -> Approximation.within(1, myTruncatedSolver.apply(same)));
        double factor = answer.guarantee().factor().orElseThrow(); // 1.582

        assertThat(factor).isCloseTo(1.582, within(1e-3));
        assertThat(answer.plan().cost(problem, Objective.emax())).isEqualTo(17);
    }

    @Test
    void reducesHybridToMinEMax() {
        Function<CoveringProblem, Plan> myMinEMaxSolver = exactly(Objective.emax());

        Approximation answer = HybridToMinEMax.of(problem, Objective.hybrid(0.5))
                .solve(reduced -> Approximation.within(1, myMinEMaxSolver.apply(reduced)));
        double factor = answer.guarantee().factor().orElseThrow(); // 1.001

        assertThat(factor).isCloseTo(1.001, within(1e-5));
        assertThat(answer.plan().cost(problem, Objective.hybrid(0.5))).isEqualTo(20);
    }

    @Test
    void roundsScenarioByScenario() {
        Rounder myRounder = emax.plugins().stream()
                .flatMap(plugin -> plugin.rounders().stream())
                .filter(rounder -> rounder.rounds(problem))
                .findFirst()
                .orElseThrow();

        double[] bought = {1, 0.5, 0.5};
        double[][] rented = {{0, 0.5, 0}, {0, 0, 0.5}};
        FractionalPlan fractional = FractionalPlan.of(problem, bought, rented);
        Plan plan = ScenarioWiseRounding.of(problem, myRounder).round(fractional);

        double factor = myRounder.guarantee(problem).factor().orElseThrow();
        assertThat(plan.cost(problem, Objective.emax())).isBetween(17.0, factor * fractional.cost(Objective.emax()));
    }

    @Test
    void solvesTheRelaxation() {
        RelaxedOptimum relaxed = emax.relax(problem, SolveOptions.defaults());
        double hub = relaxed.plan().bought(0); // 1.0
        double bound = relaxed.lowerBound(); // 17.0

        assertThat(hub).isEqualTo(1);
        assertThat(bound).isCloseTo(17, within(1e-6));
    }

    @Test
    void chainsThePieces() {
        Rounder rounder = emax.rounders(problem).get(0);
        SolveOptions truncated = SolveOptions.defaults().withObjective(Objective.truncated());
        Approximation answer = HybridToMinEMax.of(problem, Objective.hybrid(0.5))
                .solve(reduced -> MinEMaxToTruncated.solve(
                        reduced,
                        same -> ScenarioWiseRounding.of(same, rounder).solve(emax.relax(same, rounder, truncated))));

        Result paper = emax.solve(problem, truncated.withMethod(Method.PAPER).withObjective(Objective.hybrid(0.5)));
        assertThat(answer.plan()).isEqualTo(paper.plan());
        assertThat(answer.guarantee().factor()).isPresent().isEqualTo(paper.guarantee());
    }

    @Test
    void writesAndSweepsAProblemBuiltInJava(@TempDir Path folder) {
        Path file = folder.resolve("instance.json");

        Instance instance = emax.instance(problem);
        emax.write(instance, file);
        Sweep sweep = Analysis.with(emax).sweep(instance, "inflation", List.of("1", "2"), SolveOptions.defaults());

        assertThat(emax.solve(emax.read(file).problem()).cost()).isEqualTo(17);
        assertThat(sweep.points())
                .extracting(point -> point.result().orElseThrow().cost())
                .containsExactly(11.875, 17.0);
    }

    private Function<CoveringProblem, Plan> exactly(Objective objective) {
        return given -> emax.solve(
                        given, SolveOptions.defaults().withObjective(objective).withGap(0))
                .plan();
    }
}
