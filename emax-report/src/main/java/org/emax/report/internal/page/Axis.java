package org.emax.report.internal.page;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One axis of a chart. */
record Axis(String title, double low, double high, List<Tick> ticks) {
    /** Few enough for a phone. */
    private static final int MOST_STEPS = 5;

    record Tick(double value, String label) {}

    static Axis covering(String title, double least, double most) {
        return covering(title, least, most, Figures::tick);
    }

    /** Returns an axis that ends on round numbers. */
    static Axis covering(String title, double least, double most, DoubleFunction<String> label) {
        if (most - least <= 1e-6 * Math.abs(most)) {
            return covering(title, Math.min(least, 0), most > 0 ? 1.25 * most : 1, label);
        }
        double rough = (most - least) / MOST_STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * IntStream.of(1, 2, 5)
                        .filter(multiple -> multiple * power >= rough * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
        long first = (long) Math.floor(least / step + 1e-9);
        long last = (long) Math.ceil(most / step - 1e-9);
        List<Tick> ticks = LongStream.rangeClosed(first, last)
                .mapToObj(multiple -> new Tick(multiple * step, label.apply(multiple * step)))
                .toList();
        return new Axis(title, first * step, last * step, ticks);
    }

    /** Returns an axis with these names at 0, 1, 2 and so on. */
    static Axis naming(String title, List<String> names) {
        int stride = 1 + (names.size() - 1) / MOST_STEPS;
        List<Tick> ticks = IntStream.iterate(0, index -> index < names.size(), index -> index + stride)
                .mapToObj(index -> new Tick(index, names.get(index)))
                .toList();
        return new Axis(title, -0.5, names.size() - 0.5, ticks);
    }

    /** Returns how far along the axis a value lies, from 0 to 100. */
    double percent(double value) {
        return 100 * (value - low) / (high - low);
    }
}
