package dev.serialised.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    private static final int THREADS = 4;
    private static final int EACH = 5_000;

    @TempDir
    Path directory;

    private final ExecutorService pool = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void threadsAppendWhileAReaderFollows() throws Exception {
        Path file = directory.resolve("log");
        try (var log = ValueLog.open(file, Events.NEW);
                var reader = ValueLog.read(file, Events.NEW)) {
            long[] idAt = new long[THREADS * EACH];
            List<Future<?>> writers = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                long first = (long) thread * EACH;
                writers.add(pool.submit(() -> {
                    for (long id = first; id < first + EACH; id++) {
                        idAt[(int) log.append(Events.event(id))] = id;
                        if (id % 100 == 99) {
                            log.flush();
                        }
                    }
                    log.sync();
                    return null;
                }));
            }
            List<Events.Event> seen = new ArrayList<>();
            for (boolean isLast = false; !isLast; ) {
                isLast = writers.stream().allMatch(Future::isDone);
                for (long size = reader.refresh(); seen.size() < size; ) {
                    seen.add(reader.get(seen.size()).deserialise());
                }
            }
            for (Future<?> writer : writers) {
                writer.get();
            }
            assertThat(seen)
                    .isEqualTo(Arrays.stream(idAt).mapToObj(Events::event).toList());
            assertThat(Arrays.stream(idAt).distinct().count()).isEqualTo(idAt.length);
        }
    }

    private static void useEveryWay(Path file) throws IOException {
        try (var log = ValueLog.open(file, Events.NEW);
                var reader = ValueLog.read(file, Events.NEW)) {
            long index = log.append(Events.event(log.size()));
            log.sync();
            assertThat(log.get(index).id()).isEqualTo(index);
            assertThat(reader.get(reader.refresh() - 1).id()).isEqualTo(index);
            log.append(Events.event(index + 1));
        }
    }

    @Test
    void anInterruptStopsNothingAndIsKept() throws IOException {
        Path file = directory.resolve("log");
        Thread.currentThread().interrupt();
        try {
            useEveryWay(file);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Events.in(file)).isEqualTo(Events.events(2));
    }

    @Test
    void interruptsAtAnyMomentStopNothing() throws Exception {
        Path file = directory.resolve("log");
        FutureTask<Void> work = new FutureTask<>(() -> {
            for (int i = 0; i < 10; i++) {
                useEveryWay(file);
            }
            return null;
        });
        Thread worker = new Thread(work);
        worker.start();
        while (!work.isDone()) {
            worker.interrupt();
            Thread.sleep(1);
        }
        work.get();
        assertThat(Events.in(file)).isEqualTo(Events.events(20));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSecondWriterIsRefusedUnderAnyName() throws IOException {
        Path file = directory.resolve("log");
        try (var log = ValueLog.open(file, Events.NEW)) {
            for (Path name : List.of(
                    file,
                    Files.createSymbolicLink(directory.resolve("soft"), file),
                    Files.createLink(directory.resolve("hard"), file))) {
                assertThatThrownBy(() -> ValueLog.open(name, Events.NEW))
                        .isInstanceOf(FileSystemException.class)
                        .hasMessageContainingAll(name.toString(), "a writer in this process");
            }
            log.append(Events.event(0));
        }
        Events.append(file, Events.NEW, Events::event, 1);
        assertThat(Events.in(file)).isEqualTo(Events.events(2));
    }
}
