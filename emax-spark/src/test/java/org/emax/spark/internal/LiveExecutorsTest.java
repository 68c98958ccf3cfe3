package org.emax.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveExecutorsTest {
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 2", "0.5, 8"})
    void aTaskMayTakeSeveralCoresOrPartOfOne(String cpus, int tasks) {
        SparkConf settings =
                new SparkConf(false).setMaster("local-cluster[2,2,1024]").set("spark.task.cpus", cpus);
        assertThat(LiveExecutors.promisedTasks(settings)).isEqualTo(tasks);
    }
}
