package dev.serialised.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void judgesSpeedsAndTimesAndLetsTheLaterRunCount() throws IOException {
        Path first = run(
                entry("TreeSum.bySwitch", 900),
                entry("TreeSum.flatBuffers", 300),
                entry("TreeMappedSum.fileBySwitch", 200));
        Path second = run(entry("TreeSum.bySwitch", 100));

        assertThat(Report.of(List.of(first, second)).targets())
                .contains(
                        "| Sum by `switch`, against FlatBuffers | at least 2.5 times as fast | 3 | met |",
                        "| Sum by `switch` of a mapped file, against an array | at most 1.7 times the time | 2 | **missed** |",
                        "| Sum by `foldToLong`, against FlatBuffers | at least 5 times as fast |  | not measured |");
        assertThat(Report.of(List.of(first, second)).write(folder))
                .content()
                .contains("| Serialised, by switch | 100 ns | 0% | 24 B | 1.5 kB |");
    }

    @Test
    void canTakeEachContendersFastestRun() throws IOException {
        Path first = run(entry("TreeSum.bySwitch", 100), entry("TreeSum.flatBuffers", 900));
        Path second = run(entry("TreeSum.bySwitch", 200), entry("TreeSum.flatBuffers", 400));

        assertThat(Report.ofFastest(List.of(first, second)).summary())
                .contains("| Tree: sum by `switch` | 100 ns | 0.25 |");
    }

    @Test
    void comparesWithTheFastestPeerOnceAllAreMeasured() throws IOException {
        Path most = run(
                entry("TreeSerialise.toBytes", 10),
                entry("TreeSerialise.flatBuffers", 90),
                entry("TreeSerialise.protobuf", 80),
                entry("TreeSerialise.kryo", 70));
        Path last = run(entry("TreeSerialise.fory", 20));
        String target = "| Serialise a tree, against the fastest peer | at least 3 times as fast |";

        assertThat(Report.of(List.of(most)).targets()).contains(target + "  | not measured |");
        assertThat(Report.of(List.of(most, last)).targets()).contains(target + " 2 | **missed** |");
    }

    @Test
    void summaryDividesOursByTheirs() throws IOException {
        Path run = run(
                entry("TreeSum.bySwitch", 100),
                entry("TreeSum.flatBuffers", 400).replace("1500", "3000"),
                entry("TreeSum.heapRecords", 40).replace("encoded.size", "none"),
                entry("TreeSum.fory", 7).replace("FULL", "RANDOM"),
                entry("TreeMapping.byEditor", 30),
                entry("TreeMapping.flatBuffers", 900),
                entry("TreeMapping.flatBuffersMutable", 20));

        assertThat(Report.of(List.of(run)).summary().lines().skip(2))
                .containsExactly(
                        "| Tree: sum by `switch` | 100 ns | 0.25 |  |  |  |  | 2.5 |",
                        "| Tree: map by an editor | 30 ns | 1.5 |  |  |  |  |  |",
                        "| Tree: size | 1.5 kB | 0.5 |  |  |  |  |  |");
    }

    @Test
    void flagsWhatIsMoreThanATenthSlower() throws IOException {
        Path before = run(entry("A.same", 100), entry("A.worse", 100), entry("A.gone", 100));
        Change change = Change.between(before, run(entry("A.same", 110), entry("A.worse", 111)));

        assertThat(change.slower()).isOne();
        assertThat(change.table())
                .contains(
                        "| A.same depth 20, shape FULL | 100 ns | 110 ns | 1.1 |  |",
                        "| A.worse depth 20, shape FULL | 100 ns | 111 ns | 1.11 | **slower** |",
                        "| A.gone depth 20, shape FULL | 100 ns |  |  |  |");
        assertThatIOException()
                .isThrownBy(() -> Change.between(before, run(entry("B.other", 1))))
                .withMessageContaining("no measurement in common");
    }

    private Path run(String... entries) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "run", ".json"), Arrays.toString(entries));
    }

    private static String entry(String benchmark, int nanos) {
        return """
                {"benchmark": "some.place.%s", "params": {"depth": "20", "shape": "FULL"},
                 "primaryMetric": {"scoreUnit": "ns/op", "scorePercentiles": {"0.0": %2$d, "50.0": %2$d, "100.0": %2$d}},
                 "secondaryMetrics": {"gc.alloc.rate.norm": {"scorePercentiles": {"50.0": 24}},
                                      "encoded.size": {"scorePercentiles": {"50.0": 1500}}}}
                """.formatted(benchmark, nanos);
    }
}
