package org.emax.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.emax.api.InvalidInputException;

/** Argument checks whose messages quote the offending value. */
public final class Checks {
    private Checks() {}

    /** Returns a price that is not negative; infinity stands for "not for sale". */
    public static double price(double value, String owner) {
        if (!(value >= 0)) {
            throw new InvalidInputException(owner + ": cost " + text(value) + " must be 0 or more");
        }
        return value + 0.0;
    }

    /** Returns a value that lies in a closed range. */
    public static double between(double value, double lowest, double highest, String what) {
        if (!(value >= lowest && value <= highest)) {
            throw new InvalidInputException(
                    what + " " + text(value) + " must be from " + text(lowest) + " to " + text(highest));
        }
        return value;
    }

    /** Writes a number as a person would have typed it. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
