package org.emax.report.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.emax.api.Place;
import org.emax.api.drawing.Drawing;
import org.emax.report.internal.layout.Layout;

/** A drawing with its layout, as the page reads it. Positions are whole numbers, to keep the file small. */
final class MapData {
    private static final double GRID = 1e6;

    private MapData() {}

    static Map<String, Object> of(Drawing drawing) {
        Layout layout = Layout.of(drawing);
        var xs = Arrays.stream(layout.x()).summaryStatistics();
        var ys = Arrays.stream(layout.y()).summaryStatistics();
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        double unit = extent > 0 ? extent / GRID : 1 / GRID;

        Map<String, Object> data = new TreeMap<>();
        data.put("labels", drawing.places().stream().map(Place::label).toList());
        data.put("x", onGrid(layout.x(), xs.getMin(), unit));
        data.put("y", onGrid(layout.y(), ys.getMin(), unit));
        data.put("geometry", layout.geometry().name());
        data.put("origin", List.of(xs.getMin(), ys.getMin()));
        data.put("unit", unit);
        data.put("stretch", layout.stretch());
        data.put("estimated", layout.estimated().stream().toArray());
        data.put(
                "links",
                drawing.links().stream()
                        .map(link -> new int[] {link.element(), link.from(), link.to()})
                        .toList());
        data.put(
                "sites",
                drawing.sites().stream()
                        .map(site -> new int[] {site.element(), site.place()})
                        .toList());
        return data;
    }

    private static int[] onGrid(double[] values, double origin, double unit) {
        return Arrays.stream(values)
                .mapToInt(value -> (int) Math.round((value - origin) / unit))
                .toArray();
    }
}
