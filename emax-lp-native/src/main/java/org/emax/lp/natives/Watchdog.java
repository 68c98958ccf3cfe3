package org.emax.lp.natives;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.emax.api.Deadline;

/** One thread that interrupts native calls whose deadlines have expired, at a cost of nanoseconds to each call. */
public final class Watchdog {
    private static final long PERIOD_NANOS = 10_000_000;
    private static final int IDLE_ROUNDS_BEFORE_SLEEP = 100;
    private static final Set<Watch> WATCHES = ConcurrentHashMap.newKeySet();
    private static final Thread THREAD = new Thread(Watchdog::patrol, "emax-watchdog");
    private static volatile boolean asleep;

    static {
        THREAD.setDaemon(true);
        THREAD.start();
    }

    private Watchdog() {}

    /**
     * Makes a native call and returns its code. Once the deadline expires the interrupt is repeated, since solvers
     * lose an early one; it never runs after this method returns.
     */
    public static int call(IntSupplier nativeCall, Deadline deadline, Runnable interrupt) {
        Watch watch = new Watch(deadline, interrupt);
        WATCHES.add(watch);
        if (asleep) {
            LockSupport.unpark(THREAD);
        }
        try {
            return nativeCall.getAsInt();
        } finally {
            WATCHES.remove(watch);
            watch.end();
        }
    }

    private static void patrol() {
        int idleRounds = 0;
        while (true) {
            idleRounds = WATCHES.isEmpty() ? idleRounds + 1 : 0;
            if (idleRounds > IDLE_ROUNDS_BEFORE_SLEEP) {
                sleepUntilNeeded();
                idleRounds = 0;
            }
            WATCHES.forEach(Watch::poll);
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    private static void sleepUntilNeeded() {
        asleep = true;
        while (WATCHES.isEmpty()) {
            LockSupport.park();
        }
        asleep = false;
    }

    private static final class Watch {
        private final Deadline deadline;
        private final Runnable interrupt;
        private boolean ended;

        Watch(Deadline deadline, Runnable interrupt) {
            this.deadline = deadline;
            this.interrupt = interrupt;
        }

        synchronized void poll() {
            try {
                if (!ended && deadline.expired()) {
                    interrupt.run();
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                // This thread serves every solve, so it must live. The next round tries again.
            }
        }

        synchronized void end() {
            ended = true;
        }
    }
}
