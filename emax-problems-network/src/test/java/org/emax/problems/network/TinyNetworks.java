package org.emax.problems.network;

import java.util.List;
import java.util.Map;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Scenario;

/** Instances small enough to enumerate, for the contract tests. Every network has the nodes r, a, b and c. */
final class TinyNetworks {
    /** Starts a problem with a root. */
    interface Rooted<P extends CoveringProblem> {
        RootedBuilder<P> on(Network network, String root);
    }

    private TinyNetworks() {}

    /** A hub that pays only when it is shared, inside a ring. */
    static Network wheel() {
        return Network.builder()
                .edge("r-a", "r", "a", 7)
                .edge("a-b", "a", "b", 6)
                .edge("b-c", "b", "c", 7)
                .edge("c-r", "c", "r", 8)
                .edge("hub-r", "hub", "r", 4)
                .edge("hub-a", "hub", "a", 4)
                .edge("hub-b", "hub", "b", 5)
                .edge("hub-c", "hub", "c", 3)
                .build();
    }

    /** Parallel edges, a loop, a free edge and one that is not for sale now. */
    static Network untidy() {
        return Network.builder()
                .edge("cheap", "r", "a", 2)
                .edge("dear", "a", "r", 9)
                .edge("loop", "a", "a", 1)
                .edge("free", "a", "b", 0)
                .edge("later", "b", "c", Element.NOT_FOR_SALE)
                .edge("long", "c", "r", 12)
                .build();
    }

    /** Three scenarios on the wheel that meet every rounder's premises. */
    static List<Scenario> inflated() {
        return List.of(
                Scenario.of("mild", 0.5).withInflation(1.5),
                Scenario.of("sale", 0.3).withInflation(0.8),
                Scenario.of("rush", 0.2).withInflation(4));
    }

    /** Three scenarios on the untidy network, with prices of their own. */
    static List<Scenario> priced() {
        return List.of(
                Scenario.of("certain", 1).withInflation(2).withPrices(Map.of(4, 3.0)),
                Scenario.of("never", 0).withPrices(Element.NOT_FOR_SALE, 1, 1, 5, 2, 30),
                Scenario.of("rare", 1e-12).withInflation(1e6).withPrices(Map.of(4, 1e9)));
    }

    /** One terminal in each scenario, then several, then none beside untidy prices. */
    static <P extends CoveringProblem> List<P> rooted(Rooted<P> problem) {
        return List.of(
                withTerminals(problem.on(wheel(), "r"), inflated(), List.of(List.of("a"), List.of("b"), List.of("c"))),
                withTerminals(
                        problem.on(wheel(), "r"),
                        inflated(),
                        List.of(List.of("a", "c"), List.of("b"), List.of("a", "b", "c"))),
                withTerminals(
                        problem.on(untidy(), "r"), priced(), List.of(List.of("c", "b"), List.of("a"), List.of())));
    }

    private static <P extends CoveringProblem> P withTerminals(
            RootedBuilder<P> builder, List<Scenario> scenarios, List<List<String>> terminals) {
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            builder.scenario(scenarios.get(scenario), terminals.get(scenario));
        }
        return builder.build();
    }
}
