package org.emax.engine.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a person probably meant. */
public final class Suggestions {

    private static final int LONGEST_COMPARED = 200;

    private Suggestions() {}

    /** Returns "; did you mean 'x'?" for the nearest known name, or nothing if none is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** Returns the known name within a few typing slips of the typed one. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        DamerauLevenshteinDistance near = new DamerauLevenshteinDistance(Math.max(1, typed.length() / 3));
        ToIntFunction<String> slips = name -> near.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(name -> typed.length() <= LONGEST_COMPARED && slips.applyAsInt(name) >= 0)
                .min(Comparator.comparingInt(slips));
    }
}
