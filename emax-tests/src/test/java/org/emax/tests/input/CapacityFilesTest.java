package org.emax.tests.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.core.input.Instance;
import org.emax.core.input.ReadOptions;
import org.emax.problems.network.Demand;
import org.emax.problems.network.Link;
import org.emax.problems.network.NetworkCapacity;
import org.junit.jupiter.api.Test;

/** The files from which a planner builds a network-capacity instance. */
class CapacityFilesTest extends Workspace {
    private static final String EDGES = """
        id,from,to,cost,module
        ab,a,b,10,100
        bc,b,c,20,100
        ca,c,a,40,100
        """;
    private static final String DEMANDS = "Origin,Destination,Traffic\na,b,750\nc,a,30\n";
    private static final String PEAK = "scenario,probability,inflation\npeak,1,2\n";

    private Instance capacity(String edges, String demands, String scenarios) {
        return tables(NetworkCapacity.KIND, options, "edges", edges, "demands", demands, "scenarios", scenarios);
    }

    private static NetworkCapacity problem(Instance instance) {
        return (NetworkCapacity) instance.problem().underlying();
    }

    @Test
    void readsTrafficLongOrAsAMatrix() {
        for (String demands : List.of(DEMANDS, ",a,b,c\na,-,750,\nb,,,\nc,30,,0\n", "from/to;a;b\na;;750\nc;30;\n")) {
            assertThat(problem(capacity(EDGES, demands, PEAK)).demands())
                    .containsExactly(new Demand("a", "b", 750), new Demand("c", "a", 30));
        }
    }

    @Test
    void asksAboutHalfAMatrixAndAStrangePlace() {
        assertRefused(() -> capacity(EDGES, ",a,b,c\na,,1,2\nb,,,3\nc,,,\n", PEAK), "half of the matrix");
        assertRefused(() -> capacity(EDGES, ",a,b,Total\na,0,1,1\nb,2,0,2\n", PEAK), "Total");
    }

    @Test
    void readsAScenariosTrafficPricesAndCutsFromItsRows() {
        NetworkCapacity problem = problem(capacity(EDGES, DEMANDS, """
            scenario,probability,inflation,surge,from,to,amount,lost,edge,cost
            match,0.2,2,1.5,a,c,40,,,
            match,,,,b,c,60,ab,bc,99
            quiet,0.5,2,1,,,,,,
            """));
        assertThat(problem.furtherDemands(0)).containsExactly(new Demand("a", "c", 40), new Demand("b", "c", 60));
        assertThat(problem.furtherDemands(1)).isEmpty();
        assertThat(problem.surge(0)).isEqualTo(1.5);
        assertThat(problem.scenarios().get(0).lost().stream()).containsExactly(0);
        assertThat(problem.scenarios().get(0).price(problem.elements(), 1)).isEqualTo(99);
        assertRefused(
                () -> capacity(EDGES, DEMANDS, "scenario,probability,inflation,from,to,amount\ns,1,2,a,c,\n"),
                "amount");
    }

    @Test
    void readsAnOperatorsHeaders() {
        String edges = "from,to,cost (100G),module,Lit capacity\na,b,10,100,200\nb,c,20,100,0\n";
        assertThat(problem(capacity(edges, DEMANDS, PEAK)).network().links())
                .extracting(Link::installed)
                .containsExactly(200.0, 0.0);
    }

    @Test
    void asksWhatACapacityIs() {
        String edges = EDGES.replace("module", "Capacity (Gbit/s)");
        assertRefused(() -> capacity(edges, DEMANDS, PEAK), "'module'", "'installed'");
        assertRefused(
                () -> capacity(EDGES.replace("module", "Wave (Gbit/s)"), DEMANDS, PEAK),
                "edges.module",
                "edges.installed");
        assertRefused(
                () -> capacity(
                        EDGES.replace("module", "module (Gbit/s)"),
                        DEMANDS.replace("Traffic", "Traffic (bit/s)"),
                        PEAK),
                "this is in bit/s");
        assertRefused(
                () -> tables("spanning-tree", options, "edges", edges, "scenarios", PEAK),
                "Capacity",
                NetworkCapacity.KIND);
        assertRefused(
                () -> tables(
                        "steiner-tree",
                        options.withParameter("root", "a"),
                        "edges",
                        EDGES,
                        "scenarios",
                        "scenario,inflation,terminal,demand\ns,2,b,750\n"),
                "demand",
                NetworkCapacity.KIND);
    }

