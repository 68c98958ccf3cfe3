package org.emax.io.internal.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Answer;
import org.emax.api.InvalidInputException;
import org.emax.api.Question;
import org.emax.io.internal.input.Words;

/** Which column of a sheet holds what: the user's choice, else the key's own name, else one of its synonyms. */
final class Columns {
    private final String table;
    private final Sheet sheet;
    private final List<Slot> slots;
    private final Reading reading;
    private final List<String> simple;
    private final Map<String, Integer> byKey = new LinkedHashMap<>();
    private final Set<String> chosen = new HashSet<>();
    private final Set<String> guessed = new HashSet<>();
    private final Set<Integer> accountedFor = new HashSet<>();
    private final Map<String, Integer> byContent = new HashMap<>();

    Columns(String table, Sheet sheet, List<Slot> slots, Reading reading) {
        this.table = table;
        this.sheet = sheet;
        this.slots = slots;
        this.reading = reading;
        this.simple = sheet.headers().stream().map(Slot::simplify).toList();
        IntStream.range(0, simple.size())
                .filter(column -> sheet.headers().get(column).isEmpty()
                        || reading.choices().ignores(table, sheet, column))
                .forEach(accountedFor::add);
        for (Slot slot : slots) {
            byKey.put(slot.key(), Sheet.NONE);
            reading.choices().choice(table, slot, sheet).ifPresent(column -> choose(slot.key(), column));
        }
        slots.forEach(slot -> match(slot, slot.headers().subList(0, 1)));
        slots.forEach(slot -> match(slot, slot.headers()));
        slots.stream()
                .filter(slot -> reading.choices().isRequested(slot.key()))
                .forEach(slot -> suggested(slot).findFirst().ifPresent(column -> choose(slot.key(), column)));
        byKey.keySet().stream().filter(this::has).forEach(reading.choices()::found);
    }

    private void choose(String key, int column) {
        byKey.put(key, column);
        chosen.add(key);
    }

    private void match(Slot slot, List<String> names) {
        if (has(slot.key()) || wasChosen(slot.key())) {
            return;
        }
        List<Integer> fitting = unread().filter(column -> names.contains(simple.get(column)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> names.indexOf(simple.get(column))))
                .toList();
        if (fitting.size() > 1 && !slot.ranked()) {
            reading.ask(sheet.atHeader()
                    .question(slot.key() + " could be in any of the columns "
                            + Words.quoted(
                                    fitting.stream().map(sheet.headers()::get).toList()))
                    .answeredBy(fitting.stream()
                            .limit(3)
                            .map(column -> reading(slot.key(), column).purpose("to read column " + (column + 1)))
                            .toArray(Answer[]::new)));
            accountedFor.addAll(fitting);
        }
        if (!fitting.isEmpty()) {
            byKey.put(slot.key(), fitting.get(0));
        }
    }

    /**
     * Returns the unread columns that may be a slot's, the likeliest first. A synonym, such as "length" for a cost,
     * does not rule out a header that holds a likelier name.
     */
    IntStream suggested(Slot slot) {
        String key = slot.key();
        if (wasChosen(key) || (has(key) && (!slot.matters() || slot.isNamedIn(header(of(key)))))) {
            return IntStream.empty();
        }
        return IntStream.concat(
                        unread().filter(column -> slot.isNamedIn(header(column))),
                        unread().filter(column -> has(key)
                                ? slot.outranks(header(column), header(of(key)))
                                : slot.isSuggestedBy(header(column))))
                .filter(column -> !sheet.isBlank(column))
                .distinct();
    }

    /** Returns the columns that are not read, and not known to be harmless. */
    IntStream unread() {
        return IntStream.range(0, simple.size())
                .filter(column -> !accountedFor.contains(column) && !byKey.containsValue(column));
    }

    /** Returns the keys that have no column, in the order of their slots. */
    Stream<String> lackingKeys() {
        return byKey.keySet().stream().filter(key -> !has(key));
    }

    /** Says that a column is read without a key, or is known to be harmless. */
    void accountFor(int column) {
        accountedFor.add(column);
    }

    String header(int column) {
        return sheet.headers().get(column);
    }

    int of(String key) {
        return byKey.getOrDefault(key, Sheet.NONE);
    }

    boolean has(String key) {
        return of(key) != Sheet.NONE;
    }

    boolean wasChosen(String key) {
        return chosen.contains(key);
    }

    void set(String key, int column) {
        byKey.put(key, column);
    }

    /** Returns the answer that reads a key from a column. */
    Answer reading(String key, int column) {
        return Answer.column(table + "." + key, sheet.nameOf(column));
    }

    /** Returns the answer that a key has no column. */
    Answer without(String key, String purpose) {
        return Answer.column(table + "." + key, "").purpose(purpose);
    }

    /** Returns the answer that a column is not to be read. */
    Answer ignoring(int column, String purpose) {
        String name = header(column).contains(",") ? Sheet.position(column) : sheet.nameOf(column);
        return new Answer("ignore", table + "." + name, purpose);
    }

    /** Returns a key's column. One that is only suggested is asked about, and read so that all else can be asked too. */
    int require(String key, Answer... otherwise) {
        find(key, otherwise).ifPresent(question -> {
            throw reading.fatal(question);
        });
        return of(key);
    }

    /** The same, but returns the question where no column is suggested, without which the rows cannot be read. */
    Optional<Question> find(String key, Answer... otherwise) {
        if (has(key)) {
            return Optional.empty();
        }
        Question question = lacking(key).answeredBy(otherwise);
        likeliest(key).ifPresent(column -> {
            reading.ask(question);
            byKey.put(key, column);
            guessed.add(key);
        });
        return has(key) ? Optional.empty() : Optional.of(question);
    }

    /** Says that a column's cells are what a key would hold. */
    void suggest(String key, int column) {
        byContent.putIfAbsent(key, column);
    }

    private Optional<Integer> likeliest(String key) {
        return slots.stream()
                .filter(slot -> slot.keys().contains(key))
                .flatMap(slot -> suggested(slot).boxed())
                .findFirst()
                .or(() -> Optional.ofNullable(byContent.get(key)));
    }

    InvalidInputException missing(String key, Answer... otherwise) {
        return reading.fatal(lacking(key).answeredBy(otherwise));
    }

    /** Returns the question where a key's column is. */
    Question lacking(String key) {
        Answer naming = likeliest(key)
                .map(column -> reading(key, column).purpose("if it is " + Words.quote(header(column))))
                .orElse(Answer.column(table + "." + key, "HEADER").purpose("to name one"));
        return sheet.atHeader()
                .question("there is no column for '" + key + "' among "
                        + Words.quoted(sheet.headers().stream()
                                .filter(header -> !header.isEmpty())
                                .toList()))
                .answeredBy(naming);
    }

    /** Tells the user which column was taken for what. */
    void announce(String content) {
        List<String> taken = new ArrayList<>();
        byKey.forEach((key, column) -> {
            if (column != Sheet.NONE) {
                taken.add(key + (guessed.contains(key) ? " may be " : " = ") + Words.quote(header(column)));
            }
        });
        List<String> others = unread().filter(column -> !sheet.isUnnamed(column))
                .mapToObj(this::header)
                .toList();
        reading.note(sheet.file() + ": " + content + (taken.isEmpty() ? "" : "; columns " + String.join(", ", taken))
                + (others.isEmpty() ? "" : "; not used: " + Words.quoted(others)));
    }
}
