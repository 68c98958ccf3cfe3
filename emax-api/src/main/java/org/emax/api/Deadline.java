package org.emax.api;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** When work must stop. Thread-safe, and cheap enough to poll in inner loops. */
public final class Deadline {
    private final LongSupplier nanoClock;
    private final long start;
    private final double seconds;
    private final BooleanSupplier stopped;

    private Deadline(LongSupplier nanoClock, long start, double seconds, BooleanSupplier stopped) {
        this.nanoClock = nanoClock;
        this.start = start;
        this.seconds = seconds;
        this.stopped = stopped;
    }

    /** Returns a deadline that never expires. */
    public static Deadline never() {
        return new Deadline(() -> 0, 0, Double.POSITIVE_INFINITY, () -> false);
    }

    /** Returns a deadline this long from now. */
    public static Deadline after(Duration limit) {
        return after(limit, System::nanoTime);
    }

    /** Returns a deadline this long from now on a clock that counts nanoseconds. */
    public static Deadline after(Duration limit, LongSupplier nanoClock) {
        return new Deadline(
                nanoClock, nanoClock.getAsLong(), limit.toSeconds() + limit.toNanosPart() / 1e9, () -> false);
    }

    /** Returns a deadline that also expires once a thread-safe condition holds. */
    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(nanoClock, start, seconds, () -> stopped.getAsBoolean() || condition.getAsBoolean());
    }

    /** Returns whether work must stop now. This can come before the time is up, so poll it. */
    public boolean expired() {
        return remainingSeconds() <= 0;
    }

    /** Returns the most time that is left: 0 once expired, and infinity without a time limit. */
    public double remainingSeconds() {
        return stopped.getAsBoolean() ? 0 : Math.max(0, seconds - elapsedSeconds());
    }

    /** Returns the time since the limit began to run. */
    public double elapsedSeconds() {
        return (nanoClock.getAsLong() - start) / 1e9;
    }
}
