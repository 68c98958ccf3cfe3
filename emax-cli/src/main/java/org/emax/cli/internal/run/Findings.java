package org.emax.cli.internal.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.cli.internal.text.CsvTable;
import org.emax.cli.internal.text.Names;
import org.emax.report.Report;

/** What a command found, in each form that a user can ask for. */
public interface Findings {
    CoveringProblem problem();

    /** Returns the lines for a person. */
    List<String> summary(Names names);

    /** Writes the keys of the JSON document. */
    void writeJson(JsonGenerator json) throws IOException;

    CsvTable csv();

    /** Returns what a reader of the CSV alone should be told. */
    default List<String> missingFromCsv() {
        return List.of();
    }

    String html(Report report);
}
