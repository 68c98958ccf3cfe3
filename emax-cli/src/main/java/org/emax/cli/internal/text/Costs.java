package org.emax.cli.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.emax.api.Progress;

/** Shows costs that stand together with the same decimals, so that they can be compared at a glance. */
public final class Costs {
    private static final int DIGITS = 5;

    private final int decimals;

    /** Chooses the decimals that give a typical cost five digits. */
    public Costs(double typical) {
        decimals = typical > 0 ? Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(typical))) : 0;
    }

    public String of(double cost) {
        return rounded(cost, RoundingMode.HALF_EVEN);
    }

    /** Rounds a lower bound down, so that it still holds; where the gap is closed, it reads as the cost does. */
    public String boundOn(double cost, double bound) {
        return Numbers.isClosed(new Progress(0, cost, bound).gap()) ? of(cost) : rounded(bound, RoundingMode.FLOOR);
    }

    private String rounded(double cost, RoundingMode mode) {
        if (!(cost < 1e15) || decimals > 2 * DIGITS) {
            return Numbers.amount(cost);
        }
        BigDecimal rounded = BigDecimal.valueOf(cost).setScale(decimals, mode);
        // What is small beside the others is still not free.
        return rounded.signum() == 0 ? Numbers.brief(cost) : Numbers.grouped(rounded.toPlainString());
    }
}
