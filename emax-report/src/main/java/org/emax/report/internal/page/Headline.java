package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.BitSet;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.api.Status;
import org.emax.core.analysis.CostDistribution;

/** The top of the page: the decision in a sentence, and how close to the best it is proven to be. */
final class Headline {
    private static final int MOST_NAMES = 4;

    private Headline() {}

    /**
     * Returns the sentence, the certificate and the key figures.
     *
     * @param rivals the plans that the bound holds for, as in "no plan that keeps to what is fixed"
     */
    static Html of(Result result, Wording wording, String rivals) {
        return tag("div", decision(result, wording), certificate(result, rivals), keyFigures(result, wording));
    }

    private static Html decision(Result result, Wording wording) {
        BitSet bought = result.plan().firstStage();
        return tag(
                "h1",
                Wording.capitalised(wording.words().buy()) + " ",
                wording.list(bought, MOST_NAMES),
                " now, for ",
                article(Wording.measure(result.objective())),
                " of " + Figures.amount(result.cost()) + ".");
    }

    private static String article(String noun) {
        return (noun.startsWith("e") ? "an " : "a ") + noun;
    }

    private static Html certificate(Result result, String rivals) {
        if (result.status() == Status.OPTIMAL) {
            return tag("p.certificate", tag("strong", "Proven optimal."), " No " + rivals + " costs less.");
        }
        return tag(
                "p.certificate",
                tag("strong", "Certified gap " + gap(result) + "."),
                " No " + rivals + " can cost less than " + Figures.atLeast(result.lowerBound()) + ".",
                switch (result.status()) {
                    case TIME_LIMIT -> " The search stopped at its time limit.";
                    case INTERRUPTED -> " The search was interrupted.";
                    default -> "";
                });
    }

    static String gap(Result result) {
        return result.status() == Status.OPTIMAL ? "0%" : Figures.gap(result.gap());
    }

    private static Html keyFigures(Result result, Wording wording) {
        String bought = wording.count(result.plan().firstStage());
        return tag(
                "dl.figures",
                result.firstStageCost() > 0
                        ? figure("Paid now, for " + bought, Figures.amount(result.firstStageCost()))
                        : figure(Wording.capitalised(wording.words().buy()) + " now", bought),
                figure(Wording.capitalised(Wording.measure(result.objective())), Figures.amount(result.cost())),
                result.objective().kind() == Objective.Kind.ROBUST
                        ? figure("Proven bound", Figures.atLeast(result.lowerBound()))
                        : figure(
                                "Worst case",
                                Figures.amount(CostDistribution.of(result).worstCase())),
                figure("Certified gap", gap(result)));
    }

    static Html figure(String name, String value) {
        return tag("div", tag("dt", name), tag("dd", value));
    }
}
