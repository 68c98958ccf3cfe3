package org.emax.cli.internal.options;

import java.nio.file.Path;

/** The options that say where a command's findings go. */
public final class OutputOptions {
    public static final Option<Path> OUTPUT = Option.path(
            "--output", "FILE", "Also write the result: as JSON, or by the file's ending as csv, xlsx or geojson.");
    public static final Option<String> JSON = Option.flag("--json", "Print JSON in place of the summary.");
    public static final Option<String> CSV = Option.flag("--csv", "Print CSV in place of the summary.");
    public static final Option<Path> REPORT =
            Option.path("--report", "FILE", "Also write one HTML page that works offline.");
    public static final Option<Path> BASEMAP = Option.path(
            "--basemap", "FILE", "GeoJSON areas or lines for the page's map. Default: coastlines and borders.");
    public static final Option<Path> ASSIGNMENTS = Option.path(
            "--assignments", "FILE", "Also write who is served from where, or each link's load, by scenario, as CSV.");
    public static final Option<Path> VALUES =
            Option.path("--values", "FILE", "Also write the second-stage values of a model file, as CSV.");
    public static final Option<Path> CERTIFICATE = Option.path(
            "--certificate",
            "FILE",
            "Also write a bound that anyone can check with another solver. Takes up to a quarter of the time.");
    public static final Option<String> TITLE =
            Option.text("--title", "TEXT", "The name of the study. Default: that of the instance.");
    public static final Option<String> UNIT = Option.text("--unit", "TEXT", "What the costs are in, such as EUR.");

    public static final OptionGroup GROUP =
            OptionGroup.of("Output", OUTPUT, JSON, CSV, REPORT, BASEMAP, ASSIGNMENTS, VALUES, TITLE, UNIT);

    private OutputOptions() {}
}
