package org.emax.cli.internal.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.emax.api.CoveringProblem;
import org.emax.api.NoPlanException;
import org.emax.api.Objective;
import org.emax.api.SolveOptions;
import org.emax.cli.internal.options.FirstStageOptions;
import org.emax.cli.internal.options.SearchOptions;
import org.emax.cli.internal.text.Numbers;
import org.emax.cli.internal.text.Summary;
import org.emax.core.input.Instance;

/** What the commands that solve have in common: read, solve and deliver, all within one time limit. */
public final class Job {
    /** A result can name each element in each scenario, and writing a name takes about this long. */
    private static final double WRITING_SECONDS_PER_NAME = 2e-7;

    private static final double LARGEST_WRITING_SHARE = 0.05;

    private final Invocation run;
    private final SolveOptions search;
    private final Source source;
    private final Outputs outputs;

    /** Checks the options and the outputs, which must overwrite neither the instance nor these further inputs. */
    public Job(Invocation run, List<Path> furtherInputs) {
        this.run = run;
        this.search = SearchOptions.of(run.arguments());
        this.source = new Source(run);
        List<Path> inputs = source.files();
        inputs.addAll(furtherInputs);
        this.outputs = new Outputs(run, inputs);
    }

    /** Reads the instance, and builds its problem. */
    public Instance read() {
        return reading(() -> {
            Instance instance = source.read();
            instance.problem();
            return instance;
        });
    }

    /** Reads the instance, which may still lack a parameter. */
    public Instance readUnfinished() {
        return reading(source::read);
    }

    /** Does some reading, unless the time limit or Ctrl-C comes first. */
    public <T> T reading(Supplier<T> work) {
        return Supervised.until(() -> run.cancellation().isCancelled() || secondsLeft() <= 0, work)
                .orElseThrow(() -> new NoPlanException(
                        run.cancellation().isCancelled()
                                ? "stopped while reading, before any plan was found"
                                : "the time limit of " + Numbers.brief(limit())
                                        + " s passed while reading, before any plan was found; raise --time-limit"));
    }

    /** Returns the settings of a solve that starts now, and leaves time to write its result. */
    public SolveOptions options(Objective objective, CoveringProblem problem) {
        double names = (double) problem.elements().size() * problem.scenarios().size();
        double writing = Math.min(LARGEST_WRITING_SHARE * limit(), WRITING_SECONDS_PER_NAME * names);
        run.progress().begin("solving");
        return FirstStageOptions.addTo(search, run.arguments(), problem)
                .withObjective(objective)
                .withListener(run.progress())
                .withCancellation(run.cancellation())
                .withTimeLimit(Duration.ofNanos((long) (Math.max(0, secondsLeft() - writing) * 1e9)));
    }

    public void deliver(String name, CoveringProblem problem, Findings findings) {
        run.progress().close();
        outputs.deliver(findings, Summary.heading(name, problem));
    }

    private double limit() {
        return search.timeLimit().toNanos() / 1e9;
    }

    private double secondsLeft() {
        return limit() - run.clock().getAsDouble();
    }
}
