package dev.serialised.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The {@code from} of a generated pointer, for a part of an array. */
class ArrayPartTest {
    @Serialised(name = "Memo")
    record Memo(int number, List<String> lines) {}

    @Serialised(name = "Reply")
    sealed interface Reply<A> {
        record Given<A>(A content) implements Reply<A> {}
    }

    private static final int MARGIN = 13;
    private static final Memo MEMO = new Memo(7, List.of("één", "two"));

    private static byte[] padded(byte[] message) {
        byte[] array = new byte[message.length + 2 * MARGIN];
        Arrays.fill(array, (byte) 0xff);
        System.arraycopy(message, 0, array, MARGIN, message.length);
        return array;
    }

    @Test
    void aRecordOpensWithoutACopy() {
        byte[] message = MemoSerialiser.toBytes(MEMO);
        byte[] array = padded(message);

        MemoPointer memo = MemoPointer.from(array, MARGIN, message.length);

        assertThat(memo.deserialise()).isEqualTo(MEMO);
        assertThat(memo).isEqualTo(MemoPointer.from(message)).hasSameHashCodeAs(MemoPointer.from(message));
        assertThat(memo.toBytes()).isEqualTo(message);
        array[MARGIN + message.length - (int) memo.byteSize()] = 8;
        assertThat(memo.number()).isEqualTo(8);
    }

    @Test
    void aGenericSealedTypeTakesItsCodecLast() {
        Reply<String> reply = new Reply.Given<>("yes");
        byte[] message = ReplySerialiser.toBytes(reply, Codecs.STRING);

        assertThat(ReplyPointer.from(padded(message), MARGIN, message.length, Codecs.STRING)
                        .deserialise())
                .isEqualTo(reply);
    }

    @Test
    void thePartMustBeExactlyTheMessage() {
        byte[] message = MemoSerialiser.toBytes(MEMO);
        byte[] array = padded(message);

        for (int length : new int[] {0, message.length - 1, message.length + 1}) {
            assertThatThrownBy(() -> MemoPointer.from(array, MARGIN, length))
                    .isInstanceOf(MalformedDataException.class);
        }
        assertThatThrownBy(() -> MemoPointer.from(array, MARGIN, Integer.MAX_VALUE))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
