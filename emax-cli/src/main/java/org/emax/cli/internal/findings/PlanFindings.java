package org.emax.cli.internal.findings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Result;
import org.emax.api.Scenario;
import org.emax.api.ScenarioResult;
import org.emax.cli.internal.run.Findings;
import org.emax.cli.internal.text.CsvTable;
import org.emax.cli.internal.text.Names;
import org.emax.cli.internal.text.Summary;
import org.emax.core.internal.output.ResultJson;
import org.emax.report.Report;

/**
 * The result of a solve.
 *
 * @param restricted whether anything was fixed or forbidden, so that a cheaper plan may exist outside the bound
 */
public record PlanFindings(Result result, boolean restricted) implements Findings {
    @Override
    public CoveringProblem problem() {
        return result.problem();
    }

    @Override
    public List<String> summary(Names names) {
        Summary summary = new Summary(result, names);
        List<String> lines = new ArrayList<>(summary.purchases());
        lines.addAll(summary.verdict(restricted ? "allowed plan" : "plan"));
        lines.addAll(summary.drivers());
        return lines;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        ResultJson.writeFields(json, result);
    }

    @Override
    public CsvTable csv() {
        CsvTable table = new CsvTable()
                .row("item", "scenario", "probability", "weight", "cost", "elements")
                .row("plan", "", "", "", result.cost(), "")
                .row("lowerBound", "", "", "", result.lowerBound(), "")
                .row("firstStage", "", "", "", result.firstStageCost(), result.firstStage());
        List<Scenario> scenarios = result.problem().scenarios();
        for (int index = 0; index < scenarios.size(); index++) {
            ScenarioResult outcome = result.scenarios().get(index);
            double probability = scenarios.get(index).probability().orElse(Double.NaN);
            table.row(
                    "secondStage", outcome.id(), probability, outcome.weight(), outcome.cost(), outcome.secondStage());
        }
        return table;
    }

    @Override
    public String html(Report report) {
        return report.html(result);
    }
}
