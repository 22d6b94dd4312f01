package dev.serialised.examples.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Compatibility;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Colour;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.Specimen;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bytes that are whole, but are not what the reader asked for. */
class WrongDataTest {
    @Serialised
    record Range(int low, int high) {
        Range {
            if (low > high) {
                throw new IllegalArgumentException(low + " is above " + high);
            }
        }
    }

    @Serialised
    record Unchecked(int low, int high) {}

    @Serialised
    record Swapped(int high, int low) {}

    @Serialised
    record Extended(int low, int high, int step) {}

    @Serialised
    sealed interface Reordered {
        record Node(Reordered left, byte value, Reordered right) implements Reordered {}

        record Leaf() implements Reordered {}
    }

    enum Shuffled {
        GREEN,
        RED,
        BLUE
    }

    @TempDir
    Path directory;

    static Stream<Arguments> lookalikes() throws IOException {
        byte[] message = TreeSerialiser.toBytes(new Tree.Leaf());
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(message);
        }
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("tree"));
            out.write(message);
        }
        return Stream.of(
                arguments("empty", new byte[0]),
                arguments("JSON", "{\"left\": null}".getBytes(UTF_8)),
                arguments("JSON", "[]".getBytes(UTF_8)),
                arguments("gzip", gzip.toByteArray()),
                arguments("a zip", zip.toByteArray()));
    }

    @Test
    void oneByteIsTooShortAndNotText() {
        assertThatThrownBy(() -> TreePointer.from(new byte[] {'+'}))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("expected at least 8 bytes, found 1");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lookalikes")
    void anotherFormatIsNamed(String format, byte[] bytes) throws IOException {
        Path file = Files.write(directory.resolve("other"), bytes);
        for (Callable<?> open : List.<Callable<?>>of(
                () -> TreePointer.from(bytes),
                () -> TreePointer.read(file),
                () -> TreePointer.map(file),
                () -> TreePointer.read(new ByteArrayInputStream(bytes)),
                () -> TreeSerialiser.migrate(bytes),
                () -> GenericPointer.from(bytes))) {
            assertThatThrownBy(open::call)
                    .isInstanceOf(MalformedDataException.class)
                    .hasMessageContainingAll("Not a serialised value", format);
        }
    }

    static Stream<Arguments> changes() {
        Specimen<?> range = new Specimen<>("range", WrongDataTestUncheckedSerialiser.CODEC, new Unchecked(1, 2));
        Specimen<?> colours =
                new Specimen<>("colours", Codecs.list(Codecs.enumOf(Colour.values())), List.of(Colour.RED));
        return Stream.of(
                arguments(range, WrongDataTestExtendedSerialiser.CODEC, "step"),
                arguments(range, WrongDataTestSwappedSerialiser.CODEC, "high"),
                arguments(Specimen.named("tree"), WrongDataTestReorderedSerialiser.CODEC, "Leaf"),
                arguments(colours, Codecs.list(Codecs.enumOf(Shuffled.values())), "RED"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("changes")
    void aChangedTypeIsRefused(Specimen<?> stored, Codec<?, ?> reader, String changed) {
        List<String> differences =
                Compatibility.between(stored.codec().schema(), reader.schema()).differences();
        assertThat(differences).anySatisfy(difference -> assertThat(difference).contains(changed));
        assertThatThrownBy(() -> reader.from(stored.message(Header.NAMED)))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining(differences.get(0));
        assertThatThrownBy(() -> reader.from(stored.message(Header.FINGERPRINT)))
                .isInstanceOf(SchemaMismatchException.class);
    }

    @Test
    void aConstructorsOwnExceptionReachesTheCaller() {
        WrongDataTestRangePointer range =
                WrongDataTestRangePointer.from(WrongDataTestUncheckedSerialiser.toBytes(new Unchecked(2, 1)));

        range.validate();
        assertThat(range.low()).isEqualTo(2);
        assertThatThrownBy(range::deserialise)
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessage("2 is above 1");
    }

    @Test
    void copyCarriesAFaultAlongButKeepsItInItsPlace() {
        TreePointer faulty = TreePointer.from(
                Messages.of(TreeSerialiser.CODEC.schema(), new byte[] {1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0}));
        TreePointer.Node copy = (TreePointer.Node)
                TreeSerialiser.run(TreeSerialiser.node(Serialising.copy(faulty), (byte) 7, Trees.full(2)));

        assertThat(copy.value()).isEqualTo((byte) 7);
        assertThat(copy.right()).isEqualTo(TreeSerialiser.run(Trees.full(2)));
        assertThatThrownBy(copy::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("Tree.left");
    }
}
