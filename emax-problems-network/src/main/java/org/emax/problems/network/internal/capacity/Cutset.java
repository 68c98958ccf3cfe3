package org.emax.problems.network.internal.capacity;

import java.util.Arrays;
import java.util.List;
import org.emax.problems.network.Link;

/**
 * A row that whole modules must keep and fractions need not: {@code excess + sum of worth x modules >= need}, over the
 * links that leave a set of nodes. It is the mixed-integer rounding of "they carry what has to leave" (Bienstock and
 * Günlük, 1996). With the traffic D, the module m and the remainder r of D / m, it is {@code rented + r x modules >= r x ceil(D / m)}.
 * Plain rounding would be false, as capacity can be rented by the unit: a demand of 150 may be best served by one module of 100
 * and 50 rented.
 *
 * @param links the links that leave the set
 * @param worths by position in the links, what a module counts for
 */
record Cutset(int[] links, double[] worths, double need) {
    /** Rounding is done on a little less traffic, so that an error in its sum cannot reach the next module. */
    private static final double MARGIN = 1e-12;

    /** Rounds the row of some links by a divisor. */
    static Cutset of(int[] links, List<Link> all, double traffic, double divisor) {
        double left = traffic * (1 - MARGIN)
                - Arrays.stream(links)
                                .mapToDouble(link -> all.get(link).installed())
                                .sum()
                        * (1 + MARGIN);
        double remainder = left - divisor * Math.floor(left / divisor);
        double[] worths = Arrays.stream(links)
                .mapToObj(all::get)
                .mapToDouble(link -> link.element().range().whole()
                        ? remainder * Math.floor(link.module() / divisor) + Math.min(remainder, link.module() % divisor)
                        : link.module())
                .toArray();
        return new Cutset(links, worths, remainder * (Math.floor(left / divisor) + 1));
    }

    /** Returns the excess that it asks for where so many modules are held, by link. */
    double shortfall(double[] held) {
        double shortfall = need;
        for (int position = 0; position < links.length; position++) {
            shortfall -= worths[position] * held[links[position]];
        }
        return shortfall;
    }
}
