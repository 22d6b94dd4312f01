package dev.serialised.benchmarks.log;

import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.data.Dataset;
import org.junit.jupiter.api.Test;

class LogAnswersTest {
    @Test
    void everyScanGivesTheTotalOfTheRecords() throws Exception {
        Answer.assertAll(
                Answer.of(LogScan.class, workload -> {}),
                Dataset.LOGS.whole().encodedBy(Contender.SERIALISED).scanRecords());
    }
}
