package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SerialisedException;
import dev.serialised.examples.layouts.Layouts;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    private static final int BODY_LENGTH_AT = 10;
    private static final TreePointer TREE = TreeSerialiser.run(Trees.full(11));

    @ParameterizedTest
    @ValueSource(longs = {1 << 20, 2_000_000_000})
    void aFalseLengthCostsOnlyWhatArrives(long declared) {
        byte[] message = declaring(declared);
        long allocated = Allocations.of(() -> assertThatThrownBy(() -> TreePointer.read(trickle(message)))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContainingAll("cut short", "at byte " + message.length));

        assertThat(allocated).isLessThan(10L * message.length);
    }

    @ParameterizedTest
    @ValueSource(longs = {Integer.MAX_VALUE, 1L << 32, Long.MAX_VALUE})
    void aLengthBeyondAnArrayIsRefusedWithAdvice(long declared) {
        assertThatThrownBy(() -> TreePointer.read(trickle(declaring(declared))))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContainingAll("map(path)", "the header may be damaged");
        assertThatThrownBy(() -> TreePointer.read(trickle(declaring(declared)), 1 << 20))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContainingAll("at most 1048576 ", "the header may be damaged");
    }

    @Test
    void aNegativeLengthIsMalformed() {
        assertThatThrownBy(() -> TreePointer.read(trickle(declaring(-1))))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("at byte " + BODY_LENGTH_AT);
    }

    @ParameterizedTest
    @EnumSource
    void theMaximumIsExactAndCountsTheHeader(Header header) throws IOException {
        Layouts.assumeAllows(TreeSerialiser.CODEC, header);
        byte[] message = TREE.toBytes(header);

        assertThat(TreePointer.read(trickle(message), message.length)).isEqualTo(TREE);
        for (int maximum : new int[] {0, 9, message.length - 1}) {
            assertThatThrownBy(() -> TreePointer.read(trickle(message), maximum))
                    .isInstanceOf(SerialisedException.class)
                    .hasMessageContaining("at most " + maximum + " ");
        }
    }

    @ParameterizedTest
    @CsvSource({"FINGERPRINT, 26", "BARE, 1001"})
    void readingStopsOnceTheMaximumIsPassed(Header header, int mostRead) {
        Layouts.assumeAllows(TreeSerialiser.CODEC, header);
        byte[] message = TREE.toBytes(header);
        ByteArrayInputStream in = new ByteArrayInputStream(message);

        assertThatThrownBy(() -> TreePointer.read(in, 1000)).isInstanceOf(SerialisedException.class);
        assertThat(message.length - in.available()).isEqualTo(mostRead);
    }

    @Test
    void valuesFollowOneAnother() throws IOException {
        InputStream in = new SequenceInputStream(trickle(TREE.toBytes()), trickle(TREE.toBytes(Header.FINGERPRINT)));

        assertThat(TreePointer.read(in)).isEqualTo(TREE);
        assertThat(TreeSerialiser.CODEC.readNext(in, 1 << 20)).contains(TREE);
        assertThat(TreeSerialiser.CODEC.readNext(in, 1 << 20)).isEmpty();
    }

    private static byte[] declaring(long bodyLength) {
        return Messages.littleEndian(TREE.toBytes(Header.FINGERPRINT))
                .putLong(BODY_LENGTH_AT, bodyLength)
                .array();
    }

    /** Gives a few bytes at a time, as a network does. */
    private static InputStream trickle(byte[] bytes) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return super.read(target, offset, Math.min(length, 3));
            }
        };
    }
}
