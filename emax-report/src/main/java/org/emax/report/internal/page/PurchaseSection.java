package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.BitSet;
import org.emax.api.Element;
import org.emax.api.Result;

/** The list of what to buy now. */
final class PurchaseSection {
    private static final int MOST_LISTED = 300;
    private static final int MOST_UNFOLDED = 36;

    private PurchaseSection() {}

    /** Returns the section, under the plan's name if the page has several. */
    static Html of(Result result, Wording wording, String plan) {
        BitSet bought = result.plan().firstStage();
        Html section = tag(
                "section.purchases",
                tag(
                        "h2",
                        "What to " + wording.words().buy() + " now ",
                        plan.isEmpty() ? "" : tag("small", "in the plan for ", Html.name(plan))));
        if (bought.isEmpty()) {
            return section.add(tag("p", "Nothing: this plan waits to see what happens."));
        }
        boolean priced = result.firstStageCost() > 0;
        Html list = tag("ul.items");
        bought.stream()
                .limit(MOST_LISTED)
                .forEach(index -> list.add(item(
                        result.problem().elements().get(index), wording.names().get(index), priced)));
        String total = wording.count(bought)
                + (priced ? ", for " + Figures.amount(result.firstStageCost()) : "")
                + (bought.cardinality() > MOST_LISTED
                        ? ". The first " + MOST_LISTED + " are listed here, and all are in the result file."
                        : ".");
        return bought.cardinality() <= MOST_UNFOLDED
                ? section.add(tag("p", total), list)
                : section.add(tag("details", tag("summary", total), list));
    }

    private static Html item(Element element, String name, boolean priced) {
        boolean idAddsNothing =
                name.equals(element.id()) || name.replace(" – ", "-").equals(element.id());
        return tag(
                "li",
                tag("span", Html.name(name), idAddsNothing ? "" : tag("small", Html.name(element.id()))),
                tag("span.number", priced ? Figures.amount(element.cost()) : ""));
    }
}
