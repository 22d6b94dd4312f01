package dev.serialised.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Serialising;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever goes wrong in one call, the log goes on. */
class FailureTest {
    private Path file;
    private FaultyFile disk;
    private ValueLog<Events.Event, EventPointer> log;

    @BeforeEach
    void open(@TempDir Path directory) throws IOException {
        file = directory.resolve("log");
        disk = new FaultyFile(file);
        log = ValueLog.open(Form.of(Events.NEW), disk, true);
        log.append(Events.event(0));
    }

    @AfterEach
    void close() throws IOException {
        log.close();
    }

    private void assertGoesOn() throws IOException {
        disk.capacity = Long.MAX_VALUE;
        long size = log.size();
        assertThat(log.append(Events.event(size))).isEqualTo(size);
        log.close();
        try (var reader = ValueLog.read(file, Events.NEW)) {
            assertThat(Events.in(reader)).isEqualTo(Events.events(size + 1));
            assertThat(reader.droppedBytes()).isZero();
        }
    }

    @Test
    void aLambdaThrowsHalfWay() throws IOException {
        Serialising<List<String>> tags = () -> {
            throw new ArithmeticException("mine");
        };
        assertThatThrownBy(() -> log.append(EventSerialiser.event("n".repeat(100_000), tags, 1L, 1)))
                .isInstanceOf(ArithmeticException.class);
        assertGoesOn();
    }

    @Test
    void aValueHasNoEncoding() throws IOException {
        Events.Event bad = new Events.Event("a", Arrays.asList("b", null), 1, 1);
        assertThatThrownBy(() -> log.append(bad)).hasMessageStartingWith("Event.tags[1] is null");
        assertThatThrownBy(() -> log.append(Serialising.of(bad))).hasMessageStartingWith("Event.tags[1] is null");
        assertGoesOn();
    }

    @Test
    void theDiskFillsWhileSmallValuesAreWritten() throws IOException {
        disk.capacity = 1000;
        assertThatThrownBy(() -> {
                    while (log.size() < 100_000) {
                        log.append(Events.event(log.size()));
                    }
                })
                .hasMessage("No space left on device");
        assertThatThrownBy(log::sync).hasMessage("No space left on device");
        assertThat(Events.in(log)).isEqualTo(Events.events(log.size()));

        try (var reader = ValueLog.read(file, Events.NEW)) {
            long seen = reader.size();
            assertThat(Events.in(reader)).isNotEmpty().isEqualTo(Events.events(seen));
            assertGoesOn();
            assertThat(reader.refresh()).isGreaterThan(seen);
            assertThat(Events.in(reader)).isEqualTo(Events.events(reader.size()));
        }
    }

    @Test
    void theDiskFillsInsideALargeValue() throws IOException {
        disk.capacity = 50_000;
        assertThatThrownBy(() -> log.append(new Events.Event("n".repeat(100_000), List.of(), 1, 1)))
                .hasMessage("No space left on device");
        assertThat(Events.in(file)).isEqualTo(Events.events(1));
        assertGoesOn();
    }

    @Test
    void syncAndCloseForceAllThatWasAppended() throws IOException {
        log.flush();
        assertThat(disk.forcedBytes).isZero();
        log.sync();
        assertThat(disk.forcedBytes).isEqualTo(Files.size(file));
        assertThat(disk.hasForcedName).isTrue();
        assertGoesOn();
        assertThat(disk.forcedBytes).isEqualTo(Files.size(file));
    }

    @Test
    void aFailedSyncIsNeverForgotten() throws IOException {
        disk.failsToForce = true;
        assertThatThrownBy(log::sync).hasMessage("Input/output error");
        disk.failsToForce = false;
        assertThatThrownBy(log::sync).hasMessageContaining("Open the log again");
        assertThatThrownBy(() -> log.append(Events.event(1))).hasMessageContaining("Open the log again");
        assertThatThrownBy(log::close).hasMessageContaining("Open the log again");
        log = ValueLog.open(file, Events.NEW);
        assertGoesOn();
    }

    @Test
    void aFailedCloseReleasesTheLock() throws IOException {
        disk.capacity = 10;
        assertThatThrownBy(log::close).hasMessage("No space left on device");
        log = ValueLog.open(file, Events.NEW);
        assertThat(log.droppedBytes()).isEqualTo(5);
        assertGoesOn();
    }
}
