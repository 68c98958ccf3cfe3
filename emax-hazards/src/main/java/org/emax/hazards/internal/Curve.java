package org.emax.hazards.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.emax.api.InvalidInputException;
import org.emax.api.Question;
import org.emax.api.input.Entry;
import org.emax.api.input.Field;
import org.emax.api.input.Limits;
import org.emax.api.input.Table;
import org.emax.io.support.TableReader;

/** Bands of intensity, each with the share of demand that it brings and the share of stock that it destroys. */
public record Curve(NavigableMap<Double, Band> bands, boolean hasDamage) {
    private static final Table TABLE = Table.of("curve", "band")
            .with(
                    Field.number("intensity", -Limits.magnitude(), Limits.magnitude())
                            .alsoCalled("min intensity", "wind", "wind speed", "magnitude", "mag"),
                    Field.number("share", 0, 1).alsoCalled("demand share"),
                    Field.number("damage", 0, 1).optional().alsoCalled("destroyed", "loss", "lost"));

    /** A band, with its position among them. */
    public record Band(int index, double share, double damage) {}

    /** Returns the curve on which any event brings the same share, and takes all that it reaches. */
    public static Curve flat(double share) {
        return new Curve(new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, new Band(0, share, 1))), false);
    }

    public static Curve read(TableReader reader, Path file) {
        List<Entry> rows =
                reader.read(List.of(TABLE), Map.of(TABLE.name(), file)).table(TABLE.name());
        boolean hasDamage = rows.stream().anyMatch(row -> row.has("damage"));
        NavigableMap<Double, Band> bands = new TreeMap<>();
        for (Entry row : rows) {
            Band band = new Band(bands.size(), row.number("share"), row.has("damage") ? row.number("damage") : 1);
            if (bands.putIfAbsent(row.number("intensity"), band) != null) {
                throw new InvalidInputException(Question.at(
                        file.toString(), row.line(), "a band above starts at the same intensity; keep one"));
            }
            if (hasDamage && !row.has("damage")) {
                reader.ask(Question.at(
                        file.toString(), row.line(), "the band has no damage, though others have; write 0 for none"));
            }
        }
        if (bands.isEmpty()) {
            throw new InvalidInputException(Question.at(file.toString(), 0, "the curve has no bands"));
        }
        return new Curve(bands, hasDamage);
    }

    public double least() {
        return bands.firstKey();
    }

    /** Returns the band of an intensity that is not below {@link #least}. */
    public Band at(double intensity) {
        return bands.floorEntry(intensity).getValue();
    }

    public boolean hasPartialDamage() {
        return bands.values().stream().anyMatch(band -> band.damage() % 1 > 0);
    }
}
