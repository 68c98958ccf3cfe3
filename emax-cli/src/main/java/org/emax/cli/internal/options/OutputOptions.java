package org.emax.cli.internal.options;

import java.nio.file.Path;

/** The options that say where a command's findings go. */
public final class OutputOptions {
    public static final Option<Path> OUTPUT =
            Option.path("--output", "FILE", "Also write JSON to this file, or CSV if its name ends in .csv.");
    public static final Option<String> JSON = Option.flag("--json", "Print JSON in place of the summary.");
    public static final Option<String> CSV = Option.flag("--csv", "Print CSV in place of the summary.");
    public static final Option<Path> REPORT =
            Option.path("--report", "FILE", "Also write one HTML page that works offline.");
    public static final OptionGroup GROUP = OptionGroup.of("Output", OUTPUT, JSON, CSV, REPORT);

    private OutputOptions() {}
}
