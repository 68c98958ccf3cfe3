package org.emax.problems.model.internal.smps;

import static org.emax.api.input.TextScanner.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emax.api.input.FileSet;
import org.emax.problems.model.internal.Interval;
import org.emax.problems.model.internal.mps.Card;
import org.emax.problems.model.internal.mps.Deck;
import org.emax.problems.model.internal.mps.MpsModel;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stochastic file. ADD and MULTIPLY apply to the core's value, not to an inherited one.
 */
final class StochReader {
    private static final Set<String> SECTIONS = Set.of(
            "STOCH",
            "NAME",
            "SCENARIOS",
            "INDEP",
            "BLOCKS",
            "NODES",
            "DISTRIB",
            "SIMPLE",
            "ROBUST",
            "PLINQUAD",
            "CHANCE",
            "ICC");
    private static final String LISTED = "the scenarios";

    /** The outcome whose values are being read, and the cells that it has given itself. */
    private record Open(Realisation outcome, Object factor, Set<Cell> given) {}

    private record Block(String name) {
        @Override
        public String toString() {
            return "the block " + quote(name);
        }
    }

    private final Deck deck;
    private final CellChanges cells;

    /** By their cell, their block or {@link #LISTED}. */
    private final Map<Object, List<Realisation>> factors = new LinkedHashMap<>();

    private final List<Distribution.Continuous> continuous = new ArrayList<>();
    private final Map<String, Realisation> scenarios = new HashMap<>();
    private final Map<Cell, Object> factorOf = new HashMap<>();
    private @Nullable Open open;

    private StochReader(Deck deck, CellChanges cells) {
        this.deck = deck;
        this.cells = cells;
    }

    static Distribution read(FileSet.Text file, MpsModel core) {
        return Deck.read(file, SECTIONS, deck -> {
            StochReader reader = new StochReader(deck, new CellChanges(core));
            deck.eachSection(reader::readSection);
            return new Distribution(
                    file.name(),
                    reader.factors.entrySet().stream()
                            .map(factor ->
                                    new Distribution.Discrete(factor.getKey().toString(), factor.getValue()))
                            .toList(),
                    reader.continuous);
        });
    }

    private void readSection(Card header) {
        open = null;
        String section = header.keyword(0);
        switch (section) {
            case "STOCH", "NAME" -> {}
            case "SCENARIOS", "BLOCKS", "INDEP" -> {
                List<String> words = IntStream.range(1, header.size())
                        .mapToObj(header::keyword)
                        .collect(Collectors.toCollection(ArrayList::new));
                CellChanges.Mode mode = take(CellChanges.Mode.values(), words).orElse(CellChanges.Mode.REPLACE);
                Optional<Family> family = section.equals("INDEP") ? take(Family.values(), words) : Optional.empty();
                words.remove("DISCRETE");
                if (!words.isEmpty()) {
                    throw header.mistake(section + " " + quote(words.get(0)) + " is not read: a distribution must be"
                            + " DISCRETE, or under INDEP one of " + Arrays.toString(Family.values()));
                }
                deck.eachCard(card -> family.ifPresentOrElse(
                        known -> readContinuous(card, mode, known), () -> readCard(section, mode, card)));
            }
            default ->
                throw header.mistake("the section " + section + " is not read; only SCENARIOS, INDEP and BLOCKS are");
        }
    }

    /** Removes from a header's words the name of one of some choices. */
    private static <T extends Enum<T>> Optional<T> take(T[] choices, List<String> words) {
        Optional<T> named = Arrays.stream(choices)
                .filter(choice -> words.contains(choice.name()))
                .findFirst();
        named.ifPresent(choice -> words.remove(choice.name()));
        return named;
    }

