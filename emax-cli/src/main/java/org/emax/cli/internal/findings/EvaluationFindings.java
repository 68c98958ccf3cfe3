package org.emax.cli.internal.findings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.cli.internal.run.Findings;
import org.emax.cli.internal.text.Costs;
import org.emax.cli.internal.text.CsvTable;
import org.emax.cli.internal.text.Names;
import org.emax.cli.internal.text.Numbers;
import org.emax.cli.internal.text.Summary;
import org.emax.cli.internal.text.TextTable;
import org.emax.core.analysis.CostDistribution;
import org.emax.core.analysis.Evaluation;
import org.emax.core.internal.output.ResultJson;
import org.emax.report.Report;

/** A completed first stage, and how its cost is spread. Its JSON is a result file with one more key. */
public record EvaluationFindings(Evaluation evaluation) implements Findings {
    private static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);

    @Override
    public CoveringProblem problem() {
        return evaluation.result().problem();
    }

    @Override
    public List<String> summary(Names names) {
        CostDistribution spread = evaluation.distribution();
        Costs costs = new Costs(evaluation.result().cost());
        TextTable table = new TextTable("lr").row("Mean", costs.of(spread.mean()));
        if (spread.chance() != CostDistribution.Chance.WORST_CASE) {
            for (double level : LEVELS) {
                table.row(Numbers.percent(level) + " quantile", costs.of(spread.quantile(level)));
            }
        }
        table.row("Worst case", costs.of(spread.worstCase()));
        Summary summary = new Summary(evaluation.result(), names);
        List<String> lines = new ArrayList<>(summary.purchases());
        lines.addAll(summary.verdict("plan with this first stage"));
        lines.addAll(List.of("", "Total cost, when " + spread.chance().description()));
        lines.addAll(table.lines());
        lines.addAll(summary.drivers());
        return lines;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        CostDistribution spread = evaluation.distribution();
        ResultJson.writeFields(json, evaluation.result());
        json.writeObjectFieldStart("distribution");
        json.writeStringField("chance", chanceId(spread.chance()));
        json.writeNumberField("mean", spread.mean());
        json.writeNumberField("worstCase", spread.worstCase());
        json.writeObjectFieldStart("quantiles");
        for (double level : LEVELS) {
            json.writeNumberField(Numbers.plain(level), spread.quantile(level));
        }
        json.writeEndObject();
        json.writeArrayFieldStart("outcomes");
        for (CostDistribution.Outcome outcome : spread.outcomes()) {
            json.writeStartObject();
            json.writeNumberField("cost", outcome.cost());
            json.writeNumberField("probability", outcome.probability());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String chanceId(CostDistribution.Chance chance) {
        return switch (chance) {
            case INDEPENDENT -> "independent";
            case EXACTLY_ONE -> "exactly-one";
            case WORST_CASE -> "worst-case";
        };
    }

    @Override
    public CsvTable csv() {
        CostDistribution spread = evaluation.distribution();
        CsvTable table = new PlanFindings(evaluation.result(), true).csv().row("mean", "", "", "", spread.mean(), "");
        LEVELS.forEach(level -> table.row("quantile", "", level, "", spread.quantile(level), ""));
        table.row("worstCase", "", "", "", spread.worstCase(), "");
        spread.outcomes().forEach(outcome -> table.row("outcome", "", outcome.probability(), "", outcome.cost(), ""));
        return table;
    }

    @Override
    public String html(Report report) {
        return report.html(evaluation);
    }
}
