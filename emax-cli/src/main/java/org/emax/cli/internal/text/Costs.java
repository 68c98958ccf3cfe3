package org.emax.cli.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Shows costs that stand together with the same decimals, so that they can be compared at a glance. */
public final class Costs {
    private static final int DIGITS = 5;

    private final int decimals;

    /** Chooses the decimals that give a typical cost five digits. */
    public Costs(double typical) {
        decimals = typical > 0 ? Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(typical))) : 0;
    }

    public String of(double cost) {
        if (!(cost < 1e15) || decimals > 2 * DIGITS) {
            return Numbers.amount(cost);
        }
        BigDecimal rounded = BigDecimal.valueOf(cost).setScale(decimals, RoundingMode.HALF_EVEN);
        // What is small beside the others is still not free.
        return rounded.signum() == 0 ? Numbers.brief(cost) : Numbers.grouped(rounded.toPlainString());
    }
}
