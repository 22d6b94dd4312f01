package dev.serialised.benchmarks.gates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Exercise;
import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.report.Measurement;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GatesTest {
    @Test
    void aFigureAboveItsGateIsMissed() {
        Verdicts verdicts = new Verdicts();
        verdicts.ratio("level", "2 ns", "1 ns", "Fory", 2, OptionalDouble.of(2));
        verdicts.ratio("no gate", "9 ns", "1 ns", "Fory", 9, OptionalDouble.empty());
        assertThat(verdicts.allMet()).isTrue();

        verdicts.count("lines", 30_001, 30_000);
        verdicts.count("fewer lines", 5, 10);
        assertThat(verdicts.allMet()).isFalse();
        assertThat(verdicts.toString()).contains("met: at most 2", "30,001", "MISSED: at most 30,000");
    }

    @Test
    void aTimerRunsTheMethodWithItsParameters() throws Exception {
        Timer timer =
                new Timer(new Comparison.Subject(Measurement.of("DataScan.fory", Map.of("data", "POSTS")), false));
        timer.slice();

        assertThat(timer.medianNanos()).isPositive();
        assertThat(timer.encodedSize())
                .isEqualTo(Dataset.POSTS.whole().encodedBy(Contender.FORY).size());
    }

    @Test
    void aCompactWorkloadGivesTheSameAnswerFromFewerBytes() throws Exception {
        Measurement scan = Measurement.of("DataScan.inPlace", Map.of("data", "SAVES"));
        Workload plain = Benchmarks.workload(scan, false);
        Workload compact = Benchmarks.workload(scan, true);

        assertThat(compact.prepare(Contender.SERIALISED)).isLessThan(plain.prepare(Contender.SERIALISED));
        assertThat(compact.getClass().getMethod("inPlace").invoke(compact))
                .isEqualTo(plain.getClass().getMethod("inPlace").invoke(plain));
    }

    @Test
    void theProbesGiveTheirAnswersOrFail(@TempDir Path empty) throws Exception {
        assertThat(ColdStart.time(System.getProperty("java.class.path"), 1).byMap())
                .isPositive();
        assertThatIOException()
                .isThrownBy(() -> ColdStart.time(empty.toString(), 1))
                .withMessageContaining("OnlyBytes should print");
    }

    @ParameterizedTest
    @EnumSource
    void everyContenderCanBeExercised(Contender contender) {
        assertThatNoException().isThrownBy(() -> Exercise.typesOf(contender));
    }
}
