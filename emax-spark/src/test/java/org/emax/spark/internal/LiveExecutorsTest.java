package org.emax.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveExecutorsTest {
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 2", "0.5, 8"})
    void aTaskMayTakeSeveralCoresOrPartOfOne(String cpus, int tasks) {
        Map<String, String> settings = Map.of("spark.master", "local-cluster[2,2,1024]", "spark.task.cpus", cpus);
        assertThat(LiveExecutors.promisedTasks(settings::getOrDefault)).isEqualTo(tasks);
    }
}
