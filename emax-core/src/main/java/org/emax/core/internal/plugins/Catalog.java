package org.emax.core.internal.plugins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.emax.api.Plugin;
import org.emax.api.PluginException;
import org.emax.api.drawing.Illustrator;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.Approximator;
import org.emax.api.rounding.Rounder;

/** All that the plugins add, in the order found, with no name used twice. */
public record Catalog(
        List<Plugin> plugins,
        List<ProblemType> problems,
        List<InstanceFormat> formats,
        List<Rounder> rounders,
        List<Approximator> approximators,
        List<Illustrator> illustrators,
        List<LpBackend> backends) {

    /** Asks each plugin once for what it adds. */
    public static Catalog of(List<FoundPlugin> found) {
        Map<String, FoundPlugin> byName = new HashMap<>();
        for (FoundPlugin plugin : found) {
            FoundPlugin earlier = byName.put(plugin.name(), plugin);
            if (earlier != null) {
                throw new PluginException("two plugins are named '" + plugin.name() + "', one from " + earlier.origin()
                        + " and one from " + plugin.origin() + "; remove or rename one");
            }
        }
        return new Catalog(
                found.stream().map(FoundPlugin::plugin).toList(),
                uniquelyNamed(found, "problem", Plugin::problems, ProblemType::name),
                uniquelyNamed(found, "format", Plugin::formats, InstanceFormat::name),
                all(found, "rounder", Plugin::rounders),
                all(found, "approximator", Plugin::approximators),
                all(found, "illustrator", Plugin::illustrators),
                uniquelyNamed(found, "backend", Plugin::backends, LpBackend::name));
    }

    private static <T> List<T> all(List<FoundPlugin> found, String what, Function<Plugin, List<T>> list) {
        List<T> parts = new ArrayList<>();
        for (FoundPlugin plugin : found) {
            parts.addAll(plugin.listOf(what, list));
        }
        return List.copyOf(parts);
    }

    private static <T> List<T> uniquelyNamed(
            List<FoundPlugin> found, String what, Function<Plugin, List<T>> list, Function<T, String> naming) {
        Map<String, FoundPlugin> owners = new HashMap<>();
        List<T> parts = new ArrayList<>();
        for (FoundPlugin plugin : found) {
            for (T part : plugin.listOf(what, list)) {
                String name = plugin.nameOf(what, () -> naming.apply(part));
                FoundPlugin earlier = owners.put(name, plugin);
                if (earlier != null) {
                    throw new PluginException("the " + what + " '" + name + "' is added by both " + earlier + " and "
                            + plugin + "; remove or rename one");
                }
                parts.add(part);
            }
        }
        return List.copyOf(parts);
    }
}
