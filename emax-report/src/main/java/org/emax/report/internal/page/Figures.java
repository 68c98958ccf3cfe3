package org.emax.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.emax.core.analysis.Interval;

/** Numbers as a reader wants them: four significant digits, but every digit before the point. */
final class Figures {
    private static final MathContext WITHOUT_NOISE = new MathContext(10);

    private Figures() {}

    static String amount(double value) {
        return rounded(value, 4, RoundingMode.HALF_UP);
    }

    /** Rounds down, so that what is shown is still a lower bound. */
    static String atLeast(double value) {
        return rounded(value, 4, RoundingMode.FLOOR);
    }

    static String range(Interval interval) {
        if (interval.isExact()) {
            return amount(interval.upper());
        }
        return (interval.lower() > 0 ? atLeast(interval.lower()) + " to " : "at most ")
                + rounded(interval.upper(), 4, RoundingMode.CEILING);
    }

    static String percent(double share) {
        return rounded(100 * share, 2, RoundingMode.HALF_UP) + "%";
    }

    /** Rounds up, so that what is shown is still certified. */
    static String gap(double gap) {
        return rounded(100 * gap, 2, RoundingMode.CEILING) + "%";
    }

    static String count(int count, String one, String many) {
        return amount(count) + " " + (count == 1 ? one : many);
    }

    /** Keeps every digit that tells one tick of an axis from the next, and shortens large numbers. */
    static String tick(double value) {
        double size = Math.abs(value);
        if (size >= 1e6 && size < 1e12) {
            return size >= 1e9 ? tick(value / 1e9) + "bn" : tick(value / 1e6) + "M";
        }
        return rounded(value, 8, RoundingMode.HALF_UP);
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        BigDecimal exact = new BigDecimal(value, WITHOUT_NOISE);
        int whole = exact.precision() - exact.scale();
        if (value != 0 && (whole > 15 || whole < -5)) {
            return exact.round(new MathContext(digits, mode))
                    .stripTrailingZeros()
                    .toString()
                    .toLowerCase(Locale.ROOT);
        }
        BigDecimal shown = whole > WITHOUT_NOISE.getPrecision()
                ? BigDecimal.valueOf(value).setScale(0, mode)
                : exact.round(new MathContext(Math.max(digits, whole), mode)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }
}