    private void readCard(String section, CellChanges.Mode mode, Card card) {
        if (section.equals("INDEP")) {
            readIndependent(card, mode);
        } else if (section.equals("SCENARIOS") && card.keyword(0).equals("SC") && !startsEntry(card)) {
            startScenario(card);
        } else if (section.equals("BLOCKS") && card.keyword(0).equals("BL") && !startsEntry(card)) {
            startBlock(card);
        } else {
            Open current = open;
            if (current == null) {
                throw card.mistake("expected a line that starts with " + (section.equals("BLOCKS") ? "BL" : "SC")
                        + ", but found " + quote(card.text(0, "it")));
            }
            cells.values(card, mode, (cell, value) -> add(current, cell, value, card));
        }
    }

    /** A column may be called SC or BL. */
    private boolean startsEntry(Card card) {
        return cells.isEntry(card) && !card.isNumber(3);
    }

    /** A scenario starts from its parent's values. With two stages, its period is not needed. */
    private void startScenario(Card card) {
        String name = card.text(1, "the scenario's name");
        Realisation parent = scenarios.get(card.text(2, "the scenario's parent"));
        if (parent == null && !card.keyword(2).equals("ROOT")) {
            throw card.mistake("the parent " + quote(card.text(2, "it")) + " is neither ROOT nor an earlier scenario");
        }
        Open started = start(LISTED, name, probability(card, 3), parent == null ? Map.of() : parent.values());
        if (scenarios.put(name, started.outcome()) != null) {
            throw card.mistake("the scenario " + quote(name) + " is repeated; give each its own name");
        }
    }

    /** A block's later realisations start from the values of its first. */
    private void startBlock(Card card) {
        Block factor = new Block(card.text(1, "the block's name"));
        List<Realisation> earlier = factors.getOrDefault(factor, List.of());
        double probability = probability(card, card.size() > 3 ? 3 : 2);
        start(
                factor,
                nextName(factor),
                probability,
                earlier.isEmpty() ? Map.of() : earlier.get(0).values());
    }

    private void readIndependent(Card card, CellChanges.Mode mode) {
        List<Cell> targets = cells.cells(card);
        Cell factor = targets.get(0);
        Open started = start(factor, nextName(factor), probability(card, lastField(card)), Map.of());
        cells.value(targets, card, cells.valueField(card), mode, (cell, value) -> add(started, cell, value, card));
    }

    private void readContinuous(Card card, CellChanges.Mode mode, Family family) {
        List<Cell> targets = cells.cells(card);
        DoubleUnaryOperator given = family.quantile(card, cells.valueField(card), lastField(card));
        targets.forEach(cell -> claim(cell, card, card));
        continuous.add(new Distribution.Continuous(targets, cells.quantile(targets.get(0), card, mode, given)));
    }

    /** The period, between the two numbers of a card under INDEP, may be left out. */
    private int lastField(Card card) {
        int field = cells.valueField(card);
        int last = card.isNumber(field + 2) || !card.isNumber(field + 1) ? field + 2 : field + 1;
        card.requireEnd(last + 1);
        return last;
    }

    private String nextName(Object factor) {
        return Integer.toString(factors.getOrDefault(factor, List.of()).size() + 1);
    }

    private Open start(Object factor, String name, double probability, Map<Cell, Double> inherited) {
        Realisation outcome = new Realisation(name, probability, new LinkedHashMap<>(inherited));
        factors.computeIfAbsent(factor, first -> new ArrayList<>()).add(outcome);
        Open started = new Open(outcome, factor, new HashSet<>());
        open = started;
        return started;
    }

    private void add(Open current, Cell cell, double value, Card card) {
        claim(cell, current.factor(), card);
        if (!current.given().add(cell)) {
            throw card.mistake(cell + " is given twice in one outcome; keep one");
        }
        current.outcome().values().put(cell, value);
    }

    private void claim(Cell cell, Object factor, Card card) {
        if (!factorOf.computeIfAbsent(cell, first -> factor).equals(factor)) {
            throw card.mistake(cell + " is random in two independent ways; keep one");
        }
    }

    private static double probability(Card card, int field) {
        double probability = card.finiteNumber(field, "the probability");
        if (probability < 0) {
            throw card.mistake("the probability " + Interval.text(probability) + " must be 0 or more");
        }
        return probability;
    }
}
