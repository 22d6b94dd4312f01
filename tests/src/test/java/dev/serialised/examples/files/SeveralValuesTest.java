package dev.serialised.examples.files;

import static dev.serialised.examples.files.Operation.TREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.examples.layouts.Layouts;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeveralValuesTest {
    private static final Codec<Tree, TreePointer> CODEC = TreeSerialiser.CODEC;
    private static final int MARGIN = 5;

    enum Kind {
        HEAP,
        DIRECT,
        SLICE,
        READ_ONLY,
        LITTLE_ENDIAN_DIRECT_SLICE;

        /** The messages in a row, with other bytes before the position and after the limit. */
        ByteBuffer holding(byte[]... messages) {
            ByteBuffer buffer = switch (this) {
                case HEAP, READ_ONLY -> ByteBuffer.allocate(1024);
                case DIRECT -> ByteBuffer.allocateDirect(1024);
                case SLICE -> ByteBuffer.allocate(1024).slice(3, 1000);
                case LITTLE_ENDIAN_DIRECT_SLICE ->
                    ByteBuffer.allocateDirect(1024).slice(3, 1000).order(ByteOrder.LITTLE_ENDIAN);
            };
            buffer.position(MARGIN);
            Arrays.stream(messages).forEach(buffer::put);
            buffer.flip().position(MARGIN);
            return this == READ_ONLY ? buffer.asReadOnlyBuffer() : buffer;
        }
    }

    @ParameterizedTest
    @EnumSource
    @PlainOnly
    void valuesAreReadInTurn(Kind kind) {
        List<Tree> trees = List.of(TREE, new Tree.Leaf(), new Tree.Node(TREE, (byte) 1, TREE), TREE);
        List<Header> headers = List.of(Header.FINGERPRINT, Header.NAMED, Header.FINGERPRINT, Header.BARE);
        byte[][] messages = new byte[trees.size()][];
        Arrays.setAll(messages, i -> CODEC.toBytes(trees.get(i), headers.get(i)));
        ByteBuffer typed = kind.holding(messages);
        ByteBuffer generic = kind.holding(messages);

        int position = MARGIN;
        for (int i = 0; i < messages.length; i++) {
            TreePointer pointer = CODEC.readNext(typed).orElseThrow();
            GenericPointer any =
                    GenericPointer.readNext(generic, CODEC.schema()).orElseThrow();
            position += messages[i].length;

            assertThat(pointer.deserialise()).isEqualTo(trees.get(i));
            assertThat(any.toBytes(headers.get(i))).isEqualTo(messages[i]);
            assertThat(List.of(typed.position(), generic.position())).containsOnly(position);
        }
        assertThat(CODEC.readNext(typed)).isEmpty();
        assertThat(GenericPointer.readNext(generic)).isEmpty();
        assertThat(typed.limit()).isEqualTo(position);
        assertThat(typed.order()).isEqualTo(kind.holding().order());
    }

    @ParameterizedTest
    @EnumSource
    void aValueThatIsCutShortLeavesThePosition(Kind kind) {
        for (Header header : List.of(Header.NAMED, Header.FINGERPRINT)) {
            byte[] message = CODEC.toBytes(TREE, header);
            ByteBuffer buffer = kind.holding(message);
            for (int length = 1; length < message.length; length++) {
                buffer.limit(MARGIN + length);
                assertThatThrownBy(() -> CODEC.readNext(buffer)).isInstanceOf(MalformedDataException.class);
                assertThatThrownBy(() -> GenericPointer.readNext(buffer, CODEC.schema()))
                        .isInstanceOf(MalformedDataException.class);
                assertThat(buffer.position()).isEqualTo(MARGIN);
            }
            assertThat(CODEC.readNext(buffer.limit(MARGIN + message.length))).contains(CODEC.serialise(TREE));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFalseLengthLeavesThePosition(Kind kind) {
        for (long length : new long[] {-1, 0, 1L << 32, Long.MAX_VALUE}) {
            byte[] message = CODEC.toBytes(TREE, Header.FINGERPRINT);
            ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).putLong(10, length);
            ByteBuffer buffer = kind.holding(message, message);

            assertThatThrownBy(() -> CODEC.readNext(buffer)).isInstanceOf(MalformedDataException.class);
            assertThat(buffer.position()).isEqualTo(MARGIN);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aValueThatIsRefusedStaysForAnotherCodec(Kind kind) {
        Codec<String, String> nullable = Codecs.nullable(Codecs.STRING);
        ByteBuffer buffer = kind.holding(Codecs.INT.toBytes(7, Header.FINGERPRINT), nullable.toBytes(null));

        assertThatThrownBy(() -> CODEC.readNext(buffer)).isInstanceOf(SchemaMismatchException.class);
        assertThatThrownBy(() -> GenericPointer.readNext(buffer)).isInstanceOf(SchemaMismatchException.class);
        assertThat(Codecs.INT.readNext(buffer)).contains(7);
        assertThatThrownBy(() -> nullable.readNext(buffer))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("Codecs.optional");
        assertThat(Codecs.optional(Codecs.STRING).readNext(buffer).orElseThrow())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aPartOfAnArrayOpens(Header header) {
        Layouts.assumeAllows(CODEC, header);
        byte[] array = new byte[400];
        int length = CODEC.writeInto(TREE, header, array, MARGIN);

        assertThat(CODEC.from(array, MARGIN, length).deserialise()).isEqualTo(TREE);
        assertThat(GenericPointer.from(array, MARGIN, length, CODEC.schema()).toBytes(header))
                .isEqualTo(CODEC.toBytes(TREE, header));
        assertThatThrownBy(() -> CODEC.from(array, MARGIN, length - 1).validate())
                .isInstanceOf(MalformedDataException.class);
    }

    @Test
    void aPartMustLieInsideItsArray() {
        for (int[] part : new int[][] {{-1, 5}, {0, -1}, {6, 5}, {11, 0}, {1, Integer.MAX_VALUE}}) {
            assertThatThrownBy(() -> CODEC.from(new byte[10], part[0], part[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> GenericPointer.from(new byte[10], part[0], part[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
