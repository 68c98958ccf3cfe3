package org.emax.cli.internal;

import java.lang.management.ManagementFactory;
import org.emax.cli.internal.run.Background;

/** Keeps the start of the process short, and counts time from it. */
public final class Startup {
    private final Background<Long> startNanos;

    private Startup(Background<Long> startNanos) {
        this.startNanos = startNanos;
    }

    /** Turns off what the libraries would prepare and the command never uses. Call it before they load. */
    public static Startup begin() {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", ".*");
        System.setProperty("picocli.disable.closures", "true");
        // Without a search path of its own, JNA starts a process to find one.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        return new Startup(Background.start(() -> {
            long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
            return System.nanoTime() - uptimeMillis * 1_000_000;
        }));
    }

    /** Returns the seconds since the JVM started. */
    public double seconds() {
        long start = startNanos.await();
        return (System.nanoTime() - start) / 1e9;
    }
}
