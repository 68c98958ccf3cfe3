package org.emax.api;

import java.io.Serializable;
import org.emax.api.internal.Checks;

/**
 * Something that can be bought now or rented later: an edge, a facility, stock in a depot. It is had whole or not at all
 * unless {@link #inAmounts} says otherwise.
 *
 * @param id the user's name for it, unique in its problem
 * @param cost the first-stage cost of one unit, or {@link #NOT_FOR_SALE}
 * @param label how to show it to a person, which need not be unique
 * @param range the amounts that can be bought now
 * @param rentalRange the amounts that a scenario can rent. It holds no more in all than the higher of the two upper bounds.
 * @param isHidden whether it is a first-stage column of the problem's own, which no user sees or sets
 */
public record Element(String id, double cost, String label, Range range, Range rentalRange, boolean isHidden)
        implements Serializable {
    /** The price of what cannot be bought. */
    public static final double NOT_FOR_SALE = Double.POSITIVE_INFINITY;

    /** Refuses a negative cost. */
    public Element {
        cost = Checks.price(cost, "element '" + id + "'");
        if (rentalRange.lower() != 0) {
            throw new InvalidInputException("element '" + id + "': what can be rented must start at 0");
        }
    }

    /** Creates a yes-or-no element. */
    public Element(String id, double cost, String label) {
        this(id, cost, label, Range.YES_OR_NO, Range.YES_OR_NO, false);
    }

    /** Creates a yes-or-no element shown by its id. */
    public Element(String id, double cost) {
        this(id, cost, id);
    }

    /** Returns a first-stage column that costs nothing, cannot be rented, and appears in no result. Only a {@link RowProblem} may have one. */
    public static Element hidden(String id, Range range) {
        return new Element(id, 0, id, range, Range.whole(0, 0), true);
    }

    /**
     * Returns this element bought in amounts, and rented in the same kind. The range's upper end limits what is bought and
     * rented together, unless {@link #rentedIn} gives a higher one. Only a {@link RowProblem} may have one.
     */
    public Element inAmounts(Range amounts) {
        return new Element(
                id, cost, label, amounts, new Range(0, Math.max(0, amounts.upper()), amounts.whole()), isHidden);
    }

    /** Returns this element rented in other amounts than it is bought in, such as any fraction of a module. */
    public Element rentedIn(Range amounts) {
        return new Element(id, cost, label, range, amounts, isHidden);
    }

    /** Returns this element at another first-stage cost. */
    public Element withCost(double newCost) {
        return new Element(id, newCost, label, range, rentalRange, isHidden);
    }

    /** Returns whether it is bought, and rented, whole or not at all. */
    public boolean isYesOrNo() {
        return range.equals(Range.YES_OR_NO) && rentalRange.equals(Range.YES_OR_NO);
    }
}
