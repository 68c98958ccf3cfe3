package org.emax.cli.internal.commands;

import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.api.Objective;
import org.emax.api.Result;
import org.emax.cli.internal.findings.PlanFindings;
import org.emax.cli.internal.options.FirstStageOptions;
import org.emax.cli.internal.options.ObjectiveOptions;
import org.emax.cli.internal.options.OptionGroup;
import org.emax.cli.internal.options.OutputOptions;
import org.emax.cli.internal.options.SearchOptions;
import org.emax.cli.internal.run.Invocation;
import org.emax.cli.internal.run.Job;
import org.emax.core.input.Instance;

final class SolveCommand implements Command {
    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String purpose() {
        return "Find a plan, and a lower bound on the cost of every plan.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "emax solve examples/relief-depots.json",
                "emax solve examples/relief-depots.json --objective cvar --alpha 0.9 --gap 0",
                "emax solve examples/network-provider.json --output plan.json --report plan.html");
    }

    @Override
    public List<OptionGroup> options() {
        return List.of(ObjectiveOptions.GROUP, SearchOptions.GROUP, FirstStageOptions.GROUP, OutputOptions.GROUP);
    }

    @Override
    public void run(Invocation run) {
        Objective objective = ObjectiveOptions.chosen(run.arguments(), run::remark);
        Job job = new Job(run, List.of());
        Instance instance = job.read();
        CoveringProblem problem = instance.problem();
        Result result = run.emax().solve(problem, job.options(objective, problem));
        job.deliver(instance.name(), problem, new PlanFindings(result));
    }
}
