package org.emax.spark.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkContext;
import org.apache.spark.status.api.v1.ExecutorSummary;
import org.emax.api.Deadline;
import scala.jdk.javaapi.CollectionConverters;

/** The executors that a context has. Only Spark's internal status store gives their ids and cores. */
record LiveExecutors(SparkContext context) {
    private static final Pattern LOCAL_CLUSTER = Pattern.compile("local-cluster\\[\\s*(\\d+)\\s*,\\s*(\\d+)\\s*,.*");

    /** How long to wait for one more executor: where the settings promise one, and where they do not say. */
    private static final Duration FOR_PROMISED = Duration.ofSeconds(20);

    private static final Duration FOR_POSSIBLE = Duration.ofSeconds(3);
    private static final Duration POLL = Duration.ofMillis(20);

    /** Returns how many tasks each runs at once, under the name by which a task asks for it. */
    Map<String, Integer> cores() {
        Map<String, Integer> cores = new HashMap<>();
        for (ExecutorSummary executor :
                CollectionConverters.asJava(context.statusStore().executorList(true))) {
            int colon = executor.hostPort() == null ? -1 : executor.hostPort().lastIndexOf(':');
            if (executor.maxTasks() > 0 && colon > 0) {
                cores.put(
                        "executor_" + executor.hostPort().substring(0, colon) + "_" + executor.id(),
                        executor.maxTasks());
            }
        }
        return cores;
    }

    int totalCores() {
        return cores().values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Waits for them to register, as scenarios are dealt once and an executor that comes later would get none. */
    void await() {
        int promised = context.isLocal() ? 1 : promisedTasks(context.getConf()::get);
        int have = 0;
        Deadline patience = Deadline.after(FOR_PROMISED);
        while ((promised == 0 || have < promised) && !patience.expired() && !context.isStopped()) {
            LockSupport.parkNanos(POLL.toNanos());
            int now = totalCores();
            if (now > have) {
                have = now;
                patience = Deadline.after(promised == 0 ? FOR_POSSIBLE : FOR_PROMISED);
            }
        }
    }

    /** Returns how many tasks at once the settings ask for, or 0 if they leave it open. A task may take part of a core. */
    static int promisedTasks(BinaryOperator<String> settingOrElse) {
        Matcher local = LOCAL_CLUSTER.matcher(settingOrElse.apply("spark.master", ""));
        ToDoubleBiFunction<String, Double> number =
                (key, otherwise) -> Double.parseDouble(settingOrElse.apply(key, otherwise.toString()));
        double instances = number.applyAsDouble("spark.executor.instances", 0.0)
                * number.applyAsDouble("spark.executor.cores", 1.0);
        double cores = local.matches()
                ? Integer.parseInt(local.group(1)) * Integer.parseInt(local.group(2))
                : number.applyAsDouble("spark.cores.max", instances);
        return (int) (cores / number.applyAsDouble("spark.task.cpus", 1.0));
    }
}
