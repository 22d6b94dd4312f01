package dev.serialised.benchmarks.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.report.Measurement;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void everyTargetNamesABenchmarkAndItsParameters() {
        Map<String, Set<String>> parameters = Plan.everyBenchmark().stream()
                .collect(Collectors.toMap(
                        Measurement::name,
                        measurement -> measurement.parameters().keySet(),
                        (first, _) -> first));

        assertThat(Plan.quick().keySet())
                .isNotEmpty()
                .allSatisfy(needed -> assertThat(parameters)
                        .containsEntry(needed.name(), needed.parameters().keySet()));
    }

    @Test
    void oursIsEveryShapeWithoutThePeers() {
        assertThat(Plan.ours().keySet())
                .allMatch(measurement -> Contender.of(measurement.method()) == Contender.SERIALISED)
                .filteredOn(measurement -> measurement.work().equals("DataScan"))
                .extracting(
                        measurement -> Dataset.valueOf(measurement.parameters().get("data")))
                .containsExactlyInAnyOrder(Dataset.values());
    }
}
