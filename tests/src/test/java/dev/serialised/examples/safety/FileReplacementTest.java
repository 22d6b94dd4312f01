package dev.serialised.examples.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.serialised.MalformedDataException;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs POSIX permissions and links")
class FileReplacementTest {
    private static final int OLD_SUM = 3;

    /** More than the writer buffers, so that bytes reach the disk before the end. */
    private static final int NEW_SUM = 50_000;

    @TempDir
    Path directory;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = directory.resolve("tree");
        TreeSerialiser.run(Trees.ofOnes(OLD_SUM), file);
    }

    @Test
    void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
        TreeSerialiser.run(halfway(() -> assertThat(Trees.sumOf(file)).isEqualTo(OLD_SUM)), file);

        assertThat(Trees.sumOf(file)).isEqualTo(NEW_SUM);
        assertThat(entries(directory)).containsExactly(file);
    }

    @Test
    void theFileIsForcedBeforeItsRenameAndTheDirectoryAfter(@TempDir Path elsewhere) throws IOException {
        Path events = elsewhere.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            TreeSerialiser.run(Trees.ofOnes(5), file);
            recording.stop();
            recording.dump(events);
        }
        assertThat(RecordingFile.readAllEvents(events).stream()
                        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                        .map(event -> event.getString("path"))
                        .filter(path -> path.startsWith(directory.toString())))
                .satisfiesExactly(
                        first -> assertThat(first).endsWith(".tmp"),
                        second -> assertThat(second).isEqualTo(directory.toString()));
    }

    /** Kotlin and Lombok let a lambda throw a checked exception. */
    static Stream<Throwable> failures() {
        return Stream.of(
                new IllegalStateException(),
                new UncheckedIOException(new IOException()),
                new OutOfMemoryError(),
                new Exception("checked"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aLambdaThatThrowsLeavesNothing(Throwable failure) throws IOException {
        Serialising<Tree> failing = halfway(() -> {
            throw failure;
        });

        assertThatThrownBy(() -> TreeSerialiser.run(failing, file)).isSameAs(failure);
        assertThatThrownBy(() -> TreeSerialiser.run(failing, directory.resolve("new")))
                .isSameAs(failure);
        assertUntouched(file);
    }

    @Test
    void aValueWithNoEncodingLeavesNothing() throws IOException {
        assertThatThrownBy(() ->
                        TreeSerialiser.run(TreeSerialiser.node(Trees.ofOnes(NEW_SUM), (byte) 1, () -> null), file))
                .isInstanceOf(SerialisedException.class);
        assertUntouched(file);
    }

    @Test
    void anInterruptLeavesNothing() throws IOException {
        try {
            assertThatIOException()
                    .isThrownBy(() -> TreeSerialiser.run(halfway(Thread.currentThread()::interrupt), file));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertUntouched(file);
    }

    @Test
    void aFullDiskLeavesNothing() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.unix().toBuilder().setMaxSize(200_000).build())) {
            Path target = Files.createDirectory(disk.getPath("/data")).resolve("tree");
            TreeSerialiser.run(Trees.ofOnes(OLD_SUM), target);

            assertThatIOException()
                    .isThrownBy(() -> TreeSerialiser.run(Trees.ofOnes(NEW_SUM), target))
                    .withMessageContaining("out of disk space");
            assertThatIOException()
                    .isThrownBy(() -> TreeSerialiser.run(Trees.ofOnes(NEW_SUM)).writeTo(target));
            assertUntouched(target);
        }
    }

    @Test
    void aKilledProcessLeavesTheOldFileWhole() throws Exception {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        file.toString())
                .start();
        try (BufferedReader output = writer.inputReader(UTF_8)) {
            assertThat(output.readLine()).isEqualTo("half written");
        } finally {
            writer.destroyForcibly().waitFor();
        }

        assertThat(Trees.sumOf(file)).isEqualTo(OLD_SUM);
        Path leftover = temporaryFile();
        assertThat(leftover).isNotEmptyFile();
        assertThatThrownBy(() -> TreePointer.read(leftover)).isInstanceOf(MalformedDataException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-r-----", "rwxrwxrwx"})
    void permissionsAreKeptAndTheUnfinishedFileIsPrivate(String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        TreeSerialiser.run(
                halfway(() -> assertThat(permissions(temporaryFile())).isEqualTo("rw-------")), file);

        assertThat(permissions(file)).isEqualTo(permissions);
    }

    @Test
    void aNewFileHasTheUsualPermissions() throws IOException {
        assertThat(permissions(file)).isEqualTo(permissions(Files.createFile(directory.resolve("usual"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "absent"})
    void linksAreFollowedAndStay(String target) throws IOException {
        Path links = Files.createDirectory(directory.resolve("links"));
        Path inner = Files.createSymbolicLink(links.resolve("inner"), Path.of("..", target));
        Path outer = Files.createSymbolicLink(links.resolve("outer"), inner);
        TreeSerialiser.run(Trees.ofOnes(7), outer);

        assertThat(Trees.sumOf(directory.resolve(target))).isEqualTo(7);
        assertThat(entries(links)).containsExactlyInAnyOrder(inner, outer).allMatch(Files::isSymbolicLink);
    }

    @Test
    void whatIsNoFileIsRefusedByName() throws IOException {
        Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
        for (Path path : List.of(loop, directory, directory.resolve("absent/tree"))) {
            assertThatIOException()
                    .isThrownBy(() -> TreeSerialiser.run(Trees.ofOnes(1), path))
                    .withMessageContaining(path.toString());
        }
        assertThat(entries(directory)).containsExactlyInAnyOrder(file, loop);
    }

    private static Serialising<Tree> halfway(Executable action) {
        return TreeSerialiser.node(Trees.ofOnes(NEW_SUM - 1), (byte) 1, () -> {
            FileReplacementTest.<RuntimeException>runUnchecked(action);
            return TreeSerialiser.leaf();
        });
    }

    @SuppressWarnings("unchecked") // The cast is how a checked exception gets past the compiler.
    private static <E extends Throwable> void runUnchecked(Executable action) throws E {
        try {
            action.execute();
        } catch (Throwable thrown) {
            throw (E) thrown;
        }
    }

    private Path temporaryFile() throws IOException {
        List<Path> others =
                entries(directory).stream().filter(entry -> !entry.equals(file)).toList();
        assertThat(others)
                .singleElement()
                .satisfies(entry -> assertThat(entry.getFileName().toString()).matches("\\.serialised-.*\\.tmp"));
        return others.get(0);
    }

    private static void assertUntouched(Path target) throws IOException {
        assertThat(Trees.sumOf(target)).isEqualTo(OLD_SUM);
        assertThat(entries(target.getParent())).containsExactly(target);
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }
}
