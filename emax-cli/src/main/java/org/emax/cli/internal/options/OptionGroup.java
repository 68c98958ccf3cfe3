package org.emax.cli.internal.options;

import java.util.List;

/** Options that the help shows under one heading. */
public record OptionGroup(String heading, List<Option<?>> options) {
    public static OptionGroup of(String heading, Option<?>... options) {
        return new OptionGroup(heading, List.of(options));
    }
}
