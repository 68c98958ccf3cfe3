package org.emax.io.internal.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.emax.api.Question;
import org.emax.io.internal.input.Doubt;
import org.emax.io.internal.input.Location;

/** Numbers are never converted, so the units that an instance's columns state must agree. */
final class Units {
    private static final String LENGTH = "length";
    private static final String CURRENCY = "currency";
    private static final String SCALE = "scale";
    private static final String PLAIN = "plain numbers";

    private static final List<Unit> KNOWN = List.of(
            new Unit(LENGTH, "km", "km|kilomet(er|re)s?"),
            new Unit(LENGTH, "metres", "m|met(er|re)s?"),
            new Unit(LENGTH, "miles", "mi|miles?"),
            new Unit(LENGTH, "feet", "ft|feet"),
            new Unit("mass", "kg", "kg|kilograms?"),
            new Unit("mass", "tonnes", "t|ton(ne)?s?"),
            new Unit("mass", "pounds", "lbs?"),
            new Unit("volume", "litres", "l|lit(er|re)s?"),
            new Unit("volume", "cubic metres", "m3|m\u00b3"),
            new Unit("bandwidth", "bit/s", "bps|bits?"),
            new Unit("bandwidth", "kbit/s", "kbps|kbits?|kb"),
            new Unit("bandwidth", "Mbit/s", "mbps|mbits?|mb"),
            new Unit("bandwidth", "Gbit/s", "gbps|gbits?|gb"),
            new Unit("bandwidth", "Tbit/s", "tbps|tbits?|tb"),
            new Unit("period", "days", "days?|daily"),
            new Unit("period", "weeks", "weeks?|weekly"),
            new Unit("period", "months", "months?|monthly"),
            new Unit("period", "years", "years?|yr|yearly"),
            new Unit("package", "pallets", "pallets?"),
            new Unit("package", "cases", "cases?|box(es)?|cartons?"),
            new Unit(CURRENCY, "EUR", "[km]?eur|euros?|\u20ac"),
            new Unit(CURRENCY, "dollars", "[km]?usd|dollars?|\\$"),
            new Unit(CURRENCY, "GBP", "gbp|\u00a3"),
            new Unit(CURRENCY, "CHF", "chf"),
            new Unit(CURRENCY, "yen", "jpy|\u00a5"),
            new Unit(SCALE, "hundredths", "%|percent|pct"),
            new Unit(SCALE, "hundreds", "100|century"),
            new Unit(SCALE, "thousands", "thousands?|k|keur|kusd|tsd|1?[,.]?000s?"),
            new Unit(SCALE, "millions", "millions?|mio|mn|meur|musd"),
            new Unit(SCALE, "billions", "billions?|bn"));
    private static final Pattern TOKEN = Pattern.compile("m[3\u00b3]|\\p{L}+|[\\p{Sc}%]|\\d[\\d,.]*s?");
    private static final Pattern MONEY_IN_MILLIONS =
            Pattern.compile("\\bm ?(\\p{Sc}|eur|usd|gbp|chf)|(\\p{Sc}|eur|usd|gbp|chf) ?m\\b");
    private static final Pattern MODULE_NAME = Pattern.compile("\\d+G(b?E)?\\b");
    private static final Pattern PER_LENGTH = Pattern.compile("(?i)(/|per)\\s*(km|m|mi|mile|(kilo)?met(er|re)|ft)\\b");

    private final Map<String, Use> firstByFamily = new HashMap<>();
    private final Map<String, Use> clashByFamily = new HashMap<>();
    private final Consumer<Question> asker;

    private record Unit(String family, String name, Pattern spelling) {
        Unit(String family, String name, String spelling) {
            this(family, name, Pattern.compile(spelling));
        }
    }

    private record Use(String unit, Location where) {}

    Units(Consumer<Question> asker) {
        this.asker = asker;
    }

    private static List<Unit> in(String text) {
        String lower = MODULE_NAME.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
        boolean millions = MONEY_IN_MILLIONS.matcher(lower).find();
        return TOKEN.matcher(lower)
                .results()
                .map(MatchResult::group)
                .map(token -> millions && token.equals("m") ? "million" : token)
                .flatMap(token -> KNOWN.stream()
                        .filter(unit -> unit.spelling().matcher(token).matches()))
                .toList();
    }

    /** Takes the header of costs or quantities, which are added to or compared with those of other columns. */
    void measure(String header, Location where) {
        List<Unit> units = in(header);
        units.forEach(unit -> state(unit.family(), unit.name(), where));
        if (units.stream().noneMatch(unit -> unit.family().equals(SCALE))) {
            state(SCALE, PLAIN, where);
        }
    }

    /** Takes the currency sign of a cell. */
    void sign(String currency, Location where) {
        in(currency).forEach(unit -> state(unit.family(), unit.name(), where));
    }

    /** Takes the header of rates, which no other column can make up for. */
    void rate(String header, Location where) {
        in(header).stream()
                .filter(unit -> unit.family().equals(SCALE) && !unit.name().equals("hundredths"))
                .limit(1)
                .forEach(unit -> ask(where, "the header speaks of " + unit.name() + "; write each for one period"));
    }

    /** Takes the header of the costs of links. */
    void wholeCost(String header, Location where) {
        if (PER_LENGTH.matcher(header).find()) {
            ask(where, "this is a cost for each unit of length; multiply it by the length");
        }
    }

    private void state(String family, String unit, Location where) {
        Use use = new Use(unit, where);
        Use first = firstByFamily.putIfAbsent(family, use);
        if (first != null && !first.unit().equals(unit) && clashByFamily.putIfAbsent(family, use) == null) {
            ask(where, "this is in " + unit + ", but " + first.where() + " is in " + first.unit() + "; convert one");
        }
    }

    private void ask(Location where, String text) {
        asker.accept(where.question(text).answeredBy(Doubt.UNITS.ignore("to take the numbers as they stand")));
    }
}
