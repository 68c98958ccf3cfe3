package org.emax.core.internal.auto;

import java.util.Arrays;
import org.emax.api.search.Cut;

/** A {@link Cut} that keeps only its savings above 0. */
record SparseCut(double constant, int[] elements, double[] savings) {
    static final SparseCut ZERO = new SparseCut(0, new int[0], new double[0]);

    /** No cost is negative, so a saving beyond the constant is cut down to it, which is stronger between 0 and 1. */
    static SparseCut of(double constant, double[] savings) {
        if (!(constant > 0)) {
            return ZERO;
        }
        int[] elements = new int[savings.length];
        double[] kept = new double[savings.length];
        int size = 0;
        for (int element = 0; element < savings.length; element++) {
            if (!(savings[element] <= 0)) {
                elements[size] = element;
                kept[size++] = savings[element] < constant ? savings[element] : constant;
            }
        }
        return new SparseCut(constant, Arrays.copyOf(elements, size), Arrays.copyOf(kept, size));
    }

    double valueAt(double[] amounts) {
        double value = constant;
        for (int term = 0; term < elements.length; term++) {
            value -= savings[term] * amounts[elements[term]];
        }
        return value;
    }

    /** Adds a multiple of the savings to a sum by element. */
    void addTo(double[] sum, double factor) {
        for (int term = 0; term < elements.length; term++) {
            sum[elements[term]] += factor * savings[term];
        }
    }
}
