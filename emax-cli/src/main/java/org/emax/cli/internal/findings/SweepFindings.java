package org.emax.cli.internal.findings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Result;
import org.emax.cli.internal.run.Findings;
import org.emax.cli.internal.text.Costs;
import org.emax.cli.internal.text.CsvTable;
import org.emax.cli.internal.text.Names;
import org.emax.cli.internal.text.Numbers;
import org.emax.cli.internal.text.TextTable;
import org.emax.core.analysis.Sweep;
import org.emax.core.internal.output.JsonOutput;
import org.emax.core.internal.output.ResultJson;
import org.emax.report.Report;

/** A plan for each value of a parameter. */
public record SweepFindings(Sweep sweep) implements Findings {
    @Override
    public CoveringProblem problem() {
        return results().get(0).problem();
    }

    private List<Result> results() {
        return sweep.points().stream().flatMap(point -> point.result().stream()).toList();
    }

    @Override
    public List<String> summary(Names names) {
        TextTable table = new TextTable("lrrrlrl")
                .row(sweep.parameter(), "Cost", "Lower bound", "Gap", "Status", "Pays now", "Buys");
        Result first = results().get(0);
        Costs costs = new Costs(first.cost());
        List<String> reasons = new ArrayList<>();
        for (Sweep.Point point : sweep.points()) {
            table.row(point.result()
                    .map(result -> cells(point.value(), result, costs, names))
                    .orElse(List.of(point.value(), "", "", "", "skipped")));
            point.skipped().ifPresent(reason -> reasons.add("  " + point.value() + ": " + reason));
        }
        boolean oneObjective =
                results().stream().allMatch(result -> result.objective().equals(first.objective()));
        List<String> lines = new ArrayList<>(List.of("A plan for each value of " + sweep.parameter() + ", under "
                + (oneObjective ? first.objective() : first.objective().kind().id())));
        lines.addAll(table.lines());
        if (!reasons.isEmpty()) {
            lines.addAll(List.of("", "Skipped"));
            lines.addAll(reasons);
        }
        return lines;
    }

    private static List<String> cells(String value, Result result, Costs costs, Names names) {
        return List.of(
                value,
                costs.of(result.cost()),
                costs.boundOn(result.cost(), result.lowerBound()),
                Numbers.gap(result.gap()),
                result.status().id(),
                costs.of(result.firstStageCost()),
                names.inBrief(result.problem(), result.plan().firstStage()));
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        ResultJson.writeHeader(json, problem());
        json.writeStringField("parameter", sweep.parameter());
        JsonOutput.objects(json, "points", sweep.points(), SweepFindings::writePoint);
        json.writeBooleanField("interrupted", sweep.interrupted());
        ResultJson.writeSeconds(json, sweep.seconds());
    }

    private static void writePoint(JsonGenerator json, Sweep.Point point) throws IOException {
        if (typed(point.value()) instanceof Double number) {
            json.writeNumberField("value", number);
        } else {
            json.writeStringField("value", point.value());
        }
        if (point.result().isPresent()) {
            ResultJson.writeOutcome(json, point.result().get());
        } else {
            json.writeStringField("skipped", point.skipped().orElse(""));
        }
    }

    /** Returns a value as a number where it is one, and not an id such as 007. */
    private static Object typed(String value) {
        return value.matches("-?(0|[1-9]\\d{0,14})?(\\.\\d+)?(?<=\\d)([eE][-+]?\\d{1,2})?")
                ? (Object) new BigDecimal(value).doubleValue()
                : value;
    }

    @Override
    public CsvTable csv() {
        CsvTable table = new CsvTable()
                .row(sweep.parameter(), "status", "cost", "lowerBound", "gap", "firstStageCost", "firstStage", "note");
        for (Sweep.Point point : sweep.points()) {
            Object value = typed(point.value());
            point.result()
                    .ifPresentOrElse(
                            result -> table.row(
                                    value,
                                    result.status().id(),
                                    result.cost(),
                                    result.lowerBound(),
                                    result.gap(),
                                    result.firstStageCost(),
                                    result.firstStage(),
                                    result.notes()),
                            () -> table.row(
                                    value,
                                    "skipped",
                                    "",
                                    "",
                                    "",
                                    "",
                                    "",
                                    point.skipped().orElse("")));
        }
        return table;
    }

    @Override
    public String html(Report report) {
        return report.html(sweep);
    }
}
