package org.emax.core.internal.plugins;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.util.List;
import org.emax.core.input.InstanceReader;

/** The services behind the front door, wired by Guice from what the plugins add. */
public record Assembly(Catalog catalog, Backends backends, Engine engine, InstanceReader reader, Blame blame) {
    @Inject
    public Assembly {}

    public static Assembly of(List<FoundPlugin> plugins) {
        return Guice.createInjector(new Wiring(Catalog.of(plugins))).getInstance(Assembly.class);
    }

    private static final class Wiring extends AbstractModule {
        private final Catalog catalog;

        Wiring(Catalog catalog) {
            this.catalog = catalog;
        }

        @Override
        protected void configure() {
            bind(Catalog.class).toInstance(catalog);
            bind(InstanceReader.class).toInstance(new InstanceReader(catalog.problems(), catalog.formats()));
            bind(Blame.class).toInstance(new Blame(catalog.plugins()));
        }
    }
}
