package com.example.setcover;

import java.util.ArrayList;
import java.util.List;
import org.emax.api.input.Entry;
import org.emax.api.input.InstanceData;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.TextScanner;

/**
 * OR-Library's set covering files: the numbers of items and of sets, each set's cost, and for each item a count and the
 * sets that hold it. The instance has one certain scenario that asks for every item, so its optimum is the classical one.
 */
final class ScpFormat implements InstanceFormat {
    @Override
    public String name() {
        return "scp";
    }

    @Override
    public String description() {
        return "OR-Library set covering";
    }

    /** The format has no keyword, so only reading to the end tells it from other files of numbers. */
    @Override
    public boolean recognises(TextScanner text) {
        return !read(text).table("sets").isEmpty();
    }

    @Override
    public InstanceData read(TextScanner text) {
        int itemCount = text.nextCount("the number of items");
        int setCount = text.nextCount("the number of sets");
        List<Entry> sets = new ArrayList<>();
        List<List<String>> covers = new ArrayList<>();
        for (int set = 1; set <= setCount; set++) {
            double cost = text.nextCost("the cost of set " + set);
            sets.add(Entry.at(text.line()).with("cost", cost));
            covers.add(new ArrayList<>());
        }
        List<String> items = new ArrayList<>();
        for (int number = 1; number <= itemCount; number++) {
            String item = String.valueOf(number);
            items.add(item);
            for (int left = text.nextCount("the number of sets with item " + item); left > 0; left--) {
                covers.get(text.nextInt("a set with item " + item, 1, setCount) - 1)
                        .add(item);
            }
        }
        text.requireEnd();
        for (int set = 0; set < setCount; set++) {
            sets.set(set, sets.get(set).with("covers", covers.get(set)));
        }
        Entry everything = Entry.at(0).with("probability", 1).with("items", items);
        return InstanceData.of("set-cover").withTable("sets", sets).withTable("scenarios", List.of(everything));
    }
}