    @Test
    void keepsTheDirectionsOfAGraph() {
        String graph = """
            <graphml><key id="c" for="edge" attr.name="cost"/><key id="m" for="edge" attr.name="module"/>
            <graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>
            <edge source="a" target="b"><data key="c">1</data><data key="m">10</data></edge>
            <edge source="b" target="a"><data key="c">1</data><data key="m">10</data></edge>
            <edge source="c" target="a" directed="false"><data key="c">1</data><data key="m">40</data></edge>
            </graph></graphml>""";
        assertThat(problem(capacity(graph, DEMANDS, PEAK)).network().links())
                .extracting(Link::isDirected)
                .containsExactly(true, true, false);
    }

    @Test
    void readsLinesBetweenPlaces() {
        String lines = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "properties": {"id": "ab", "cost": 10, "module": 100, "installed": 50},
              "geometry": {"type": "LineString", "coordinates": [[10.5, 50.5], [11.5, 50.5]]}}]}""";
        Instance instance = tables(
                NetworkCapacity.KIND,
                options,
                "nodes",
                "id,lat,lon\na,50.5,10.5\nb,50.5,11.5\n",
                "edges",
                lines,
                "demands",
                "from,to,amount\na,b,750\n",
                "scenarios",
                PEAK);
        assertThat(EMAX.solve(instance.problem(), SolveOptions.defaults().withGap(0))
                        .cost())
                .isCloseTo(70, within(1e-9));
    }

    private Instance sndlib(String content, ReadOptions chosen) {
        return EMAX.read(file("net.txt", content), chosen.withCuts(0.1)).withInflation(3);
    }

    @Test
    void readsSndlibAndCutsAllModulesOfALinkTogether() {
        Instance instance = sndlib(seed("ring.sndlib"), options);
        NetworkCapacity problem = problem(instance);
        assertThat(problem.network().links())
                .extracting(link -> link.element().id())
                .containsExactly("L1/10", "L1/40", "L2", "L3");
        assertThat(problem.network().links()).extracting(Link::installed).containsExactly(5.0, 0.0, 0.0, 20.0);
        assertThat(problem.demands()).containsExactly(new Demand("A", "B", 30), new Demand("C", "A", 8));
        assertThat(problem.scenarios())
                .extracting(scenario -> scenario.id() + scenario.lost())
                .containsExactly("intact{}", "L1{0, 1}", "L2{2}", "L3{3}");
        assertThat(problem.scenarios().get(2).label()).isEqualTo("B-C");
        assertThat(content(read(text(instance)))).isEqualTo(content(instance));
    }

    @Test
    void refusesWhatItCannotHonourInSndlib() {
        String ring = seed("ring.sndlib");
        String withSetUp = ring.replace("0.5 0.0", "0.5 7.0");
        assertRefused(() -> sndlib(withSetUp, options), "L2", "set-up cost");
        assertRefused(() -> sndlib(ring.replace("8.0 UNLIMITED", "8.0 1"), options), "D2", "length");
        assertRefused(() -> sndlib(ring + "ADMISSIBLE_PATHS ( D1 ( P1 ( L1 ) ) )", options), "admissible paths");
        assertThat(problem(sndlib(withSetUp, options.withParameter("sndlibIgnore", "setup-costs")))
                        .elements())
                .hasSize(4);
    }

    @Test
    void aLinkThatDoesNotExistHasNothingInstalled() {
        Instance instance = sndlib(seed("ring.sndlib"), options).without(List.of("L3"));
        assertThat(problem(instance).network().links().get(3).installed()).isZero();
    }

    @Test
    void solvesTheExampleAsTheManualSays() {
        Result result = EMAX.solve(
                EMAX.read(Path.of("../examples/backbone.json")).problem(),
                SolveOptions.defaults().withGap(0));
        assertThat(result.cost()).isCloseTo(2187.4, within(0.05));
    }
}
