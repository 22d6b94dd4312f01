package dev.serialised.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessesTest {
    private Path file;

    @BeforeEach
    void name(@TempDir Path directory) {
        file = directory.resolve("log");
    }

    @Test
    void aKillLosesNothingThatWasSynced() throws Exception {
        long size = 0;
        for (String version : List.of("old", "new", "old")) {
            long synced;
            try (Child writer = new Child(version, file, 5_000)) {
                synced = writer.killAfter(size + 15_000);
            }
            size = Child.scan(file);
            assertThat(size).isGreaterThanOrEqualTo(synced);
        }
        Events.append(file, Events.NEW, Events::event, 1);
        assertThat(Child.scan(file)).isEqualTo(size + 1);
    }

    @Test
    void aWriterInAnotherProcessKeepsThisOneOutButNoReader() throws Exception {
        try (Child writer = new Child("new", file, 10)) {
            long synced = Long.parseLong(writer.nextLine());
            assertThatThrownBy(() -> ValueLog.open(file, Events.NEW))
                    .hasMessageContaining("a writer in another process");
            assertThat(Child.scan(file)).isGreaterThanOrEqualTo(synced);
        }
    }

    @Test
    void theLockOutlastsOtherUsesOfTheFileInItsProcess() throws Exception {
        try (var log = ValueLog.open(file, Events.NEW)) {
            log.append(Events.event(0));
            log.flush();
            assertThat(Events.in(file)).hasSize(1);
            Files.copy(file, file.resolveSibling("backup"));
            assertThatThrownBy(() -> ValueLog.open(file, Events.NEW)).hasMessageContaining("a writer in this process");
            try (Child second = new Child("new", file, 1)) {
                assertThat(second.nextLine()).contains("a writer in another process");
            }
        }
    }

    @Test
    @Tag("huge")
    void tenMillionEventsOfTwoVersionsSurviveKillsAndScanInASmallHeap() throws Exception {
        long synced;
        try (Child old = new Child("old", file, 100_000)) {
            assertThat(old.killAfter(5_000_000)).isLessThan(9_000_000);
        }
        try (Child current = new Child("new", file, 100_000)) {
            synced = current.killAfter(10_000_000);
        }
        try (Child scanner = new Child("scan", file, 0)) {
            assertThat(Long.parseLong(scanner.nextLine())).isGreaterThanOrEqualTo(synced);
        }
    }

    @Test
    @Tag("huge")
    void aLogMayBeLongerThanFourGibibytes() throws IOException {
        String padding = "x".repeat(1 << 20);
        int count = 4_200;
        Events.append(file, Events.NEW, id -> new Events.Event(padding, List.of("last"), id, 1), count);
        assertThat(Files.size(file)).isGreaterThan(1L << 32);
        try (var log = ValueLog.read(file, Events.NEW)) {
            assertThat(log)
                    .map(event -> event.id() + event.tags().get(0))
                    .isEqualTo(IntStream.range(0, count)
                            .mapToObj(id -> id + "last")
                            .toList());
            assertThat(log.get(count - 1).name()).isEqualTo(padding);
        }
    }
}
