package org.emax.report;

import java.util.List;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.drawing.Illustrator;
import org.emax.core.Emax;
import org.emax.core.analysis.Comparison;
import org.emax.core.analysis.Evaluation;
import org.emax.core.analysis.Sweep;
import org.emax.report.internal.page.Pages;

/**
 * Writes an answer as one self-contained HTML page, which loads nothing from anywhere. Immutable and thread-safe.
 *
 * <pre>{@code
 * Files.writeString(Path.of("plan.html"), Report.with(emax).titled("Depots").html(result));
 * }</pre>
 */
public final class Report {
    /** Under 10 MB, with room for the styles and the scripts. */
    private static final int MOST_BYTES = 9_700_000;

    private final List<Illustrator> illustrators;
    private final String title;
    private final SolveOptions options;

    private Report(List<Illustrator> illustrators, String title, SolveOptions options) {
        this.illustrators = illustrators;
        this.title = title;
        this.options = options;
    }

    /** Returns reports with the drawings that this front door's plugins bring. */
    public static Report with(Emax emax) {
        return new Report(emax.illustrators(), "", SolveOptions.defaults());
    }

    /** Returns these reports under a title, such as the name of the instance. */
    public Report titled(String text) {
        return new Report(illustrators, text, options);
    }

    /** Returns these reports for answers found with these options, so that they say what was fixed and forbidden. */
    public Report withOptions(SolveOptions used) {
        return new Report(illustrators, title, used);
    }

    /** Returns the page of a solve. */
    public String html(Result result) {
        return pages().of(result);
    }

    /** Returns the page of an evaluation. */
    public String html(Evaluation evaluation) {
        return pages().of(evaluation);
    }

    /** Returns the page of a comparison. */
    public String html(Comparison comparison) {
        return pages().of(comparison);
    }

    /** Returns the page of a sweep. */
    public String html(Sweep sweep) {
        return pages().of(sweep);
    }

    private Pages pages() {
        return new Pages(illustrators, title, options, MOST_BYTES);
    }
}
