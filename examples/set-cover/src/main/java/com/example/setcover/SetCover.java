package com.example.setcover;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.input.InstanceData;
import org.emax.api.lp.Row;

/** Set cover: in each scenario, every item that it asks for must lie in a set that is held. */
final class SetCover implements CoveringProblem {
    private final List<Element> sets;
    private final List<Scenario> scenarios;
    private final List<List<String>> covers;
    private final List<List<String>> items;
    private final Map<String, BitSet> setsByItem = new HashMap<>();

    SetCover(InstanceData data) {
        sets = data.elements("sets");
        scenarios = data.scenarios("sets");
        covers = data.ids("sets", "covers");
        items = data.ids("scenarios", "items");
        for (int set = 0; set < sets.size(); set++) {
            for (String item : covers.get(set)) {
                setsByItem.computeIfAbsent(item, unused -> new BitSet()).set(set);
            }
        }
    }

    @Override
    public String kind() {
        return "set-cover";
    }

    @Override
    public List<Element> elements() {
        return sets;
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public double serviceCost(int scenario, BitSet held) {
        return firstUncovered(scenario, held).isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        for (String item : items(scenario)) {
            model.addRow(Row.sum(setsWith(item).stream().toArray()).atLeast(1));
        }
    }

    @Override
    public String explainUncovered(int scenario, BitSet held) {
        return "item '" + firstUncovered(scenario, held).orElseThrow() + "' is in no set that is for sale";
    }

    private Optional<String> firstUncovered(int scenario, BitSet held) {
        return items(scenario).stream()
                .filter(item -> !setsWith(item).intersects(held))
                .findFirst();
    }

    List<String> items(int scenario) {
        return items.get(scenario);
    }

    List<String> covers(int set) {
        return covers.get(set);
    }

    BitSet setsWith(String item) {
        return setsByItem.getOrDefault(item, new BitSet());
    }
}
