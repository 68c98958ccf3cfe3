package org.emax.core.support;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emax.api.Promise;
import org.emax.core.analysis.CrossValidation;
import org.emax.core.analysis.Interval;
import org.emax.core.analysis.Purchases;
import org.emax.io.support.Figures;

/** Whether a plan's figure holds up on scenarios that the plan was not made for. */
public record ValidationFinding(CrossValidation validation, Wording wording) {
    /** A figure holds up if it is no more than this share too low. */
    private static final double HOLDS = 0.05;

    /** It fails if it is more than this share too low. */
    private static final double FAILS = 0.2;

    /** Returns what was split into folds. */
    public String draws() {
        return validation.years().isPresent() ? "years" : "scenarios";
    }

    /** Returns the question that a validation answers. */
    public String question() {
        return "Does it hold up on other " + draws() + "?";
    }

    /** Returns the answer, with its grounds. */
    public Sentence verdict() {
        int done = validation.folds().size();
        if (validation.outOfSample().isEmpty()) {
            return Sentence.of("Not known: " + validation.skipped().size() + " of the "
                    + (done + validation.skipped().size()) + " folds were skipped ("
                    + validation.skipped().get(0).reason() + ").");
        }
        double outOfSample = validation.outOfSample().getAsDouble();
        int uncovered = validation.uncovered().size();
        if (uncovered > 0) {
            return Sentence.of(
                    "No: plans made in this way could not cover " + Wording.count(uncovered, "scenario", "scenarios")
                            + " that they had not seen. On the others they came to " + wording.cost(outOfSample)
                            + ", which is therefore too low.");
        }
        return Sentence.of(answer(outOfSample) + ": on " + draws()
                + " that they had not seen, plans made in this way came to " + wording.cost(outOfSample) + ", "
                + againstPlan(outOfSample) + "." + doubts(outOfSample) + promise());
    }

    private String promise() {
        return validation.chanceShortOfPromise().isEmpty()
                ? ""
                : " They missed the promise there with a chance of "
                        + Figures.percent(validation.chanceShortOfPromise().getAsDouble()) + " a " + wording.period()
                        + ", where it allows " + Figures.percent(allowedChance()) + ".";
    }

    private double allowedChance() {
        return 1
                / validation
                        .evaluation()
                        .result()
                        .problem()
                        .promise()
                        .map(Promise::returnPeriod)
                        .orElse(1.0);
    }

    private String answer(double outOfSample) {
        if (validation.chanceShortOfPromise().orElse(0) > (1 + HOLDS) * allowedChance()) {
            return "The promise does not";
        }
        if (excess(outOfSample) <= HOLDS) {
            return "Yes";
        }
        if (gapsMayExplain(outOfSample)) {
            return "Not known";
        }
        return excess(outOfSample) <= FAILS ? "Only roughly" : "No";
    }

    private double own() {
        return validation.evaluation().result().cost();
    }

    private double excess(double figure) {
        return figure == own() ? 0 : (figure - own()) / Math.abs(own());
    }

    private String againstPlan(double outOfSample) {
        double excess = excess(outOfSample);
        if (wording.figures().cost(outOfSample).equals(wording.figures().cost(own()))) {
            return "the same as the plan's own figure";
        }
        return (Double.isFinite(excess) ? Figures.percent(Math.abs(excess)) : "which is")
                + (excess > 0 ? " worse" : " better") + " than the plan's own " + wording.cost(own());
    }

    private boolean gapsMayExplain(double outOfSample) {
        return excess(outOfSample) > HOLDS && !(excess(outOfSample - widestGap() * Math.abs(outOfSample)) > HOLDS);
    }

    private String doubts(double outOfSample) {
        String gaps = gapsMayExplain(outOfSample)
                ? " The folds' gaps may explain what is beyond " + Figures.percent(HOLDS) + "; the widest is "
                        + Figures.gap(widestGap()) + "."
                : "";
        return gaps
                + validation
                        .confidence()
                        .map(interval -> " The " + Figures.percent(interval.level()) + " interval is "
                                + wording.range(new Interval(interval.lower(), interval.upper()))
                                + chance(outOfSample, interval) + ".")
                        .orElse("");
    }

    private String chance(double outOfSample, CrossValidation.Confidence interval) {
        if (excess(outOfSample) <= HOLDS) {
            return excess(interval.upper()) > FAILS
                    ? ", so the " + draws() + " are too few to rule out a much worse figure"
                    : "";
        }
        return interval.lower() <= own() ? ", so chance may account for the difference" : "";
    }

    /** Returns the widest gap of any fold, in its plan or in the rentals that it was costed with. */
    public double widestGap() {
        return validation.folds().stream()
                .mapToDouble(fold -> Math.max(fold.gap(), fold.rentalGap()))
                .max()
                .orElse(0);
    }

    /**
     * How the folds chose one element.
     *
     * @param times such as "4 of 5"
     * @param amounts from the least that a fold bought to the most; empty for a yes-or-no element
     * @param inPlan "yes", "no", or the plan's amount
     */
    public record Choice(String id, String times, String amounts, String inPlan) {}

    /** Returns the elements that the folds or the plan chose, the most often chosen first. */
    public List<Choice> choices(int most) {
        Map<String, Double> plan =
                Purchases.of(validation.evaluation().result()).byId();
        return validation.timesChosen().entrySet().stream()
                .limit(validation.folds().isEmpty() ? 0 : most)
                .map(chosen -> {
                    String id = chosen.getKey();
                    String times =
                            chosen.getValue() + " of " + validation.folds().size();
                    return wording.isInAmounts(id)
                            ? new Choice(id, times, amounts(id), Figures.amount(plan.getOrDefault(id, 0.0)))
                            : new Choice(id, times, "", plan.containsKey(id) ? "yes" : "no");
                })
                .toList();
    }

    private String amounts(String id) {
        DoubleSummaryStatistics bought = validation.folds().stream()
                .mapToDouble(fold -> fold.purchases().amounts().getOrDefault(id, 0.0))
                .summaryStatistics();
        return Stream.of(bought.getMin(), bought.getMax())
                .map(Figures::amount)
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
