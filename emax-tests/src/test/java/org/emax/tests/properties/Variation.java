package org.emax.tests.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A change to an instance whose effect on the optimum is known.
 *
 * @param scale multiplies every cost and distance
 * @param disguised whether everything is renamed and reordered
 * @param markup multiplies the prices of the first element, and the distances from it
 * @param likelier the share of its way to 1 that the first scenario's probability goes
 */
record Variation(double scale, boolean disguised, double markup, double likelier) {
    static final Variation NONE = new Variation(1, false, 1, 0);
    static final Variation DISGUISED = new Variation(1, true, 1, 0);
    static final Variation DEARER = new Variation(1, false, 3, 0);
    static final Variation LIKELIER = new Variation(1, false, 1, 0.5);

    static Variation scaled(double scale) {
        return new Variation(scale, false, 1, 0);
    }

    String id(String prefix, int index) {
        return disguised ? (99 - index) + " é\n" + prefix : prefix + index;
    }

    List<Integer> order(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (disguised) {
            Collections.shuffle(order, new Random(count));
            Collections.reverse(order);
        }
        return order;
    }

    double price(int element, double price) {
        return price * scale * (element == 0 ? markup : 1);
    }

    double probability(int scenario, double probability) {
        return scenario == 0 ? probability + likelier * (1 - probability) : probability;
    }
}
