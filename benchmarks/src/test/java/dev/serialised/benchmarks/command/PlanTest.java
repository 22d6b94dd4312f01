package dev.serialised.benchmarks.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.report.Measurement;
import dev.serialised.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void aFullRunFillsEveryRowOfTheTable(@TempDir Path folder) throws IOException {
        Map<String, Object> one = Map.of("scoreUnit", "ns/op", "scorePercentiles", Map.of("50.0", 1));
        Path run = folder.resolve("run.json");
        new ObjectMapper()
                .writeValue(
                        run.toFile(),
                        Plan.full().keySet().stream()
                                .map(measurement -> Map.of(
                                        "benchmark",
                                        measurement.name(),
                                        "params",
                                        measurement.parameters(),
                                        "primaryMetric",
                                        one,
                                        "secondaryMetrics",
                                        Map.of("encoded.size", one)))
                                .toList());

        assertThat(Report.of(List.of(run)).summary().lines().skip(2))
                .hasSize(49)
                .allSatisfy(row -> assertThat(row).contains("| 1.0 |"))
                .contains(
                        "| Mesh: scan | 1 ns | 1.0 |  |  | 1.0 | 1.0 | 1.0 |",
                        "| Message: write | 1 ns | 1.0 | 1.0 | 1.0 | 1.0 | 1.0 |  |",
                        "| Document: one answer from a file | 1 ns | 1.0 | 1.0 |  | 1.0 | 1.0 |  |",
                        "| Tree: map by an editor | 1 ns | 1.0 | 1.0 |  | 1.0 | 1.0 | 1.0 |",
                        "| A million keys: later look-up | 1 ns | 1.0 |  |  |  |  | 1.0 |");
        assertThat(Plan.full()).containsAllEntriesOf(Plan.quick());
    }
}
