package org.emax.core;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emax.api.BackendException;
import org.emax.api.Certificate;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.InfeasibleException;
import org.emax.api.InvalidInputException;
import org.emax.api.NoPlanException;
import org.emax.api.Plugin;
import org.emax.api.PluginException;
import org.emax.api.Result;
import org.emax.api.SolveOptions;
import org.emax.api.drawing.Drawing;
import org.emax.api.drawing.Illustrator;
import org.emax.api.input.InstanceData;
import org.emax.api.input.InstanceFormat;
import org.emax.api.input.ProblemType;
import org.emax.api.lp.LpBackend;
import org.emax.api.rounding.RelaxedOptimum;
import org.emax.api.rounding.Rounder;
import org.emax.api.support.Internal;
import org.emax.core.input.Instance;
import org.emax.core.input.ReadOptions;
import org.emax.core.internal.output.StudyRecord;
import org.emax.core.internal.plugins.Assembly;
import org.emax.core.internal.plugins.Discovery;
import org.emax.core.internal.plugins.FoundPlugin;
import org.emax.core.internal.plugins.ViewIllustrator;
import org.emax.core.output.Study;
import org.emax.engine.internal.scenario.ScenarioLayer;
import org.emax.engine.internal.view.Promised;
import org.emax.io.internal.export.ModelExport;
import org.emax.io.internal.output.AtomicFile;
import org.emax.io.internal.output.CertificateJson;
import org.emax.io.internal.output.JsonOutput;
import org.emax.io.internal.output.ResultJson;
import org.emax.io.support.TableReader;

/**
 * The library's front door: reads, solves and writes, with all that the plugins add. It is immutable and thread-safe,
 * so make one and share it.
 *
 * <pre>{@code
 * Emax emax = Emax.create();
 * CoveringProblem problem = emax.read(Path.of("instance.json")).problem();
 * Result result = emax.solve(problem, SolveOptions.defaults().withObjective(Objective.robust()));
 * System.out.println(result.firstStage() + " costs " + result.cost());
 * }</pre>
 */
public final class Emax {
    private final Assembly parts;

    private Emax(Assembly parts) {
        this.parts = parts;
    }

    /**
     * Returns a front door with the plugins on the class path.
     *
     * @throws PluginException if one cannot be loaded, or two use one name
     */
    public static Emax create() {
        return builder().build();
    }

