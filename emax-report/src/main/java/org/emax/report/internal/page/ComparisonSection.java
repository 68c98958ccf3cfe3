package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.emax.api.Objective;
import org.emax.core.analysis.Comparison;
import org.emax.core.analysis.Comparison.Entry;
import org.emax.core.analysis.Interval;

/** The plans side by side. */
final class ComparisonSection {
    /** Costs that differ by less are equal as far as any solve can tell. */
    private static final double SAME = 1e-6;

    private static final int MOST_NAMES = 3;

    private final Comparison comparison;
    private final Wording wording;
    private final Objective lead;

    ComparisonSection(Comparison comparison, Wording wording) {
        this.comparison = comparison;
        this.wording = wording;
        this.lead = comparison.lead().objective();
    }

    /** Returns what the leading plan saves, for the top of the page. */
    String finding() {
        double cost = comparison.lead().cost();
        String savings = comparison.plans().stream()
                .filter(entry -> entry.result().isEmpty() && entry.cost(lead) > cost * (1 + SAME))
                .map(entry -> Figures.percent(1 - cost / entry.cost(lead)) + " against “" + entry.name() + "”")
                .collect(Collectors.joining(" and "));
        Interval information = comparison.valueOfPerfectInformation().get(lead);
        return (savings.isEmpty() ? "" : "It saves " + savings + ". ")
                + (information == null ? "" : "A perfect forecast would be worth " + Figures.range(information) + ". ");
    }

    Html html() {
        return tag(
                        "section.comparison",
                        tag("h2", "How the plans compare"),
                        tag("p", "Each plan's " + Wording.measure(lead) + " under " + lead + "."),
                        bars(),
                        tag(
                                "p",
                                "Each row is a plan, costed under every objective. A row that stays close to the lowest"
                                        + " in every column is a safe choice, whatever your attitude to risk."),
                        tag("div.scrolls", table()),
                        tag(
                                "dl.glossary",
                                comparison.objectives().stream()
                                        .map(this::gloss)
                                        .toList()),
                        comparison.skipped().stream()
                                .map(skipped ->
                                        tag("p.note", "Skipped ", tag("b", skipped.what()), ": ", skipped.reason()))
                                .toList())
                .with("id", "analysis");
    }

    private Html gloss(Objective objective) {
        return tag("div", tag("dt", objective), tag("dd", "what is paid now, plus " + Wording.meaning(objective)));
    }

    private Html bars() {
        double longest = comparison.plans().stream()
                .mapToDouble(entry -> entry.cost(lead))
                .max()
                .orElseThrow();
        Html bars = tag("div.stacks");
        for (Entry entry : comparison.plans()) {
            double now = entry.firstStageCost();
            bars.add(
                    tag("span", entry.name()),
                    tag("span.stack", part("now", now, longest), part("later", entry.cost(lead) - now, longest)),
                    tag("span.number", Figures.amount(entry.cost(lead))));
        }
        return tag(
                "figure",
                bars,
                tag("ul.legend", tag("li", tag("i.key.now"), "Paid now"), tag("li", tag("i.key.later"), "Paid later")));
    }

    private static Html part(String style, double amount, double longest) {
        double percent = longest > 0 ? 100 * amount / longest : 0;
        return tag("i." + style).with("style", String.format(Locale.ROOT, "width:%.2f%%", percent));
    }

    private Html table() {
        List<Objective> objectives = comparison.objectives();
        Html head = tag("tr", tag("th", "Plan"), tag("th.number", "Gap"));
        objectives.forEach(objective -> head.add(tag("th.number", objective)));
        Html body = tag("tbody");
        for (Entry entry : comparison.plans()) {
            body.add(tag(
                    "tr",
                    tag(
                                    "th",
                                    entry.name(),
                                    tag("small", wording.list(entry.plan().firstStage(), MOST_NAMES), " now"))
                            .with("scope", "row"),
                    tag("td.number", entry.result().map(Headline::gap).orElse("–")),
                    objectives.stream().map(objective -> cell(entry, objective)).toList()));
        }
        Html foot = tag(
                "tr",
                tag("th", "Value of perfect information", tag("small", "saved by knowing the outcome first"))
                        .with("scope", "row"),
                tag("td"));
        for (Objective objective : objectives) {
            Interval value = comparison.valueOfPerfectInformation().get(objective);
            foot.add(tag("td.number.range", value == null ? "–" : Figures.range(value)));
        }
        return tag("table.matrix", tag("thead", head), body, tag("tfoot", foot));
    }

    private Html cell(Entry entry, Objective objective) {
        double cost = entry.cost(objective);
        double lowest = comparison.plans().stream()
                .mapToDouble(other -> other.cost(objective))
                .min()
                .orElseThrow();
        if (cost <= lowest * (1 + SAME)) {
            return tag("td.number.lowest", Figures.amount(cost), tag("small", "lowest"));
        }
        return tag(
                "td.number",
                Figures.amount(cost),
                tag("small", lowest > 0 ? "+" + Figures.percent(cost / lowest - 1) : ""));
    }
}
