package org.emax.cli.internal.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.emax.cli.internal.text.CsvTable;

/** What a command found, in each form that a user can ask for. */
public interface Findings {
    /** Returns the lines for a person. */
    List<String> summary();

    /** Writes the keys of the JSON document. */
    void writeJson(JsonGenerator json) throws IOException;

    CsvTable csv();

    void writeReport(Writer out) throws IOException;
}
