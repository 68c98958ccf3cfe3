package org.emax.problems.network.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.Element;
import org.emax.api.Range;
import org.emax.api.Scenario;
import org.emax.api.input.Entries;
import org.emax.api.input.Entry;
import org.emax.api.input.Field;
import org.emax.api.input.InstanceData;
import org.emax.api.input.Limits;
import org.emax.api.input.ProblemType;
import org.emax.api.input.Table;
import org.emax.problems.network.CapacityNetwork;
import org.emax.problems.network.Demand;
import org.emax.problems.network.Link;
import org.emax.problems.network.NetworkCapacity;

/** {@link NetworkCapacity} to and from the tables of an instance. */
public final class CapacityData {
    private static final String TRAFFIC_ELSEWHERE = "traffic goes in the table of demands, with from, to and amount";

    private static final String WHICH_CAPACITY =
            "it is 'module' if it is what the cost buys, or 'installed' if it is there already";

    private CapacityData() {}

    static ProblemType type() {
        Field[] demand = {
            Field.text("from").referringTo("nodes").alsoCalled("source", "origin", "src"),
            Field.text("to").referringTo("nodes").alsoCalled("target", "destination", "dst"),
            quantity("amount").alsoCalled("demand", "traffic", "volume", "quantity", "bandwidth", "flow")
        };
        Table edges = Table.links("edges", "edge", "nodes")
                .with(
                        Field.number("module", Double.MIN_VALUE, Limits.magnitude())
                                .optional()
                                .alsoCalled("module capacity", "module size", "capacity per module"),
                        quantity("installed")
                                .optional()
                                .alsoCalled(
                                        "installed capacity",
                                        "existing capacity",
                                        "current capacity",
                                        "lit capacity",
                                        "pre-installed capacity"),
                        quantity("most").optional().alsoCalled("max modules", "most modules"),
                        Field.flag("whole"),
                        Field.flag("directed"),
                        quantity("costPerFlow").optional().alsoCalled("routing cost", "flow cost"),
                        Field.text("duct").optional().alsoCalled("conduit"))
                .doubting("capacity", WHICH_CAPACITY)
                .doubting("gbit", WHICH_CAPACITY)
                .doubting("gbps", WHICH_CAPACITY)
                .doubting("mbit", WHICH_CAPACITY)
                .doubting("mbps", WHICH_CAPACITY)
                .doubting("demand", TRAFFIC_ELSEWHERE);
        return ProblemType.of(
                        NetworkCapacity.KIND,
                        CapacityData::problem,
                        Table.places("nodes", "node").optional().doubting("demand", TRAFFIC_ELSEWHERE),
                        edges,
                        Table.of("demands", "demand").with(demand).optional(),
                        Table.scenarios()
                                .with(
                                        quantity("surge").optional().alsoCalled("surge factor", "traffic factor"),
                                        Field.entries("demands", "demand", demand)))
                .withParameter(quantity("penalty")
                        .optional()
                        .describedAs("the cost of each unit left unserved, which is then allowed"))
                .withParameter(
                        Field.flag("sharedCapacity").describedAs("the two directions of a link share its capacity"))
                .withPromise()
                .describedAs("buy and rent modules of capacity to carry each scenario's traffic");
    }

    private static Field quantity(String key) {
        return Field.number(key, 0, Limits.magnitude());
    }

    private static NetworkCapacity problem(InstanceData data) {
        CapacityNetwork.Builder network = CapacityNetwork.builder();
        data.places("nodes").forEach(network::node);
        data.table("edges").forEach(edge -> network.link(link(edge), edge.text("from"), edge.text("to")));
        NetworkCapacity.Builder problem =
                NetworkCapacity.on(network.build()).sharedCapacity(flag(data.parameters(), "sharedCapacity", false));
        if (data.parameters().has("penalty")) {
            problem.penalty(data.parameters().number("penalty"));
        }
        demands(data.table("demands")).forEach(demand -> problem.demand(demand.from(), demand.to(), demand.amount()));
        List<Scenario> scenarios = data.scenarios("edges");
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            Entry entry = data.table("scenarios").get(scenario);
            problem.scenario(
                    scenarios.get(scenario),
                    number(entry, "surge", 1),
                    demands(entry.has("demands") ? entry.entries("demands") : List.of()));
        }
        return problem.build();
    }

    private static Link link(Entry edge) {
        Range modules = new Range(0, number(edge, "most", Double.POSITIVE_INFINITY), flag(edge, "whole", true));
        return new Link(
                new Element(edge.id(), edge.number("cost"), edge.label()).inAmounts(modules),
                number(edge, "module", 1),
                number(edge, "installed", 0),
                flag(edge, "directed", false),
                number(edge, "costPerFlow", 0));
    }

    private static List<Demand> demands(List<Entry> entries) {
        return entries.stream()
                .map(entry -> new Demand(entry.text("from"), entry.text("to"), entry.number("amount")))
                .toList();
    }

    private static double number(Entry entry, String key, double otherwise) {
        return entry.has(key) ? entry.number(key) : otherwise;
    }

    private static boolean flag(Entry entry, String key, boolean otherwise) {
        return entry.has(key) ? entry.flag(key) : otherwise;
    }

    /** Returns the tables from which a problem would be built again. */
    public static InstanceData of(NetworkCapacity problem) {
        CapacityNetwork network = problem.network();
        Entry parameters = Entry.at(0).with("sharedCapacity", problem.sharesCapacity());
        return InstanceData.of(problem.kind())
                .withParameters(
                        problem.penalty().isPresent()
                                ? parameters.with("penalty", problem.penalty().getAsDouble())
                                : parameters)
                .withTable("nodes", network.nodes().stream().map(Entries::of).toList())
                .withTable(
                        "edges",
                        IntStream.range(0, network.links().size())
                                .mapToObj(link -> edge(network, link))
                                .toList())
                .withTable("demands", entries(problem.demands()))
                .withTable(
                        "scenarios",
                        IntStream.range(0, problem.scenarios().size())
                                .mapToObj(scenario -> Entries.of(
                                                problem.scenarios().get(scenario), problem.elements())
                                        .with("surge", problem.surge(scenario))
                                        .withEntries("demands", entries(problem.furtherDemands(scenario))))
                                .toList());
    }

    private static Entry edge(CapacityNetwork network, int index) {
        Link link = network.links().get(index);
        Range modules = link.element().range();
        Entry edge = Entries.of(link.element())
                .with("from", network.nodes().get(network.from(index)).id())
                .with("to", network.nodes().get(network.to(index)).id())
                .with("module", link.module())
                .with("installed", link.installed())
                .with("whole", modules.whole())
                .with("directed", link.isDirected())
                .with("costPerFlow", link.costPerFlow());
        return Double.isFinite(modules.upper()) ? edge.with("most", modules.upper()) : edge;
    }

    private static List<Entry> entries(List<Demand> demands) {
        return demands.stream()
                .map(demand -> Entry.at(0)
                        .with("from", demand.from())
                        .with("to", demand.to())
                        .with("amount", demand.amount()))
                .toList();
    }
}
