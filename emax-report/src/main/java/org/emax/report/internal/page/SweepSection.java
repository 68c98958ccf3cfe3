package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.emax.api.Result;
import org.emax.core.analysis.CostDistribution;
import org.emax.core.analysis.Sweep;

/** How the cost and the plan change with a parameter. */
final class SweepSection {
    private static final int MOST_NAMES = 4;
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,30}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final Sweep sweep;
    private final Wording wording;
    private final List<Result> results;
    private final boolean numeric;

    SweepSection(Sweep sweep, Wording wording) {
        this.sweep = sweep;
        this.wording = wording;
        this.results = sweep.points().stream()
                .flatMap(point -> point.result().stream())
                .toList();
        this.numeric = sweep.points().stream()
                .allMatch(point -> NUMBER.matcher(point.value()).matches());
    }

    /** Returns how far the decision depends on the parameter, for the top of the page. */
    List<Object> finding() {
        Sweep.Point first = sweep.points().stream()
                .filter(point -> point.result().isPresent())
                .findFirst()
                .orElseThrow();
        List<BitSet> distinct = results.stream()
                .map(result -> result.plan().firstStage())
                .distinct()
                .toList();
        BitSet always = (BitSet) distinct.get(0).clone();
        distinct.forEach(always::and);
        List<Object> parts = new ArrayList<>(List.of(
                "That is at ",
                Html.name(sweep.parameter() + " = " + first.value()),
                ". Across " + Figures.count(results.size(), "value", "values")));
        if (!results.stream().allMatch(wording::fits)) {
            parts.add(" the choices on offer differ. ");
        } else if (distinct.size() == 1) {
            parts.add(" the decision stays the same. ");
        } else if (always.isEmpty()) {
            parts.add(" there are " + distinct.size() + " different plans. ");
        } else {
            parts.addAll(List.of(
                    " there are " + distinct.size() + " different plans, which all "
                            + wording.words().buy() + " ",
                    wording.list(always, MOST_NAMES),
                    ". "));
        }
        return parts;
    }

    Html html() {
        return tag(
                        "section.sweep",
                        tag("h2", "How it depends on ", Html.name(sweep.parameter())),
                        curve().html(),
                        tag("div.scrolls", table()))
                .with("id", "analysis");
    }

    private Chart curve() {
        double dearest = results.stream().mapToDouble(Result::cost).max().orElseThrow();
        Chart chart = new Chart("Cost by " + sweep.parameter(), parameterAxis(), Axis.covering("Cost", 0, dearest))
                .line("Best plan", Chart.Stroke.SOLID, series(Result::cost))
                .line("Proven bound", Chart.Stroke.DASHED, series(Result::lowerBound));
        if (results.stream().anyMatch(result -> result.firstStageCost() > 0)) {
            chart.line("Paid now", Chart.Stroke.DOTTED, series(Result::firstStageCost));
        }
        return chart.dots(series(Result::cost));
    }

    private Axis parameterAxis() {
        if (!numeric) {
            return Axis.naming(
                    sweep.parameter(),
                    sweep.points().stream().map(Sweep.Point::value).toList());
        }
        var values = IntStream.range(0, sweep.points().size())
                .mapToDouble(this::position)
                .summaryStatistics();
        return Axis.covering(sweep.parameter(), values.getMin(), values.getMax());
    }

    private double position(int index) {
        return numeric ? Double.parseDouble(sweep.points().get(index).value()) : index;
    }

    private List<Chart.Point> series(ToDoubleFunction<Result> height) {
        return IntStream.range(0, sweep.points().size())
                .mapToObj(index -> sweep.points()
                        .get(index)
                        .result()
                        .map(result -> new Chart.Point(position(index), height.applyAsDouble(result))))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Chart.Point::x))
                .toList();
    }

    private Html table() {
        Html head = tag(
                "tr",
                tag("th", sweep.parameter()),
                tag("th", Wording.capitalised(wording.words().buy()) + " now"));
        List.of("Paid now", "Cost", "Gap", "Mean", "Worst case").forEach(name -> head.add(tag("th.number", name)));
        Html body = tag("tbody");
        for (Sweep.Point point : sweep.points()) {
            Html row = tag("tr", tag("th", point.value()).with("scope", "row"));
            point.result().ifPresent(result -> row.add(cells(result)));
            point.skipped()
                    .ifPresent(reason -> row.add(tag("td", "Skipped: " + reason).with("colspan", 6)));
            body.add(row);
        }
        return tag("table.matrix", tag("thead", head), body);
    }

    private List<Html> cells(Result result) {
        CostDistribution distribution = CostDistribution.of(result);
        boolean hasMean = distribution.chance() != CostDistribution.Chance.WORST_CASE;
        Wording names = wording.fits(result) ? wording : new Wording(result.problem(), Optional.empty());
        return List.of(
                tag("td.names", names.list(result.plan().firstStage(), 2 * MOST_NAMES)),
                tag("td.number", Figures.amount(result.firstStageCost())),
                tag("td.number", Figures.amount(result.cost())),
                tag("td.number", Headline.gap(result)),
                tag("td.number", hasMean ? Figures.amount(distribution.mean()) : "–"),
                tag("td.number", Figures.amount(distribution.worstCase())));
    }
}
