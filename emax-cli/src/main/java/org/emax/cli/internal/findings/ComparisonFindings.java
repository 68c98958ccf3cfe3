package org.emax.cli.internal.findings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.cli.internal.run.Findings;
import org.emax.cli.internal.text.Costs;
import org.emax.cli.internal.text.CsvTable;
import org.emax.cli.internal.text.Names;
import org.emax.cli.internal.text.Numbers;
import org.emax.cli.internal.text.TextTable;
import org.emax.core.analysis.Comparison;
import org.emax.core.analysis.Interval;
import org.emax.core.analysis.Skipped;
import org.emax.core.internal.output.JsonOutput;
import org.emax.core.internal.output.ResultJson;
import org.emax.report.Report;

/** Several plans, each costed under every objective. */
public record ComparisonFindings(Comparison comparison) implements Findings {
    @Override
    public CoveringProblem problem() {
        return comparison.problem();
    }

    @Override
    public List<String> summary(Names names) {
        List<String> lines = new ArrayList<>(List.of("What each plan buys now"));
        lines.addAll(purchases(names).lines());
        lines.addAll(List.of("", "What each plan costs under each objective (* is the least)"));
        lines.addAll(costs().lines());
        if (!informed().isEmpty()) {
            lines.addAll(List.of("", "Value of perfect information: what knowing the outcome beforehand would save"));
            TextTable table = new TextTable("ll");
            informed().forEach(objective -> table.row(objective.toString(), range(information(objective))));
            lines.addAll(table.lines());
        }
        if (!comparison.skipped().isEmpty()) {
            lines.addAll(List.of("", "Skipped"));
            comparison.skipped().forEach(skipped -> lines.add("  " + skipped.what() + ": " + skipped.reason()));
        }
        return lines;
    }

    private TextTable purchases(Names names) {
        TextTable table = new TextTable("lrlrl").row("Plan", "Gap", "Status", "Pays now", "Buys");
        for (Comparison.Entry plan : comparison.plans()) {
            table.row(
                    plan.name(),
                    plan.result().map(result -> Numbers.gap(result.gap())).orElse(""),
                    plan.result().map(result -> result.status().id()).orElse(""),
                    shown(plan.firstStageCost()),
                    names.inBrief(problem(), plan.plan().firstStage()));
        }
        return table;
    }

    private TextTable costs() {
        List<Objective> objectives = comparison.objectives();
        List<String> header = new ArrayList<>(List.of("Plan"));
        objectives.forEach(objective -> header.add(objective.kind().id() + " "));
        TextTable table = new TextTable("l" + "r".repeat(objectives.size())).row(header);
        for (Comparison.Entry plan : comparison.plans()) {
            List<String> row = new ArrayList<>(List.of(plan.name()));
            for (Objective objective : objectives) {
                double cost = plan.cost(objective);
                boolean least =
                        comparison.plans().stream().allMatch(other -> cost <= other.cost(objective) * (1 + 1e-9));
                row.add(shown(cost) + (least ? "*" : " "));
            }
            table.row(row);
        }
        return table;
    }

    private String shown(double cost) {
        return new Costs(comparison.lead().cost()).of(cost);
    }

    private String range(Interval value) {
        String lower = shown(value.lower());
        String upper = shown(value.upper());
        return value.isExact() || lower.equals(upper) ? upper : lower + " to " + upper;
    }

    /** Returns the objectives that have a value of perfect information, in order. */
    private List<Objective> informed() {
        return comparison.objectives().stream()
                .filter(comparison.valueOfPerfectInformation()::containsKey)
                .toList();
    }

    private Interval information(Objective objective) {
        return comparison.valueOfPerfectInformation().getOrDefault(objective, new Interval(Double.NaN, Double.NaN));
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        ResultJson.writeHeader(json, problem());
        JsonOutput.objects(json, "objectives", comparison.objectives(), ResultJson::writeObjective);
        JsonOutput.objects(json, "plans", comparison.plans(), this::writePlan);
        JsonOutput.objects(json, "valueOfPerfectInformation", informed(), this::writeInformation);
        JsonOutput.objects(json, "skipped", comparison.skipped(), ComparisonFindings::writeSkipped);
        json.writeBooleanField("interrupted", comparison.interrupted());
        ResultJson.writeSeconds(json, comparison.seconds());
    }

    private void writePlan(JsonGenerator json, Comparison.Entry plan) throws IOException {
        json.writeStringField("name", plan.name());
        if (plan.result().isPresent()) {
            ResultJson.writeOutcome(json, plan.result().get());
        } else {
            json.writeNumberField("firstStageCost", plan.firstStageCost());
            JsonOutput.texts(json, "firstStage", plan.firstStage());
        }
        json.writeObjectFieldStart("costs");
        for (Objective objective : comparison.objectives()) {
            json.writeNumberField(objective.kind().id(), plan.cost(objective));
        }
        json.writeEndObject();
    }

    private void writeInformation(JsonGenerator json, Objective objective) throws IOException {
        json.writeStringField("objective", objective.kind().id());
        json.writeNumberField("lower", information(objective).lower());
        json.writeNumberField("upper", information(objective).upper());
    }

    private static void writeSkipped(JsonGenerator json, Skipped skipped) throws IOException {
        json.writeStringField("what", skipped.what());
        json.writeStringField("reason", skipped.reason());
    }

    @Override
    public CsvTable csv() {
        List<Object> header = new ArrayList<>(List.of("plan"));
        comparison.objectives().forEach(objective -> header.add(objective.kind().id()));
        header.addAll(List.of("status", "lowerBound", "gap", "informationAtLeast", "informationAtMost"));
        header.addAll(List.of("firstStageCost", "firstStage"));
        CsvTable table = new CsvTable().row(header);
        for (Comparison.Entry plan : comparison.plans()) {
            List<Object> row = new ArrayList<>(List.of(plan.name()));
            comparison.objectives().forEach(objective -> row.add(plan.cost(objective)));
            row.addAll(plan.result().map(this::proofCells).orElse(List.of("", "", "", "", "")));
            row.addAll(List.of(plan.firstStageCost(), plan.firstStage()));
            table.row(row);
        }
        return table;
    }

    private List<Object> proofCells(Result result) {
        Interval value = information(result.objective());
        return List.of(result.status().id(), result.lowerBound(), result.gap(), value.lower(), value.upper());
    }

    @Override
    public List<String> missingFromCsv() {
        return comparison.skipped().stream()
                .map(skipped -> "skipped " + skipped.what() + ": " + skipped.reason())
                .toList();
    }

    @Override
    public String html(Report report) {
        return report.html(comparison);
    }
}
