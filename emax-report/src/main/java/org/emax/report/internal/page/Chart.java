package org.emax.report.internal.page;

import static org.emax.report.internal.page.Html.tag;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A chart in SVG. Every position is a percentage, so that it fits any width without scaling its text. */
final class Chart {
    /** Lines differ in their dashes, and not only in colour. */
    enum Stroke {
        SOLID,
        DASHED,
        DOTTED;

        String style() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Point(double x, double y) {}

    /** A rare outcome must still show. */
    private static final double LOWEST_BAR = 0.8;

    private final Axis x;
    private final Axis y;
    private final Html plot = tag("svg.plot").with("role", "img");
    private final Html legend = tag("ul.legend");

    Chart(String description, Axis x, Axis y) {
        this.x = x;
        this.y = y;
        plot.with("aria-label", description);
        for (Axis.Tick tick : y.ticks()) {
            String level = down(tick.value());
            plot.add(segment("grid", "0", level, "100%", level));
            plot.add(tag("text.y-tick", tick.label()).with("x", -8).with("y", level));
        }
        for (Axis.Tick tick : x.ticks()) {
            plot.add(tag("text.x-tick", tick.label())
                    .with("x", across(tick.value()))
                    .with("y", "100%")
                    .with("dy", 18));
        }
    }

    Chart line(String name, Stroke stroke, List<Point> points) {
        String corners = points.stream()
                .map(point -> number(x.percent(point.x())) + "," + number(100 - y.percent(point.y())))
                .collect(Collectors.joining(" "));
        plot.add(tag("svg.stretched", tag("polyline." + stroke.style()).with("points", corners))
                .with("viewBox", "0 0 100 100")
                .with("preserveAspectRatio", "none"));
        return explain(name, stroke);
    }

    Chart dots(List<Point> points) {
        points.forEach(point -> plot.add(tag("circle.dot")
                .with("cx", across(point.x()))
                .with("cy", down(point.y()))
                .with("r", 4)));
        return this;
    }

    Chart bar(double from, double to, double height, String tooltip) {
        double shown = Math.max(LOWEST_BAR, y.percent(height));
        plot.add(tag("rect.bar", tag("title", tooltip))
                .with("x", across(from))
                .with("width", number(x.percent(to) - x.percent(from)) + "%")
                .with("y", number(100 - shown) + "%")
                .with("height", number(shown) + "%"));
        return this;
    }

    /** Adds an upright line. */
    Chart marker(String name, Stroke stroke, double at) {
        plot.add(segment("marker." + stroke.style(), across(at), "0", across(at), "100%"));
        return explain(name, stroke, "marker.");
    }

    Html html() {
        return tag("figure.chart", tag("p.y-title", y.title()), plot, tag("p.x-title", x.title()), legend);
    }

    private Chart explain(String name, Stroke stroke) {
        return explain(name, stroke, "");
    }

    private Chart explain(String name, Stroke stroke, String kind) {
        legend.add(tag("li", tag("svg.key", segment(kind + stroke.style(), "0", "50%", "100%", "50%")), name));
        return this;
    }

    private static Html segment(String style, String x1, String y1, String x2, String y2) {
        return tag("line." + style).with("x1", x1).with("y1", y1).with("x2", x2).with("y2", y2);
    }

    private String across(double value) {
        return number(x.percent(value)) + "%";
    }

    private String down(double value) {
        return number(100 - y.percent(value)) + "%";
    }

    private static String number(double value) {
        return String.valueOf(Math.round(value * 100) / 100.0);
    }
}
