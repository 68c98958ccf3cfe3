package org.emax.api.rounding;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.emax.api.internal.Checks;
import org.jspecify.annotations.Nullable;

/** A proven factor, or the reason why there is none. Immutable. */
public final class Guarantee {
    private final double factor;
    private final @Nullable String reason;

    private Guarantee(double factor, @Nullable String reason) {
        this.factor = factor;
        this.reason = reason;
    }

    /** Returns a guarantee of a finite factor of at least 1. */
    public static Guarantee of(double factor) {
        if (!(factor >= 1 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("factor " + Checks.text(factor) + " must be finite and at least 1");
        }
        return new Guarantee(factor, null);
    }

    /** Returns the lack of a guarantee, with a reason such as "the distances are not metric". */
    public static Guarantee none(String reason) {
        return new Guarantee(Double.NaN, Objects.requireNonNull(reason));
    }

    /** Returns the factor, if there is one. */
    public OptionalDouble factor() {
        return reason == null ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    /** Returns the reason, if there is no factor. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Returns what is left of this guarantee after a step that loses a further factor. */
    public Guarantee times(double loss) {
        return reason == null ? of(factor * loss) : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Guarantee that
                && Double.compare(factor, that.factor) == 0
                && Objects.equals(reason, that.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(factor, reason);
    }

    @Override
    public String toString() {
        return reason == null ? "factor " + Checks.text(factor) : "no guarantee: " + reason;
    }
}
