package dev.serialised.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.examples.safety.probe.Specimen;
import dev.serialised.log.DamagedLogException;
import dev.serialised.log.ValueLog;
import dev.serialised.log.frames.Frames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log's reader and salvage. An input is a byte that picks a type, a byte of flags, and a file. No fuzzer guesses a
 * checksum, so one flag has the frames sealed again, to reach the schemas and values inside them.
 */
public final class LogTarget {
    private static final int SEAL = 1;
    private static final int SALVAGE = 2;
    private static final byte[] SAVED_SCHEMA = "SRLS".getBytes(StandardCharsets.US_ASCII);

    private static final Path FILE = scratchFile();
    private static final Path COPY = scratchFile();

    private LogTarget() {}

    private static Path scratchFile() {
        try {
            Path file = Files.createTempFile("fuzz", ".log");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2) {
            return;
        }
        var codec = Specimen.ALL
                .get(Byte.toUnsignedInt(input[0]) % Specimen.ALL.size())
                .codec();
        byte[] bytes = Arrays.copyOfRange(input, 2, input.length);
        if ((input[1] & SEAL) != 0) {
            seal(bytes);
        }
        Files.delete(FILE);
        Files.write(FILE, bytes);

        long sound = 0;
        try {
            sound = read(FILE, codec);
        } catch (DamagedLogException damage) {
            assertThat(damage.position()).isLessThan(bytes.length);
            sound = damage.index();
        } catch (MalformedDataException | SchemaMismatchException refused) {
            // It is no log, or one of another type.
        }
        if ((input[1] & SALVAGE) != 0) {
            salvage(codec, sound);
        }
        assertThat(Files.readAllBytes(FILE)).isEqualTo(bytes);
    }

    private static long read(Path file, Codec<?, ? extends Pointer<?>> codec) throws IOException {
        try (ValueLog<?, ? extends Pointer<?>> log = ValueLog.read(file, codec)) {
            Iterator<? extends Pointer<?>> values = log.iterator();
            for (long index = 0; index < log.size(); index++) {
                long at = index;
                assertThat(outcome(values::next)).isEqualTo(outcome(() -> log.get(at)));
            }
            assertThat(values.hasNext()).isFalse();
            assertThat(log.refresh()).isEqualTo(log.size());
            return log.size();
        }
    }

    private static Object outcome(Supplier<Pointer<?>> access) {
        try {
            Pointer<?> value = access.get();
            value.validate();
            return ByteBuffer.wrap(value.toBytes(Header.FINGERPRINT));
        } catch (SerialisedException refused) {
            return refused.getClass();
        }
    }

    private static void salvage(Codec<?, ? extends Pointer<?>> codec, long sound) throws IOException {
        Files.deleteIfExists(COPY);
        try {
            long copied = ValueLog.salvage(FILE, COPY).values();
            assertThat(copied).isGreaterThanOrEqualTo(sound);
            assertThat(read(COPY, codec)).isEqualTo(copied);
        } catch (MalformedDataException | SchemaMismatchException refused) {
            assertThat(sound == 0 || Files.exists(COPY))
                    .as("a log with a sound value is salvaged")
                    .isTrue();
        }
    }

    /** Gives each value the schema before it. */
    private static void seal(byte[] file) {
        ByteBuffer lengths = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        Frames frames = new Frames();
        int key = Frames.SCHEMA_KEY;
        int start = Frames.SIGNATURE_BYTES;
        while (file.length - start >= Frames.OVERHEAD) {
            int length = Math.clamp(lengths.getInt(start), Frames.OVERHEAD, file.length - start);
            byte[] body = Arrays.copyOfRange(file, start + Frames.HEAD_BYTES, start + length - Frames.CHECKSUM_BYTES);
            boolean isSchema = Arrays.equals(Arrays.copyOf(body, SAVED_SCHEMA.length), SAVED_SCHEMA);
            frames.seal(file, start, length, start, isSchema ? Frames.SCHEMA_KEY : key);
            key = isSchema ? Frames.keyOf(body) : key;
            start += length;
        }
    }

    static Stream<byte[]> seeds() {
        return IntStream.range(0, Specimen.ALL.size()).boxed().flatMap(index -> {
            byte[] log = logOf(Specimen.ALL.get(index));
            return Stream.of(0, SEAL, SEAL | SALVAGE, SALVAGE)
                    .map(flags -> ByteBuffer.allocate(2 + log.length)
                            .put(index.byteValue())
                            .put(flags.byteValue())
                            .put(log)
                            .array());
        });
    }

    private static <T> byte[] logOf(Specimen<T> specimen) {
        try {
            Files.write(FILE, new byte[0]);
            try (var log = ValueLog.open(FILE, specimen.codec())) {
                log.append(specimen.value());
                log.append(specimen.value());
            }
            Files.delete(Path.of(FILE + ".lock"));
            return Files.readAllBytes(FILE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
