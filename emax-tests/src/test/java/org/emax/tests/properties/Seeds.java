package org.emax.tests.properties;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.DynamicTest;

/**
 * The seeds of the property tests. {@code -Demax.seeds=5000} runs more, and {@code -Demax.firstSeed=N} starts
 * elsewhere, so a failure comes back with its seed and {@code -Demax.seeds=1}.
 */
final class Seeds {
    private Seeds() {}

    static LongStream usually(int usualCount) {
        long first = Long.getLong("emax.firstSeed", 0);
        return LongStream.range(first, first + Integer.getInteger("emax.seeds", usualCount));
    }

    /** Returns a test whose failure repeats its name, as build logs leave out the names of dynamic tests. */
    static DynamicTest test(String name, Runnable check) {
        return DynamicTest.dynamicTest(name, () -> {
            try {
                check.run();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(name + ": " + failure, failure);
            }
        });
    }

    /** Returns a small number that gives each constant seeds of its own. */
    static int offset(Enum<?> constant) {
        return List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant);
    }
}
