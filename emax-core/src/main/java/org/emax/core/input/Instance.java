package org.emax.core.input;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.emax.api.CoveringProblem;
import org.emax.api.EmaxException;
import org.emax.api.InvalidInputException;
import org.emax.api.PluginException;
import org.emax.api.input.Entry;
import org.emax.api.input.InstanceData;
import org.emax.api.input.Limits;
import org.emax.api.input.ProblemType;
import org.emax.api.input.Table;
import org.emax.core.internal.input.Draft;
import org.emax.core.internal.input.JsonWriter;
import org.emax.core.internal.input.Parameters;
import org.emax.core.internal.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * An instance as read, which can be reshaped before it is solved. Immutable and thread-safe. What a {@code with} method
 * can mend, such as a missing parameter or weights in place of probabilities, is refused only by {@link #problem} and
 * {@link #writeJson}.
 */
public final class Instance {
    private final Draft draft;
    private final Consumer<String> notes;
    private @Nullable CoveringProblem problem;

    Instance(Draft draft, Consumer<String> notes) {
        this.draft = draft;
        this.notes = notes;
    }

    /** Returns the name that the file gives, or else the file's own without its extension. */
    public String name() {
        return draft.data().name().orElse(type().name());
    }

    /** Returns the declaration of its problem. */
    public ProblemType type() {
        return draft.type();
    }

    /**
     * Returns the problem, built once.
     *
     * @throws InvalidInputException if a parameter is missing or wrong, or a probability is above 1
     */
    public synchronized CoveringProblem problem() {
        if (problem == null) {
            problem = create(draft.finished());
        }
        return problem;
    }

    private CoveringProblem create(InstanceData data) {
        try {
            return type().create(data);
        } catch (EmaxException explained) {
            throw explained;
        } catch (RuntimeException bug) {
            throw new PluginException("the problem '" + type().name() + "' could not be built: " + bug, bug);
        }
    }

    /** Returns this instance with a parameter, such as "k" or "root", as a user would type it. */
    public Instance withParameter(String name, String value) {
        return new Instance(Parameters.set(draft, name, value, notes), notes);
    }

    /** Returns this instance with one inflation for every scenario. Prices of a scenario's own stay. */
    public Instance withInflation(double factor) {
        if (!(factor > 0 && factor <= Limits.magnitude())) {
            throw new InvalidInputException("--inflation " + Words.number(factor) + " must be above 0, and finite");
        }
        Table table = tableWith("inflation", "--inflation");
        if (entries(table).stream().allMatch(entry -> entry.has("costs", double[].class))) {
            notes.accept("--inflation changes nothing: every scenario lists a price for every element");
        }
        return changed(table, entry -> entry.with("inflation", factor));
    }

    /** Returns this instance with one probability for every scenario. */
    public Instance withProbability(double chance) {
        if (!(chance >= 0 && chance <= 1)) {
            throw new InvalidInputException("--probability " + Words.number(chance) + " must be from 0 to 1");
        }
        return changed(tableWith("probability", "--probability"), entry -> entry.with("probability", chance));
    }

    /** Returns this instance with its probabilities, which may be any weights, rescaled to sum to 1. */
    public Instance normalized() {
        Table table = tableWith("probability", "--normalize");
        for (Entry entry : entries(table)) {
            if (!entry.has("probability")) {
                throw new InvalidInputException(draft.where(table, entry)
                        + ": there is no probability for --normalize to rescale; give one, or add --probability 1");
            }
        }
        double sum = entries(table).stream()
                .mapToDouble(entry -> entry.number("probability"))
                .sum();
        if (sum == 0) {
            throw new InvalidInputException("--normalize cannot rescale probabilities that are all 0");
        }
        return changed(table, entry -> entry.with("probability", Math.min(1, entry.number("probability") / sum)));
    }

    /**
     * Writes a self-contained instance file of format 1, in UTF-8, and leaves the stream open.
     *
     * @throws InvalidInputException before anything is written, as {@link #problem} does or if it is too large
     */
    public void writeJson(OutputStream out) throws IOException {
        JsonWriter.write(type(), draft.finished(), out);
    }

    private Table tableWith(String key, String option) {
        return type().tables().stream()
                .filter(table -> table.field(key).isPresent())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        option + " does not apply: the problem " + type().name() + " has no " + key));
    }

    private List<Entry> entries(Table table) {
        return draft.data().table(table.name());
    }

    private Instance changed(Table table, UnaryOperator<Entry> change) {
        InstanceData data = draft.data()
                .withTable(table.name(), entries(table).stream().map(change).toList());
        return new Instance(draft.with(data), notes);
    }
}
