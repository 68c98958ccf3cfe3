package org.emax.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.emax.api.Method;
import org.emax.api.Objective;
import org.emax.core.Emax;
import org.emax.core.analysis.Analysis;
import org.emax.testkit.Generator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
        name = "emax-bench/run",
        description = "Solves instances side by side, and prints gap, time and peak memory.",
        showDefaultValues = true)
public final class Bench implements Callable<Integer> {
    private enum Table {
        METHODS(
                "facility-location:30x100 facility-location:50x200 min-cut:300x200 spanning-tree:60x50 steiner-tree:60x30 k-center:60x5 k-center:300x10"),
        SAVING("facility-location:30x100 min-cut:100x50 spanning-tree:60x50 steiner-tree:30x15 k-center:60x5"),
        GROWTH(
                "facility-location:50x1000 facility-location:50x10000 min-cut:300x200 min-cut:300x2000 spanning-tree:200x200 spanning-tree:200x2000 steiner-tree:200x200 steiner-tree:200x2000 k-center:300x10 k-center:3000x10"),
        ROWS(
                "facility-location:100x1000 min-cut:300x200 min-cut:2000x1000 spanning-tree:200x200 steiner-tree:200x200 k-center:300x10"),
        ABLATION(String.join(
                " ",
                "facility-location:40x300 steiner-tree:50x30 street-grid:100x100@3 min-cut:300x200",
                "spanning-tree:60x50 k-center:150x8 facility-location:30x100+rows min-cut:100x50+rows k-center:60x5+rows",
                "set-cover:200x50 multicut:40x20 multicut:40x20+rows facility-location:12x40+smps set-cover:60x30+smps",
                "stock:20x50 network-capacity:12x30")),
        PEERS("stock:20x50 stock:50x200 network-capacity:12x30 network-capacity:25x100");

        private final String usualInstances;

        Table(String usualInstances) {
            this.usualInstances = usualInstances;
        }
    }

    @Parameters(
            paramLabel = "INSTANCE",
            description =
                    "Files, folders of files, or recipes PROBLEM:SIZExSCENARIOS[@MASS], perhaps with +rows or +smps. Default: the table's own.")
    private List<String> instances = new ArrayList<>();

    @Option(
            names = "--table",
            description =
                    "methods; rows (with and without oracles); saving (emax against truncated); growth (pairs of instances); ablation (one step left out at a time); or peers (beside HiGHS and SCIP on the extensive form).")
    private Table table = Table.METHODS;

    @Option(names = "--methods", split = ",", description = "The methods to compare.")
    private List<Method> methods = List.of(Method.AUTO, Method.PAPER, Method.EXTENSIVE);

    @Option(names = "--objective", description = "The objective. Default: the instance's.")
    private Objective.@Nullable Kind objective;

    @Option(names = "--gap", description = "The gap at which to stop.")
    private double gap = 0.01;

    @Option(names = "--time-limit", description = "Seconds for each solve.")
    private double seconds = 60;

    @Option(names = "--seed", description = "The recipes' seed.")
    private long seed = 1;

    @Option(names = "--seeds", split = ",", description = "The seeds of the ablation.")
    private List<Long> seeds = List.of(101L, 102L, 103L);

    @Option(
            names = "--steps",
            split = ",",
            description = "The steps that the ablation leaves out. Default: all that run.")
    private List<String> steps = new ArrayList<>();

    @Option(names = "--threads", description = "The threads of each solve.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--plugins", description = "Plugins, as for emax.")
    private List<Path> plugins = new ArrayList<>();

    private final CommandLine commandLine;

    Bench() {
        commandLine = new CommandLine(this).setCaseInsensitiveEnumValuesAllowed(true);
        commandLine
                .getCommandSpec()
                .mixinStandardHelpOptions(true)
                .usageMessage()
                .showDefaultValues(true);
    }

    /** Runs the benchmark. */
    public static void main(String[] words) {
        System.exit(new Bench().commandLine.execute(words));
    }

    CommandLine commandLine() {
        return commandLine;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> sources = instances.isEmpty() ? List.of(table.usualInstances.split(" ", -1)) : sources();
        Emax.Builder builder = Emax.builder();
        plugins.forEach(builder::pluginsFrom);
        Emax emax = builder.build();
        Markdown out = new Markdown(commandLine.getOut());
        Experiments experiments = new Experiments(commonOptions());
        try (Inputs inputs = new Inputs(emax)) {
            Tables tables = new Tables(out, inputs, experiments, seed);
            switch (table) {
                case METHODS -> tables.methods(sources, methods);
                case SAVING -> tables.saving(sources, Analysis.with(emax), gap);
                case ROWS -> tables.rows(sources, seconds);
                case GROWTH -> tables.growth(sources);
                case ABLATION -> new Ablation(out, inputs, experiments, gap).print(sources, seeds, steps);
                case PEERS -> tables.peers(sources);
            }
        }
        return 0;
    }

    private List<String> commonOptions() {
        List<String> options =
                new ArrayList<>(List.of("--gap=" + gap, "--time-limit=" + seconds, "--threads=" + threads));
        if (objective != null) {
            options.add("--objective=" + objective.id());
        }
        plugins.forEach(plugin -> options.add("--plugins=" + plugin));
        return options;
    }

    private List<String> sources() throws IOException {
        List<String> sources = new ArrayList<>();
        for (String instance : instances) {
            String source = Inputs.source(instance);
            if (Generator.isRecipe(source) || Files.isRegularFile(Path.of(source))) {
                sources.add(instance);
            } else if (Files.isDirectory(Path.of(instance))) {
                try (Stream<Path> files = Files.list(Path.of(instance))) {
                    files.filter(Files::isRegularFile).sorted().forEach(file -> sources.add(file.toString()));
                }
            } else {
                throw new ParameterException(
                        commandLine, "'" + instance + "' is no file, no folder and no recipe like min-cut:300x200");
            }
        }
        if (table == Table.GROWTH && sources.size() % 2 != 0) {
            throw new ParameterException(
                    commandLine, "the growth table takes pairs, not " + sources.size() + " instances");
        }
        return sources;
    }
}