    /** Returns the version of emax, such as "1.1.0". */
    public static String version() {
        return Objects.requireNonNullElse(Emax.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** Starts a front door with further plugins. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads an instance file, whose format is recognised from its content.
     *
     * @throws InvalidInputException with all the mistakes that were found
     */
    public Instance read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads an instance file, with options that settle what it leaves open. */
    public Instance read(Path file, ReadOptions options) {
        return parts.blame().around(() -> parts.reader().read(file, options));
    }

    /** Reads a problem from files of tables, each under one of its {@link ProblemType#tableNames}. */
    public Instance readTables(String problem, Map<String, Path> tables, ReadOptions options) {
        return parts.blame().around(() -> parts.reader().readTables(problem, tables, options));
    }

    /** Returns a reader of tables that make no instance, such as a catalogue of events or the shapes of a map. */
    @Internal
    public TableReader tableReader(ReadOptions options) {
        return parts.reader().tableReader(options);
    }

    /** Checks tables that were made in Java as if they had been read, and returns their instance. */
    public Instance instance(InstanceData data) {
        return parts.blame().around(() -> parts.reader().read(data));
    }

    /**
     * Returns a problem that was built in Java as an instance, which can be written, reshaped and swept.
     *
     * @throws InvalidInputException if it has no {@link CoveringProblem#toData}, or a file could not hold it
     */
    public Instance instance(CoveringProblem problem) {
        return instance(blaming(problem::toData)
                .orElseThrow(() -> new InvalidInputException(
                        problem.underlying().equals(problem)
                                        && problem.promise().isEmpty()
                                ? "problem '" + problem.kind() + "' cannot give its tables; implement toData"
                                : "a reduced problem, or one with terms, has no tables; make an instance of its underlying"
                                        + " problem, and set the terms there")));
    }

    /** Solves a problem with {@link SolveOptions#defaults()}. */
    public Result solve(CoveringProblem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * Returns an audited plan with a lower bound. Interrupting the calling thread cancels the solve.
     *
     * @throws InvalidInputException if the options do not fit the problem
     * @throws InfeasibleException if no plan covers every scenario
     * @throws BackendException if the backend cannot run, or fails
     * @throws NoPlanException if the solve is stopped before any plan
     * @throws PluginException if a plugin throws, or gives what the audit refuses
     */
    public Result solve(CoveringProblem problem, SolveOptions options) {
        return parts.blame().around(() -> parts.engine().solve(problem, options));
    }

    /**
     * Solves the linear relaxation of a problem's own rows, under the options' objective and what they fix and forbid.
     * The method and the gap play no part.
     *
     * @throws NoPlanException if it is stopped before the optimum; otherwise it fails as {@link #solve} does
     */
    public RelaxedOptimum relax(CoveringProblem problem, SolveOptions options) {
        return parts.blame().around(() -> parts.engine().relax(problem, Optional.empty(), options));
    }

    /**
     * Solves the relaxation that a rounder rounds: its own, or else the ordinary one.
     *
     * @throws InvalidInputException if the rounder is not meant for the problem, or its premises fail
     */
    public RelaxedOptimum relax(CoveringProblem problem, Rounder rounder, SolveOptions options) {
        return parts.blame().around(() -> parts.engine().relax(problem, Optional.of(rounder), options));
    }

    /**
     * Returns the rounders that are meant for a problem, reduced or not, in the order that the paper's method prefers
     * them: by rising factor, with the built-in first on a tie, and those whose premises fail last.
     */
    public List<Rounder> rounders(CoveringProblem problem) {
        return parts.blame()
                .around(() -> parts.engine().algorithms().meantFor(problem).rounders());
    }

    /**
     * Writes a result file, replacing any old one in a single step.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public void write(Result result, Path file) {
        AtomicFile.write(file, out -> writeJson(result, out));
    }

    /**
     * Writes a self-contained instance file, replacing any old one in a single step.
     *
     * @throws InvalidInputException if the instance lacks a parameter, or the file cannot be written
     */
    public void write(Instance instance, Path file) {
        AtomicFile.writeBytes(file, instance::writeJson);
    }

    /**
     * Writes a result's certificate, replacing any old file in a single step.
     *
     * @throws InvalidInputException if the result has none, or the file cannot be written
     */
    public void writeCertificate(Result result, Path file) {
        Certificate certificate = result.certificate()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "no certificate was written, as none was asked for or none with a finite bound was found in time"));
        AtomicFile.write(file, out -> CertificateJson.write(certificate, result, out));
    }

    /** Returns the text of a result file. */
    public String toJson(Result result) {
        StringWriter text = new StringWriter();
        try {
            writeJson(result, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void writeJson(Result result, Writer out) throws IOException {
        JsonOutput.write(out, json -> {
            ResultJson.writeFields(json, result);
            StudyRecord.writeJson(json, Study.untitled(), List.of());
        });
    }

    /**
     * Writes a model for another solver, under the options' objective and what they fix and forbid. A name that ends
     * in {@code .mps} or {@code .lp} gets the extensive form, and one in {@code .smps} the {@link #exportedFiles}. If
     * the costs lie very far apart, a short solve first finds which of them no optimal plan pays.
     *
     * @return sentences for the user if the model's optimum is only a lower bound, or may be missed by a solver
     * @throws InvalidInputException if the model is too large for memory, or the file cannot be written
     */
    public Optional<String> export(CoveringProblem problem, SolveOptions options, Path file) {
        return parts.blame()
                .around(() -> ModelExport.write(
                        Promised.under(problem, options.objective()), options, file, rough -> solve(problem, rough)));
    }

    /**
     * Returns the files that {@link #export} writes when given a path: for SMPS, three beside the one that lists them.
     *
     * @throws InvalidInputException if its ending is of no format
     */
    public List<Path> exportedFiles(Path file) {
        return ModelExport.files(file);
    }

    /**
     * Does work that calls the plugins' parts directly.
     *
     * @throws PluginException in place of whatever a plugin throws in it, with the plugin's name
     */
    public <T> T blaming(Supplier<T> work) {
        return parts.blame().around(work);
    }

    /** Does some work with a problem's scenarios, wherever they are solved. */
    @Internal
    public <T> T withLayer(
            CoveringProblem problem, SolveOptions options, Deadline deadline, Function<ScenarioLayer, T> work) {
        return blaming(() -> parts.engine().withLayer(problem, options, deadline, work));
    }

    /** Returns the plugins, in the order found. */
    public List<Plugin> plugins() {
        return parts.catalog().plugins();
    }

    /** Returns the problems that can be read from JSON and tables. */
    public List<ProblemType> problems() {
        return parts.catalog().problems();
    }

    /** Returns the file formats that the plugins add. */
    public List<InstanceFormat> formats() {
        return parts.catalog().formats();
    }

    /** Returns the ways to draw a problem. Each also draws what emax derives from its problems, such as a reduced one. */
    public List<Illustrator> illustrators() {
        return parts.catalog().illustrators().stream()
                .<Illustrator>map(ViewIllustrator::new)
                .toList();
    }

    /**
     * Returns a problem's places and links, if a plugin can draw it.
     *
     * @throws PluginException if the plugin throws
     */
    public Optional<Drawing> draw(CoveringProblem problem) {
        return blaming(() -> illustrators().stream()
                .flatMap(illustrator -> illustrator.draw(problem).stream())
                .findFirst());
    }

    /** Returns the backends by falling priority, whether or not they can run here. The first is the default. */
    public List<LpBackend> backends() {
        return parts.backends().all();
    }

    /**
     * Returns the backend that a solve with these options uses.
     *
     * @throws InvalidInputException if they name one that is unknown
     * @throws BackendException if it cannot run here
     */
    public LpBackend backend(SolveOptions options) {
        return blaming(() -> parts.backends().choose(options.backend()));
    }

    /** Collects plugins, in addition to those on the class path. Not thread-safe. */
    public static final class Builder {
        private final List<Path> places = new ArrayList<>();
        private final List<Plugin> plugins = new ArrayList<>();
        private ClassLoader classLoader = Emax.class.getClassLoader();

        private Builder() {}

        /** Adds the plugins in a jar, or in a folder of jars or of classes. Their libraries are added likewise. */
        public Builder pluginsFrom(Path jarOrFolder) {
            places.add(jarOrFolder);
            return this;
        }

        /** Adds a plugin. */
        public Builder plugin(Plugin plugin) {
            plugins.add(plugin);
            return this;
        }

        /** Searches this class loader, in place of the one that loaded emax. */
        public Builder classLoader(ClassLoader loader) {
            classLoader = loader;
            return this;
        }

        /**
         * Loads the plugins.
         *
         * @throws PluginException if one cannot be loaded, or two use one name
         */
        public Emax build() {
            List<FoundPlugin> found = new ArrayList<>(Discovery.onClassPath(classLoader));
            if (!places.isEmpty()) {
                found.addAll(Discovery.in(places, classLoader));
            }
            for (Plugin plugin : plugins) {
                found.add(FoundPlugin.of(plugin, "the application"));
            }
            return new Emax(Assembly.of(found));
        }
    }
}
