package org.emax.hazards.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.emax.api.InvalidInputException;
import org.emax.api.input.TextScanner;
import org.emax.core.input.ReadOptions;

/** The years that a catalogue is taken to cover, both ends included. One with rates may have none. */
public record Years(OptionalInt first, OptionalInt last) {
    private static final int MOST_GAPS_NAMED = 6;

    public static Years of(Catalogue catalogue, OptionalInt from, OptionalInt to, ReadOptions options) {
        int[] present = catalogue.events().stream()
                .flatMapToInt(event -> event.year().stream())
                .distinct()
                .sorted()
                .toArray();
        boolean hasRates = catalogue.events().get(0).rate().isPresent();
        if (present.length == 0) {
            if (!hasRates && (from.isEmpty() || to.isEmpty())) {
                throw new InvalidInputException(
                        catalogue.file() + ": the events have no dates, years or rates; name such a"
                                + " column with ReadOptions.withColumn(\"events.year\", \"HEADER\"), or say which years they cover with Hazard.withFirstYear and Hazard.withLastYear");
            }
            return checked(from, to);
        }
        catalogue.events().stream()
                .filter(event -> event.year().isEmpty())
                .findFirst()
                .ifPresent(event -> {
                    throw new InvalidInputException(catalogue.file() + ": the event " + TextScanner.quote(event.id())
                            + " has no date or year, though others have; give it one");
                });
        int first = from.orElse(present[0]);
        int last = to.orElse(present[present.length - 1]);
        Years years = checked(OptionalInt.of(first), OptionalInt.of(last));
        if (!hasRates) {
            warnOfGaps(catalogue.file(), present, first, last, options);
        }
        return years;
    }

    private static Years checked(OptionalInt first, OptionalInt last) {
        long count = (long) last.orElse(0) - first.orElse(0) + 1;
        if (first.isPresent() && last.isPresent() && (count < 1 || count > Integer.MAX_VALUE)) {
            throw new InvalidInputException("the years cannot run from " + first.getAsInt() + " to " + last.getAsInt()
                    + "; check Hazard.withFirstYear and Hazard.withLastYear");
        }
        return new Years(first, last);
    }

    private static void warnOfGaps(String file, int[] present, int first, int last, ReadOptions options) {
        List<String> gaps = new ArrayList<>();
        long missing = 0;
        long next = first;
        for (int index = 0; index <= present.length && next <= last; index++) {
            long end = index < present.length ? Math.min(present[index] - 1L, last) : last;
            if (end >= next) {
                gaps.add(end == next ? String.valueOf(end) : next + " to " + end);
                missing += end - next + 1;
            }
            next = Math.max(next, end + 2);
        }
        if (missing > 0) {
            options.warnings()
                    .accept(
                            file + ": it has no event at all in " + missing + " of the " + (last - first + 1)
                                    + " years ("
                                    + String.join(", ", gaps.subList(0, Math.min(gaps.size(), MOST_GAPS_NAMED)))
                                    + (gaps.size() > MOST_GAPS_NAMED ? " and others" : "")
                                    + "); if those were not recorded, the rates are too low: choose the years with Hazard.withFirstYear and Hazard.withLastYear");
        }
    }

    public boolean hold(HazardEvent event) {
        return event.year().stream().allMatch(year -> year >= first.orElse(year) && year <= last.orElse(year));
    }

    public OptionalInt count() {
        return first.isPresent() && last.isPresent()
                ? OptionalInt.of(last.getAsInt() - first.getAsInt() + 1)
                : OptionalInt.empty();
    }

    public double rateOf(HazardEvent event) {
        return event.rate().orElseGet(() -> 1.0 / count().orElseThrow());
    }

    /** Returns words such as " from 2000 to 2016", or none. */
    public String phrase() {
        return count().isPresent() ? " from " + first.getAsInt() + " to " + last.getAsInt() : "";
    }
}
