package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.examples.samples.Samples;
import dev.serialised.examples.samples.Samples.Sample;
import dev.serialised.generic.GenericPointer;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stored sample file, cut short at every byte, and with bytes appended. */
class TruncationTest {
    /** The one long file would take quadratic time. */
    static Stream<Sample<?>> withALength() {
        return Samples.all().stream()
                .filter(sample -> sample.header() != Header.BARE && sample.bytes().length < 1 << 16);
    }

    static Stream<Sample<?>> bare() {
        return Samples.all().stream().filter(sample -> sample.header() == Header.BARE);
    }

    @ParameterizedTest
    @MethodSource("withALength")
    void aFileOfAnyOtherLengthDoesNotOpen(Sample<?> sample) {
        Codec<?, ?> codec = sample.codec();
        Mutations.check(otherLengths(sample.bytes()), bytes -> {
            assertMalformed(() -> codec.from(bytes));
            assertMalformed(() -> codec.migrate(bytes));
            assertMalformed(() -> GenericPointer.from(bytes, codec.schema()));
        });
        Mutations.check(
                Mutations.truncations(sample.bytes()),
                bytes -> assertMalformed(() -> codec.read(new ByteArrayInputStream(bytes))));
    }

    @ParameterizedTest
    @MethodSource("bare")
    void aBareFileOfAnyOtherLengthDoesNotValidate(Sample<?> sample) {
        Mutations.check(otherLengths(sample.bytes()), bytes -> {
            assertMalformed(() -> sample.codec().from(bytes).validate());
            assertMalformed(() -> sample.codec().from(bytes).deserialise());
            assertMalformed(() -> GenericPointer.from(bytes).validate());
        });
    }

    private static Stream<byte[]> otherLengths(byte[] message) {
        return Stream.concat(
                Mutations.truncations(message),
                IntStream.of(1, 8, 9).mapToObj(more -> Arrays.copyOf(message, message.length + more)));
    }

    private static void assertMalformed(ThrowingCallable operation) {
        assertThatThrownBy(operation).isInstanceOf(MalformedDataException.class);
    }
}
