package org.emax.core.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.emax.api.InvalidInputException;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.core.internal.input.Catalog;
import org.emax.core.internal.input.Draft;
import org.emax.core.internal.input.Mistakes;
import org.emax.core.internal.input.Parameters;
import org.emax.core.internal.input.TextFile;
import org.emax.core.internal.input.Validation;
import org.emax.core.internal.input.table.TableSet;

/**
 * Reads instances of some problems. Immutable and thread-safe. Bad input throws {@link InvalidInputException}, with
 * all the mistakes that were found.
 */
public final class InstanceReader {
    private final Catalog catalog;

    /** Creates a reader of these problems, from JSON, from tables and in these further formats. */
    public InstanceReader(List<ProblemType> problems, List<InstanceFormat> formats) {
        this.catalog = new Catalog(List.copyOf(problems), List.copyOf(formats));
    }

    /** Returns the names that {@link ReadOptions#withFormat} takes, {@code json} first. */
    public List<String> formatNames() {
        return catalog.formatNames();
    }

    /** Reads a file, whose format is recognised from its content. */
    public Instance read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file. */
    public Instance read(Path file, ReadOptions options) {
        if (!options.columns().isEmpty() && options.edgeCosts().isEmpty()) {
            throw new InvalidInputException("--column applies to tables, which are given with --problem");
        }
        Mistakes mistakes = new Mistakes();
        Draft draft = catalog.read(TextFile.read(file, options), options, mistakes);
        if (options.edgeCosts().isPresent()) {
            draft = TableSet.withEdgeCosts(draft, options, mistakes);
        }
        return checked(draft, options, mistakes);
    }

    /** Reads a problem from CSV or GraphML files, each under one of its {@link ProblemType#tableNames}. */
    public Instance readTables(String problem, Map<String, Path> tables, ReadOptions options) {
        Mistakes mistakes = new Mistakes();
        return checked(TableSet.read(catalog.problem(problem, ""), tables, options, mistakes), options, mistakes);
    }

    private static Instance checked(Draft raw, ReadOptions options, Mistakes mistakes) {
        Draft draft = Validation.check(raw, options, mistakes);
        for (Map.Entry<String, String> parameter : options.parameters().entrySet()) {
            draft = Parameters.set(draft, parameter.getKey(), parameter.getValue(), options.notes());
        }
        return new Instance(draft, options.notes());
    }
}
