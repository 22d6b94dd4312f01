package dev.serialised.examples.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.examples.samples.Samples.Sample;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A failure here means that the format has changed. Mend the code: the files are right by definition. */
class SamplesTest {
    private static final Path SOURCES = Path.of("src/test/resources/samples");
    private static final String SAVED_SCHEMA = "noted.schema";

    static List<Sample<?>> samples() {
        return Samples.all();
    }

    /** The new files reach the class path in the next build. */
    @BeforeAll
    static void createMissingFilesOnRequest() throws IOException {
        if (Boolean.getBoolean("samples.create")) {
            for (Sample<?> sample : samples()) {
                createIfMissing(sample.file(), written(sample));
            }
            createIfMissing(SAVED_SCHEMA, FrozenNotedSerialiser.CODEC.schema().toBytes());
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void opensToItsValue(Sample<?> sample) {
        Pointer<?> pointer = sample.codec().from(sample.bytes());

        pointer.validate();
        assertThat(pointer.deserialise()).usingRecursiveComparison().isEqualTo(sample.value());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isWrittenAgainByteForByte(Sample<?> sample) {
        assertThat(written(sample)).isEqualTo(sample.bytes());
        assertThat(sample.codec().from(sample.bytes()).toBytes(sample.header())).isEqualTo(sample.bytes());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isReadAndWrittenAgainWithoutItsClasses(Sample<?> sample) {
        GenericPointer pointer = sample.header() == Header.FINGERPRINT
                ? GenericPointer.from(sample.bytes(), sample.codec().schema())
                : GenericPointer.from(sample.bytes());

        assertThat(GenericSerialiser.codec(pointer.layout().schema()).toBytes(pointer.deserialise(), sample.header()))
                .isEqualTo(sample.bytes());
    }

    @Test
    void theSavedSchemaKeepsItsNotes() {
        byte[] saved = Samples.resource(SAVED_SCHEMA);
        Schema schema = Schema.from(saved);
        Constructor card = schema.definitions().get(0).constructors().get(0);

        assertThat(schema).isEqualTo(FrozenNotedSerialiser.CODEC.schema());
        assertThat(card.formerly()).containsExactly("Face", "Pip");
        assertThat(card.dropped()).containsExactly("back");
        assertThat(card.components().get(0).formerly()).containsExactly("colour");
        assertThat(card.components().get(1).defaultLiteral()).isEqualTo("7");
        assertThat(schema.definitions().get(1).constructors().get(1).formerly()).containsExactly("TILES");
        assertThat(schema.toBytes()).isEqualTo(saved);
        assertThat(FrozenNotedSerialiser.CODEC.schema().toBytes()).isEqualTo(saved);
    }

    @Test
    void everyStoredFileIsStillListed() throws IOException {
        List<String> listed = Stream.concat(samples().stream().map(Sample::file), Stream.of(SAVED_SCHEMA))
                .toList();

        try (Stream<Path> files = Files.list(SOURCES)) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactlyInAnyOrderElementsOf(listed);
        }
    }

    private static <T> byte[] written(Sample<T> sample) {
        return sample.codec().toBytes(sample.value(), sample.header());
    }

    private static void createIfMissing(String file, byte[] bytes) throws IOException {
        if (Files.notExists(SOURCES.resolve(file))) {
            Files.write(SOURCES.resolve(file), bytes, StandardOpenOption.CREATE_NEW);
        }
    }
}
