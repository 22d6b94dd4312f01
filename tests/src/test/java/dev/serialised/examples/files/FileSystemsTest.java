package dev.serialised.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreeEditor;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FileSystemsTest {
    enum Place {
        DISK,
        ZIP,
        POSIX_ZIP,
        MEMORY,
        POSIX_MEMORY,
        WINDOWS_MEMORY
    }

    @TempDir
    Path disk;

    private FileSystem opened;

    @AfterEach
    void close() throws IOException {
        Thread.interrupted();
        if (opened != null) {
            opened.close();
        }
    }

    static Stream<Arguments> everything() {
        return Stream.of(Place.values())
                .flatMap(place -> Stream.of(Operation.values())
                        .flatMap(each -> Stream.of(arguments(each, place, false), arguments(each, place, true))));
    }

    @ParameterizedTest(name = "{0} in {1}, interrupted: {2}")
    @MethodSource("everything")
    void everyOperationWorksAndLeavesTheFlag(Operation operation, Place place, boolean interrupted) throws IOException {
        operation.prepare(file(place));
        Path file = file(place);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        operation.perform(file);

        assertThat(Thread.interrupted()).isEqualTo(interrupted);
        Path stored = file(place);
        assertThat(Files.readAllBytes(stored)).isEqualTo(operation.result());
        assertThat(entries(stored.getParent())).containsExactly(stored);
    }

    @ParameterizedTest
    @EnumSource
    void aNewFileIsCreated(Place place) throws IOException {
        Operation.WRITE_TO.perform(file(place));
        Operation.READ.perform(file(place));
    }

    @ParameterizedTest
    @EnumSource
    void whatCannotBeReadIsNamedAndLeavesTheFlag(Place place) throws IOException {
        Path absent = file(place);
        Thread.currentThread().interrupt();
        for (Operation operation : List.of(
                Operation.READ, Operation.MAP, Operation.GENERIC_MAP, Operation.LOAD_SCHEMA, Operation.MIGRATE)) {
            assertThatThrownBy(() -> operation.perform(absent))
                    .isInstanceOf(NoSuchFileException.class)
                    .hasMessageContaining(absent.toString());
            assertThatIOException()
                    .isThrownBy(() -> operation.perform(absent.getParent()))
                    .withMessageContaining(absent.getParent().toString());
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteLeavesTheOldFile(Place place) throws IOException {
        Path file = Operation.READ.prepare(file(place));
        Serialising<Tree> failing = () -> {
            throw new ArithmeticException();
        };

        assertThatThrownBy(() -> TreeSerialiser.run(failing, file)).isInstanceOf(ArithmeticException.class);
        Path stored = file(place);
        Operation.READ.perform(stored);
        assertThat(entries(stored.getParent())).containsExactly(stored);
    }

    @ParameterizedTest
    @EnumSource(names = {"POSIX_ZIP", "POSIX_MEMORY"})
    void permissionsAreKept(Place place) throws IOException {
        Files.setPosixFilePermissions(
                Operation.WRITE_TO.prepare(file(place)), PosixFilePermissions.fromString("rwxr-----"));
        Operation.WRITE_TO.perform(file(place));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file(place))))
                .isEqualTo("rwxr-----");
    }

    @ParameterizedTest
    @EnumSource(names = "DISK", mode = EnumSource.Mode.EXCLUDE)
    void anEditThatCannotBeInPlaceIsRefusedByName(Place place) throws IOException {
        Path file = Operation.READ.prepare(file(place));

        assertThatIOException()
                .isThrownBy(() -> TreeEditor.editInPlace(file, tree -> ((TreeEditor.Node) tree).setValue((byte) 8)))
                .withMessageContainingAll(file.toString(), "cannot be edited in place");
        Operation.READ.perform(file);
    }

    @Test
    void theUsersCodeSeesTheFlag() throws IOException {
        Path file = file(Place.DISK);
        Thread.currentThread().interrupt();
        TreeSerialiser.run(() -> TreeSerialiser.node(TreeSerialiser.leaf(), flag(), TreeSerialiser.leaf()), file);
        TreeEditor.editInPlace(file, tree -> {
            TreeEditor.Node node = (TreeEditor.Node) tree;
            node.setValue((byte) (node.value() + flag()));
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(((TreePointer.Node) TreePointer.read(file)).value()).isEqualTo((byte) 2);
    }

    @Test
    void aReadOnlyFileSystemIsReadButNotWritten() {
        Path file = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/module-info.class");

        assertThatThrownBy(() -> TreePointer.map(file)).isInstanceOf(MalformedDataException.class);
        for (Path target : List.of(file, file.resolveSibling("new"))) {
            assertThatIOException()
                    .isThrownBy(() -> Operation.WRITE_TO.perform(target))
                    .withMessageContainingAll(target.toString(), "read-only");
        }
    }

    private static byte flag() {
        return (byte) (Thread.currentThread().isInterrupted() ? 1 : 0);
    }

    /** An archive is closed and opened again at each call, so that its entries really lie in it. */
    private Path file(Place place) throws IOException {
        if (place == Place.ZIP || place == Place.POSIX_ZIP) {
            close();
            opened = FileSystems.newFileSystem(
                    disk.resolve("archive.jar"),
                    Map.of("create", true, "enablePosixFileAttributes", place == Place.POSIX_ZIP));
        } else if (place != Place.DISK && opened == null) {
            opened = Jimfs.newFileSystem(
                    switch (place) {
                        case MEMORY -> Configuration.unix();
                        case POSIX_MEMORY ->
                            Configuration.unix().toBuilder()
                                    .setAttributeViews("posix")
                                    .build();
                        default -> Configuration.windows();
                    });
        }
        Path directory = place == Place.DISK ? disk : opened.getPath("data").toAbsolutePath();
        return Files.createDirectories(directory).resolve("value");
    }

    static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }
}
