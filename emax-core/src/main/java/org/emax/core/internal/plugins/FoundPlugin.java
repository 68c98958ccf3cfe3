package org.emax.core.internal.plugins;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emax.api.Plugin;
import org.emax.api.PluginException;

/**
 * A plugin with its name, and where it came from in a person's words.
 *
 * @param origin a jar's path, or "the class path"
 */
public record FoundPlugin(Plugin plugin, String name, String origin) {
    /** Asks a plugin its name. */
    public static FoundPlugin of(Plugin plugin, String origin) {
        String who = "plugin " + plugin.getClass().getName() + " from " + origin;
        return new FoundPlugin(plugin, requireName(plugin::name, who, "its name"), origin);
    }

    /** Returns one of the plugin's lists. */
    <T> List<T> listOf(String what, Function<Plugin, List<T>> list) {
        return ask(() -> List.copyOf(list.apply(plugin)), toString(), "its list of " + what + "s");
    }

    /** Returns the name of something that the plugin adds. */
    String nameOf(String what, Supplier<String> question) {
        return requireName(question, toString(), "the name of a " + what);
    }

    private static String requireName(Supplier<String> question, String who, String what) {
        if (ask(() -> question.get().isBlank(), who, what)) {
            throw new PluginException(who + " gave nothing for " + what);
        }
        return question.get();
    }

    private static <T> T ask(Supplier<T> question, String who, String what) {
        try {
            return question.get();
        } catch (Exception | Error failure) {
            throw new PluginException(who + " failed to give " + what + ": " + Blame.describe(failure), failure);
        }
    }

    @Override
    public String toString() {
        return "plugin '" + name + "' from " + origin;
    }
}
