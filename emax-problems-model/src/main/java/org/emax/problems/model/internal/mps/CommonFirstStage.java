package org.emax.problems.model.internal.mps;

import static org.emax.api.input.TextScanner.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.emax.api.InvalidInputException;
import org.emax.api.input.TextScanner;
import org.emax.problems.model.internal.Range;
import org.emax.problems.model.internal.Variable;

/**
 * Finds the first-stage columns in each of a folder's models, and holds the models to one first stage. A tool leaves
 * out a column that a model does not use, which is then one at no cost.
 */
final class CommonFirstStage {
    private static final String OPTION = "ReadOptions.withParameter(\"" + FolderFormat.FIRST_STAGE + "\")";
    private static final int MOST_EXAMPLES = 5;

    private record Sighting(Variable column, String file) {}

    private final MpsModel first;
    private final NamePatterns patterns;
    private final Map<String, Sighting> purchases = new LinkedHashMap<>();

    CommonFirstStage(Optional<String> patterns, MpsModel first) {
        this.first = first;
        this.patterns = NamePatterns.parse(patterns.orElseThrow(
                () -> withExamples(first, "say which columns are bought now with " + OPTION + ", such as 'open*'")));
    }

    /** Returns the names of the first-stage columns found so far. */
    Set<String> names() {
        return purchases.keySet();
    }

    /** Returns a model's first-stage columns that no earlier one had, or refuses it for disagreeing with those. */
    List<Variable> newPurchases(MpsModel model) {
        if (model.maximises() != first.maximises()) {
            throw new InvalidInputException(model.file() + ": of this model and " + first.file()
                    + ", one maximises and one minimises; give all one direction");
        }
        List<Variable> found = new ArrayList<>();
        for (Variable column : model.columns().values()) {
            if (patterns.matches(column.name())
                    && purchases.putIfAbsent(column.name(), new Sighting(column, model.file())) == null) {
                requireAgreement(new Sighting(column, model.file()), first);
                found.add(column);
            }
        }
        purchases.values().forEach(known -> requireAgreement(known, model));
        return found;
    }

    private static void requireAgreement(Sighting known, MpsModel model) {
        Variable expected = known.column();
        Variable column = model.columns().getOrDefault(expected.name(), expected.withCost(0));
        String subject = model.file() + ": the first-stage column " + quote(expected.name());
        String rule = " in " + known.file() + "; what is bought now must be the same in every scenario";
        if (column.cost() != expected.cost()) {
            throw new InvalidInputException(subject + " costs " + Range.text(column.cost()) + " here, but "
                    + Range.text(expected.cost()) + rule);
        }
        if (column.isInteger() != expected.isInteger() || !column.range().equals(expected.range())) {
            throw new InvalidInputException(subject + " has another type or other bounds here than" + rule);
        }
    }

    void requireEachPatternUsed() {
        patterns.unmatched(names()).ifPresent(pattern -> {
            throw withExamples(first, "no column matches " + quote(pattern) + " of " + OPTION);
        });
    }

    private static InvalidInputException withExamples(MpsModel model, String mistake) {
        List<String> binary = model.columns().values().stream()
                .filter(column -> column.isInteger() && column.range().equals(new Range(0, 1)))
                .map(Variable::name)
                .toList();
        String examples =
                binary.stream().limit(MOST_EXAMPLES).map(TextScanner::quote).collect(Collectors.joining(", "));
        return new InvalidInputException(model.file() + ": " + mistake
                + (binary.isEmpty() ? "; it has no binary column" : "; its binary columns are " + examples)
                + (binary.size() > MOST_EXAMPLES ? " and " + (binary.size() - MOST_EXAMPLES) + " more" : ""));
    }
}
