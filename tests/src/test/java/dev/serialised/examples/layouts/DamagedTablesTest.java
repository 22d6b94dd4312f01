package dev.serialised.examples.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pointer checks its whole table at once. Even so, an accessor fails only for an entry that it needs. */
class DamagedTablesTest {
    private static final int FIXED = Short.BYTES;
    private static final int ENDS = 6;

    @Serialised(name = "SevenTexts", compact = true)
    record SevenTexts(short x, String a, String b, String c, String d, String e, String f, String g) {}

    @Serialised(name = "FourTexts")
    record FourTexts(String a, String b, String c, String d) {}

    /** A constructor keeps no sums, so each accessor adds up the sizes before it. */
    @Serialised(name = "Texts")
    sealed interface Texts {
        record Four(String a, String b, String c, String d) implements Texts {}
    }

    /** The lengths give entries of one byte, of two with and without their top bit, and of four. */
    @ParameterizedTest
    @ValueSource(ints = {3, 30, 100, 9_000, 10_000})
    void aCompactComponentMustLieBetweenTheFixedOnesAndTheTable(int length) {
        String text = "x".repeat(length);
        byte[] intact =
                SevenTextsSerialiser.toBytes(new SevenTexts((short) -1, text, text, text, text, text, text, text));
        int content = FIXED + 7 * length;
        int width = ((int) SevenTextsPointer.from(intact).byteSize() - content) / ENDS;
        int table = intact.length - ENDS * width;

        for (int damaged = 0; damaged < ENDS; damaged++) {
            int right = FIXED + (damaged + 1) * length;
            int[] wrongs = {0, 1, right - length - 1, right - length, right + length, right + length + 1, content + 1};
            for (int wrong : wrongs) {
                byte[] bytes = intact.clone();
                for (int i = 0; i < width; i++) {
                    bytes[table + damaged * width + i] = (byte) (wrong >> (Byte.SIZE * i));
                }
                List<Supplier<Utf8>> accessors = accessorsOf(SevenTextsPointer.from(bytes));

                for (int i = 0; i <= ENDS; i++) {
                    int from = i - 1 == damaged ? wrong : FIXED + i * length;
                    int to = i == damaged ? wrong : FIXED + (i + 1) * length;
                    if (FIXED <= from && from <= to && to <= content) {
                        assertThat(accessors.get(i).get().byteSize()).isEqualTo(to - from);
                    } else {
                        assertFailsAt(accessors.get(i), table + width * (FIXED <= from && from <= content ? i : i - 1));
                    }
                }
            }
        }
    }

    @Test
    void plainSizesThatAddUpByOverflowingFail() {
        long[][] pairs = {
            {-1, 3}, {3, -1}, {Long.MIN_VALUE + 1, Long.MIN_VALUE + 1}, {Long.MAX_VALUE, Long.MIN_VALUE + 3}
        };
        for (long[] pair : pairs) {
            byte[] record = FourTextsSerialiser.toBytes(new FourTexts("a", "b", "c", "dddd"));
            int faulty = damageLastTwoSizes(record, pair);
            FourTextsPointer texts = FourTextsPointer.from(record);
            assertThat(texts.a()).isEqualTo("a");
            assertFailsAt(texts::c, faulty);
            assertFailsAt(texts::d, faulty);

            byte[] sealed = TextsSerialiser.toBytes(new Texts.Four("a", "b", "c", "dddd"));
            faulty = damageLastTwoSizes(sealed, pair);
            TextsPointer.Four four = (TextsPointer.Four) TextsPointer.from(sealed);
            assertThat(four.a()).isEqualTo("a");
            assertFailsAt(four::c, faulty);
            assertFailsAt(four::d, faulty);
        }
    }

    /** Returns where the first size that cannot fit lies. */
    private static int damageLastTwoSizes(byte[] bytes, long[] pair) {
        int second = bytes.length - "abcdddd".length() - 2 * Long.BYTES;
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(second, pair[0])
                .putLong(second + Long.BYTES, pair[1]);
        return pair[0] == 3 ? second + Long.BYTES : second;
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 5, 1L << 32, 1L << 59, Long.MAX_VALUE, Long.MIN_VALUE})
    void onlyWhatLiesBehindAPlainSizeFails(long size) {
        for (int damaged = 0; damaged < 3; damaged++) {
            byte[] bytes = FourTextsSerialiser.toBytes(new FourTexts("a", "b", "c", "d"));
            int entry = bytes.length - (int) FourTextsPointer.from(bytes).byteSize() + damaged * Long.BYTES;
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(entry, size);
            FourTextsPointer texts = FourTextsPointer.from(bytes);
            List<Supplier<String>> accessors = List.of(texts::a, texts::b, texts::c, texts::d);

            for (int i = 0; i < accessors.size(); i++) {
                if (i < damaged) {
                    assertThat(accessors.get(i).get()).isEqualTo("abcd".substring(i, i + 1));
                } else {
                    assertFailsAt(accessors.get(i), entry);
                }
            }
        }
    }

    private static List<Supplier<Utf8>> accessorsOf(SevenTextsPointer p) {
        return List.of(p::aUtf8, p::bUtf8, p::cUtf8, p::dUtf8, p::eUtf8, p::fUtf8, p::gUtf8);
    }

    private static void assertFailsAt(Supplier<?> accessor, long position) {
        assertThatThrownBy(accessor::get)
                .isInstanceOfSatisfying(
                        MalformedDataException.class,
                        fault -> assertThat(fault.position()).isEqualTo(position));
    }
}
