package org.emax.cli.internal.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Place;
import org.emax.api.Scenario;
import org.emax.api.drawing.Drawing;
import org.emax.api.drawing.Illustrator;

/** What a person calls elements and scenarios. Where an id is only a row's number, the problem's drawing knows more. */
public final class Names {
    private static final int WIDTH = 40;

    /** A drawing may compare each element with each scenario, which beyond this is too slow for a few names. */
    private static final double MOST_PAIRS = 1e7;

    private final Map<String, String> linkNames = new HashMap<>();
    private final Map<String, String> scenarioNames = new HashMap<>();

    public Names(CoveringProblem problem, List<Illustrator> illustrators) {
        if (scenariosAreTheElements(problem)) {
            problem.elements().forEach(element -> scenarioNames.put(element.id(), element.label()));
        }
        if ((double) problem.elements().size() * problem.scenarios().size() <= MOST_PAIRS) {
            for (Illustrator illustrator : illustrators) {
                try {
                    illustrator.draw(problem).ifPresent(drawing -> learn(problem, drawing));
                } catch (RuntimeException broken) {
                    // Ids will do: a faulty drawing must not cost the user the plan. A report would name its plugin.
                }
            }
        }
    }

    private static boolean scenariosAreTheElements(CoveringProblem problem) {
        return problem.scenarios().stream()
                .map(Scenario::id)
                .toList()
                .equals(problem.elements().stream().map(Element::id).toList());
    }

    private void learn(CoveringProblem problem, Drawing drawing) {
        List<Place> places = drawing.places();
        for (Drawing.Link link : drawing.links()) {
            String ends = places.get(link.from()).label() + "-"
                    + places.get(link.to()).label();
            linkNames.put(problem.elements().get(link.element()).id(), ends);
        }
        for (int scenario = 0; scenario < problem.scenarios().size(); scenario++) {
            String id = problem.scenarios().get(scenario).id();
            int[] needs = drawing.needs(scenario);
            if (needs.length == 1
                    && drawing.links().isEmpty()
                    && places.get(needs[0]).id().equals(id)) {
                scenarioNames.put(id, places.get(needs[0]).label());
            }
        }
    }

    /** Returns an element's name, with the id that --fix takes if that differs. */
    String inFull(Element element) {
        return withId(name(element), element.id());
    }

    String ofScenario(String id) {
        return withId(scenarioNames.getOrDefault(id, id), id);
    }

    /** Returns the names of as many of these elements as fit in a table's cell. */
    public String inBrief(CoveringProblem problem, BitSet chosen) {
        return Text.some(
                chosen.stream()
                        .mapToObj(problem.elements()::get)
                        .map(this::name)
                        .toList(),
                WIDTH);
    }

    private String name(Element element) {
        boolean saysNothing =
                element.label().equals(element.id()) && element.id().matches("e?\\d+");
        return saysNothing ? linkNames.getOrDefault(element.id(), element.id()) : element.label();
    }

    private static String withId(String name, String id) {
        return name.equals(id)
                ? Text.shortened(id, 2 * WIDTH)
                : Text.shortened(name, WIDTH) + " [" + Text.shortened(id, WIDTH) + "]";
    }
}
