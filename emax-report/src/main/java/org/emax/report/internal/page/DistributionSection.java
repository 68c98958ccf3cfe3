package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.Arrays;
import java.util.List;
import org.emax.api.Result;
import org.emax.core.analysis.CostDistribution;
import org.emax.core.analysis.CostDistribution.Chance;
import org.emax.core.analysis.CostDistribution.Outcome;

/** How a plan's total cost is spread. Without a model of chance, the scenarios are counted instead. */
final class DistributionSection {
    private static final int BINS_PER_TICK = 8;

    private DistributionSection() {}

    static Html of(Result result) {
        CostDistribution distribution = CostDistribution.of(result);
        Html section = tag("section.distribution", tag("h2", "What it may cost"));
        return distribution.chance() == Chance.WORST_CASE
                ? section.add(counted(result, distribution.worstCase()))
                : section.add(weighed(distribution));
    }

    private static List<Html> weighed(CostDistribution distribution) {
        Chart chart = histogram(distribution.outcomes(), distribution.worstCase(), "Chance")
                .marker("Mean", Chart.Stroke.SOLID, distribution.mean())
                .marker("95th percentile", Chart.Stroke.DASHED, distribution.quantile(0.95))
                .marker("Worst case", Chart.Stroke.DOTTED, distribution.worstCase());
        return List.of(
                tag(
                        "p",
                        "With 95% certainty the total is at most " + Figures.amount(distribution.quantile(0.95))
                                + ". On average it is " + Figures.amount(distribution.mean()) + "."),
                chart.html(),
                tag(
                        "dl.figures.small",
                        Headline.figure("Mean", Figures.amount(distribution.mean())),
                        Headline.figure("Median", Figures.amount(distribution.quantile(0.5))),
                        Headline.figure("99th percentile", Figures.amount(distribution.quantile(0.99))),
                        Headline.figure("Worst case", Figures.amount(distribution.worstCase()))),
                tag(
                        "p.note",
                        "These figures are exact, given that "
                                + distribution.chance().description() + "."));
    }

    private static List<Html> counted(Result result, double worstCase) {
        double now = result.firstStageCost();
        double share = 1.0 / result.scenarios().size();
        List<Outcome> totals = result.scenarios().stream()
                .map(scenario -> new Outcome(now + scenario.cost(), share))
                .toList();
        return List.of(
                tag(
                        "p",
                        "The total never exceeds " + Figures.amount(worstCase)
                                + ". This objective ignores probabilities, so the chart counts scenarios."),
                histogram(totals, worstCase, "Share of the scenarios")
                        .marker("Worst case", Chart.Stroke.DOTTED, worstCase)
                        .html());
    }

    private static Chart histogram(List<Outcome> outcomes, double worstCase, String heights) {
        double least = outcomes.stream().mapToDouble(Outcome::cost).min().orElseThrow();
        Axis x = Axis.covering("Total cost, now and later", least, worstCase);
        double[] bins = new double[BINS_PER_TICK * (x.ticks().size() - 1)];
        double width = (x.high() - x.low()) / bins.length;
        for (Outcome outcome : outcomes) {
            int bin = (int) ((outcome.cost() - x.low()) / width);
            bins[Math.min(bin, bins.length - 1)] += outcome.probability();
        }
        Axis y = Axis.covering(heights, 0, Arrays.stream(bins).max().orElseThrow(), Figures::percent);
        Chart chart = new Chart("Histogram of the total cost", x, y);
        for (int bin = 0; bin < bins.length; bin++) {
            double from = x.low() + bin * width;
            if (bins[bin] > 0) {
                String range = Figures.amount(from) + " to " + Figures.amount(from + width);
                chart.bar(from, from + width, bins[bin], range + ": " + Figures.percent(bins[bin]));
            }
        }
        return chart;
    }
}
