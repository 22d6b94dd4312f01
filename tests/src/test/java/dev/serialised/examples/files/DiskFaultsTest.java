package dev.serialised.examples.files;

import static dev.serialised.examples.files.FileSystemsTest.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Opens directories, and replaces a mapped file")
class DiskFaultsTest {
    private static final String WRITES = "dev.serialised.examples.files.Operation#writes";

    private interface Opening {
        FileChannel open() throws IOException;
    }

    @TempDir
    Path directory;

    @ParameterizedTest
    @MethodSource(WRITES)
    void aReadOnlyDirectoryIsExplainedInTermsOfTheUsersFile(Operation operation) throws IOException {
        FaultyDisk disk = new FaultyDisk() {
            @Override
            FileChannel open(Path real, Set<? extends OpenOption> options) throws IOException {
                if (options.contains(StandardOpenOption.CREATE_NEW)) {
                    throw new AccessDeniedException(real.toString());
                }
                return super.open(real, options);
            }
        };
        assertRefused(operation, disk, AccessDeniedException.class, "needs a temporary file in its directory");
    }

    @ParameterizedTest
    @MethodSource(WRITES)
    void soIsADirectoryThatRefusesTheRename(Operation operation) throws IOException {
        FaultyDisk disk = new FaultyDisk() {
            @Override
            void rename(Path from, Path to, CopyOption... options) throws IOException {
                throw new FileSystemException(from.toString(), to.toString(), "Operation not permitted");
            }
        };
        assertRefused(operation, disk, FileSystemException.class, "rename in its directory, which failed (Operation");
    }

    @ParameterizedTest
    @MethodSource(WRITES)
    void aFailureToForceTheDirectoryIsReported(Operation operation) throws IOException {
        Path file = operation.prepare(directory.resolve("value"));
        FaultyDisk disk = openingDirectories(() -> new FailingChannel("Input/output error"));

        assertThatIOException()
                .isThrownBy(() -> operation.perform(disk.wrap(file)))
                .withMessageContainingAll(file.toString(), "a crash may undo", "Input/output error");
        assertThat(file).hasBinaryContent(operation.result());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Invalid argument", "Operation not supported", "Bad file descriptor"})
    void aDirectoryThatCannotBeForcedIsNoFailure(String message) throws IOException {
        assertWrites(openingDirectories(() -> new FailingChannel(message)));
    }

    @Test
    void norIsOneThatCannotBeOpened() throws IOException {
        assertWrites(openingDirectories(() -> {
            throw new AccessDeniedException(directory.toString());
        }));
    }

    @Test
    void anInterruptAfterTheRenameDoesNotStopTheForcing() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        try {
            assertWrites(openingDirectories(() -> {
                if (attempts.incrementAndGet() == 1) {
                    Thread.currentThread().interrupt();
                }
                return FileChannel.open(directory);
            }));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(attempts).hasValue(2);
    }

    @Test
    void aFailureToMapNamesTheFile() throws IOException {
        Path file = Operation.MAP.prepare(directory.resolve("value"));
        FaultyDisk disk = new FaultyDisk() {
            @Override
            FileChannel open(Path real, Set<? extends OpenOption> options) {
                return new FailingChannel("No such device");
            }
        };
        assertThatIOException()
                .isThrownBy(() -> Operation.MAP.perform(disk.wrap(file)))
                .withMessageContainingAll(file.toString(), "No such device");
    }

    private static FaultyDisk openingDirectories(Opening opening) {
        return new FaultyDisk() {
            @Override
            FileChannel open(Path real, Set<? extends OpenOption> options) throws IOException {
                return Files.isDirectory(real) ? opening.open() : super.open(real, options);
            }
        };
    }

    private void assertWrites(FaultyDisk disk) throws IOException {
        Path file = directory.resolve("value");
        Operation.WRITE_TO.perform(disk.wrap(file));
        Operation.READ.perform(file);
    }

    private void assertRefused(Operation operation, FaultyDisk disk, Class<?> type, String reason) throws IOException {
        Path file = operation.prepare(directory.resolve("value"));
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> operation.perform(disk.wrap(file)))
                .isInstanceOf(type)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(reason)
                .hasMessageNotContaining(".tmp");
        assertThat(file).hasBinaryContent(before);
        assertThat(entries(directory)).containsExactly(file);
    }
}
