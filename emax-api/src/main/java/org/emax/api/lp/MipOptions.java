package org.emax.api.lp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Immutable settings of one mixed-integer solve. */
public final class MipOptions {
    private final double gap;
    private final double @Nullable [] start;
    private final @Nullable Separator lazyRows;

    private MipOptions(double gap, double @Nullable [] start, @Nullable Separator lazyRows) {
        this.gap = gap;
        this.start = start;
        this.lazyRows = lazyRows;
    }

    /** Returns settings that stop once {@code objective - bound <= gap * |objective|}. */
    public static MipOptions toGap(double gap) {
        return new MipOptions(gap, null, null);
    }

    /** Returns these settings with a value for every column to start from, which a backend may ignore. */
    public MipOptions withStart(double[] values) {
        return new MipOptions(gap, values.clone(), lazyRows);
    }

    /** Returns these settings with further rows that every solution must satisfy. */
    public MipOptions withLazyRows(Separator separator) {
        return new MipOptions(gap, start, separator);
    }

    /** Returns the relative gap at which to stop. */
    public double gap() {
        return gap;
    }

    /** Returns the solution to start from. */
    public Optional<double[]> start() {
        return Optional.ofNullable(start).map(double[]::clone);
    }

    /** Returns the rows that are not written out. */
    public Optional<Separator> lazyRows() {
        return Optional.ofNullable(lazyRows);
    }
}
