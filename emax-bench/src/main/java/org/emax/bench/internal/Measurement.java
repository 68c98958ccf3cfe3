package org.emax.bench.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.emax.api.Progress;

/**
 * What one solve achieved.
 *
 * @param outcome the result's status, or why there is no result
 * @param cost the plan's cost: NaN without a result
 * @param bound the lower bound
 * @param judgedCost the plan's cost under the objective that it is judged by
 * @param seconds the time of the solve, without starting the JVM or making the instance
 * @param megabytes the peak resident memory of the process
 */
record Measurement(String outcome, double cost, double bound, double judgedCost, double seconds, double megabytes) {
    static Measurement failed(String reason) {
        return new Measurement(reason, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    static Measurement parse(String line) {
        String[] fields = line.split("\t", -1);
        double[] numbers =
                Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
        return new Measurement(fields[0], numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    String toLine() {
        return DoubleStream.of(cost, bound, judgedCost, seconds, megabytes)
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\t", outcome + "\t", ""));
    }

    double gap() {
        return new Progress(seconds, cost, bound).gap();
    }
}
