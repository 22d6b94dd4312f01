package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.assertSameBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.examples.types.Shared.Both;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WriteIntoTest {
    @Serialised(name = "Message")
    @SuppressWarnings("ArrayRecordComponent") // Long arrays take a path of their own.
    record Message(String text, long[] numbers, List<Name> names, Map<Integer, String> notes, byte last) {}

    private static final Codec<Message, MessagePointer> CODEC = MessageSerialiser.CODEC;
    private static final byte UNTOUCHED = 0x55;
    private static final int MARGIN = 7;

    /** The largest is several times the writer's buffer of 64 KiB. */
    private static final List<Message> MESSAGES = List.of(message(0), message(3), message(9001));

    enum Target {
        HEAP,
        HEAP_LITTLE_ENDIAN,
        HEAP_SLICE,
        DIRECT,
        DIRECT_LITTLE_ENDIAN,
        DIRECT_SLICE,
        MAPPED;

        /** A buffer with this much room between a margin on either side. */
        ByteBuffer withRoom(int room, Path directory) throws IOException {
            int capacity = room + 2 * MARGIN;
            ByteBuffer buffer = switch (this) {
                case HEAP -> ByteBuffer.allocate(capacity);
                case HEAP_LITTLE_ENDIAN -> ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
                case HEAP_SLICE -> ByteBuffer.allocate(capacity + 3).position(3).slice();
                case DIRECT -> ByteBuffer.allocateDirect(capacity);
                case DIRECT_LITTLE_ENDIAN -> ByteBuffer.allocateDirect(capacity).order(ByteOrder.LITTLE_ENDIAN);
                case DIRECT_SLICE ->
                    ByteBuffer.allocateDirect(capacity + 3).position(3).slice();
                case MAPPED -> mapped(Files.createTempFile(directory, "target", ""), capacity);
            };
            return buffer.put(filled(capacity)).position(MARGIN).limit(MARGIN + room);
        }

        private static ByteBuffer mapped(Path file, int capacity) throws IOException {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                return channel.map(FileChannel.MapMode.READ_WRITE, 0, capacity);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void anArrayGetsTheBytesAtItsOffset(Header header) {
        for (Message message : MESSAGES) {
            byte[] expected = CODEC.toBytes(message, header);
            byte[] target = filled(expected.length + 2 * MARGIN);

            assertThat(CODEC.writeInto(message, header, target, MARGIN)).isEqualTo(expected.length);
            assertSameBytes(target, betweenMargins(expected));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBufferThatJustFitsIsFilled(Target kind, @TempDir Path directory) throws IOException {
        for (Message message : MESSAGES) {
            byte[] expected = CODEC.toBytes(message);
            ByteBuffer target = kind.withRoom(expected.length, directory);
            ByteOrder order = target.order();

            assertThat(CODEC.writeInto(message, Header.NAMED, target)).isEqualTo(expected.length);
            assertThat(target.position()).isEqualTo(target.limit()).isEqualTo(MARGIN + expected.length);
            assertThat(target.order()).isEqualTo(order);
            assertSameBytes(contents(target), betweenMargins(expected));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBufferThatIsTooSmallKeepsItsPositionAndItsMargins(Target kind, @TempDir Path directory) throws IOException {
        for (Message message : MESSAGES) {
            int length = CODEC.toBytes(message).length;
            for (int room : new int[] {0, length / 3, length - 1}) {
                ByteBuffer target = kind.withRoom(room, directory);

                assertThatThrownBy(() -> CODEC.writeInto(message, Header.NAMED, target))
                        .isInstanceOf(SerialisedException.class)
                        .hasMessageContaining("room for " + room);
                assertThat(target.position()).isEqualTo(MARGIN);
                byte[] after = contents(target);
                assertSameBytes(after, betweenMargins(Arrays.copyOfRange(after, MARGIN, MARGIN + room)));
            }
        }
    }

    @Test
    void unusableTargetsAreRefused() {
        Message message = message(3);
        byte[] exact = CODEC.toBytes(message);

        assertThatThrownBy(() -> CODEC.writeInto(message, Header.NAMED, exact, 1))
                .isInstanceOf(SerialisedException.class);
        assertThatThrownBy(() -> CODEC.writeInto(message, Header.NAMED, exact, -1))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> CODEC.writeInto(message, Header.NAMED, exact, exact.length + 1))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> CODEC.writeInto(
                        message, Header.NAMED, ByteBuffer.wrap(exact).asReadOnlyBuffer()))
                .isInstanceOf(ReadOnlyBufferException.class);
        assertThat(CODEC.writeInto(message, Header.NAMED, exact, 0))
                .as("after those failures")
                .isEqualTo(exact.length);
    }

    /** A size is filled in afterwards, so the buffer may have been handed over before, after or in the middle of it. */
    @Test
    void sizesAreRightWhereverTheWritersBufferEnds() {
        var codec = BothSerialiser.codec(Codecs.list(Codecs.BYTE), Codecs.list(NameSerialiser.CODEC));
        List<Name> names = List.of(new Name("a", "b"), new Name("c".repeat(30), ""));
        ByteBuffer target = ByteBuffer.allocateDirect(70_000);

        for (int length = 65_536 - 70; length < 65_536; length++) {
            codec.writeInto(
                    new Both<>(Collections.nCopies(length, (byte) 1), names), Header.FINGERPRINT, target.clear());

            assertThat(codec.from(target.flip()).second().deserialise()).isEqualTo(names);
        }
    }

    @Test
    void messagesFollowOneAnother() throws IOException {
        ByteBuffer target = ByteBuffer.allocate(200);
        PointSerialiser.CODEC.writeInto(new Point(1, 2), Header.FINGERPRINT, target);
        PointSerialiser.CODEC.writeInto(new Point(3, 4), Header.NAMED, target);
        InputStream in = new ByteArrayInputStream(target.array(), 0, target.position());

        assertThat(PointPointer.read(in).deserialise()).isEqualTo(new Point(1, 2));
        assertThat(PointPointer.read(in).deserialise()).isEqualTo(new Point(3, 4));
        assertThat(PointSerialiser.CODEC.readNext(in, 200)).isEmpty();
    }

    private static Message message(int n) {
        return new Message(
                "é😀x".repeat(n),
                LongStream.range(0, n).map(i -> i * 0x0101010101L).toArray(),
                IntStream.range(0, n).mapToObj(i -> new Name("f" + i, "l")).toList(),
                IntStream.range(0, n / 10).boxed().collect(Collectors.toMap(i -> -i, i -> "n" + i)),
                (byte) 9);
    }

    private static byte[] filled(int length) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, UNTOUCHED);
        return bytes;
    }

    private static byte[] betweenMargins(byte[] middle) {
        return ByteBuffer.wrap(filled(middle.length + 2 * MARGIN))
                .put(MARGIN, middle)
                .array();
    }

    private static byte[] contents(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.duplicate().clear().get(bytes);
        return bytes;
    }
}
