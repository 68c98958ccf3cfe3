package org.emax.cli.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people, the same in every locale. */
public final class Numbers {
    private static final int DIGITS = 6;

    private Numbers() {}

    /** Returns a cost to six digits, or to the unit if it has more, with its thousands grouped. */
    public static String amount(double value) {
        return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
    }

    /** Returns a probability, a factor or a time to three digits. */
    public static String brief(double value) {
        return rounded(value, 3, RoundingMode.HALF_EVEN);
    }

    /** Returns a share as a percentage. */
    public static String percent(double share) {
        return brief(100 * share) + "%";
    }

    /** Returns a gap as a percentage, rounded up so that it never claims more than was proven. */
    public static String gap(double gap) {
        return isClosed(gap) ? "0%" : rounded(100 * gap * (1 - 1e-12), 2, RoundingMode.UP) + "%";
    }

    static boolean isClosed(double gap) {
        return gap <= 1e-6;
    }

    /** Returns a number as it would be typed. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        if (value != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15)) {
            return exact.round(new MathContext(digits, mode))
                    .stripTrailingZeros()
                    .toString()
                    .replace('E', 'e');
        }
        int wholeDigits = exact.precision() - exact.scale();
        return grouped(exact.round(new MathContext(Math.max(digits, wholeDigits), mode))
                .stripTrailingZeros()
                .toPlainString());
    }

    static String grouped(String number) {
        StringBuilder text = new StringBuilder(number);
        int firstDigit = number.startsWith("-") ? 1 : 0;
        int point = number.contains(".") ? number.indexOf('.') : number.length();
        for (int at = point - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
