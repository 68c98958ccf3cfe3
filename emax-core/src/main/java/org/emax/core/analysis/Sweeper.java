package org.emax.core.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.Deadline;
import org.emax.api.EmaxException;
import org.emax.api.InfeasibleException;
import org.emax.api.NoPlanException;
import org.emax.api.Result;

/** Carries out one sweep. */
final class Sweeper {
    private final Schedule schedule;
    private final IdentityHashMap<CoveringProblem, Planner> planners = new IdentityHashMap<>();
    private final List<EmaxException> failures = new ArrayList<>();

    Sweeper(Schedule schedule) {
        this.schedule = schedule;
    }

    Sweep sweep(String parameter, List<Setting> settings) {
        List<Sweep.Point> points = new ArrayList<>();
        for (Setting setting : settings) {
            points.add(solve(parameter, setting));
        }
        if (failures.size() == points.size()) {
            throw failures.get(failures.size() - 1);
        }
        points.replaceAll(point -> new Sweep.Point(point.value(), point.result().map(this::cheapest), point.skipped()));
        return new Sweep(parameter, points, schedule.isCancelled(), schedule.elapsedSeconds());
    }

    private Sweep.Point solve(String parameter, Setting setting) {
        Deadline deadline = schedule.begin(parameter + " = " + setting.value(), 1);
        try {
            Result result = planner(setting.problem())
                    .optimise(schedule.options().withObjective(setting.objective()), deadline);
            return new Sweep.Point(setting.value(), Optional.of(result), Optional.empty());
        } catch (InfeasibleException infeasible) {
            return failed(setting, infeasible, String.valueOf(infeasible.getMessage()));
        } catch (NoPlanException tooLate) {
            return failed(setting, tooLate, schedule.whyOver());
        }
    }

    private Sweep.Point failed(Setting setting, EmaxException failure, String reason) {
        failures.add(failure);
        return new Sweep.Point(setting.value(), Optional.empty(), Optional.of(reason));
    }

    private Result cheapest(Result result) {
        return planner(result.problem()).withCheapestPlan(result);
    }

    private Planner planner(CoveringProblem problem) {
        return planners.computeIfAbsent(problem, key -> new Planner(key, schedule));
    }
}
