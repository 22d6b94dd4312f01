package dev.serialised.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code meets entries of eight bytes only beyond 4 GiB, so these tests do without it. */
class EndsTest {
    private static final int START = 5;
    private static final int FIXED = 8;
    private static final int CONTENT = 20;
    private static final long[] ENTRIES = {0, FIXED - 1, FIXED, FIXED + 1, CONTENT, CONTENT + 1, -1, Long.MAX_VALUE};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void anEntryMustLieBetweenTheFixedComponentsAndTheTable(int width) {
        int table = START + CONTENT;
        byte[] array = new byte[table + width];
        Arrays.fill(array, (byte) -1);
        Bytes bytes = Bytes.of(array);

        for (long entry : ENTRIES) {
            bytes.set(table, width, entry);

            if (FIXED <= entry && entry <= CONTENT) {
                assertThat(Ends.get(bytes, START, table, table, width, START + FIXED))
                        .isEqualTo(START + entry);
            } else {
                assertThatThrownBy(() -> Ends.get(bytes, START, table, table, width, START + FIXED))
                        .isInstanceOfSatisfying(
                                MalformedDataException.class,
                                fault -> assertThat(fault.position()).isEqualTo(table));
            }
        }
    }

    /** One buffer serves as every window, so that the value can be as long as its width needs. */
    @ParameterizedTest
    @ValueSource(longs = {255, 256, 65_535, 65_536, (1L << 32) - 1, 1L << 32})
    void soMustOneThatIsCountedFromTheEnd(long length) {
        long start = 100;
        long end = start + length;
        int width = Ends.width(length);
        long table = end - 3L * width;
        ByteBuffer[] windows = new ByteBuffer[(int) (end >> 20) + 1];
        Arrays.fill(
                windows, ByteBuffer.allocate((1 << 20) + Bytes.WINDOW_OVERLAP).order(ByteOrder.LITTLE_ENDIAN));
        Bytes bytes = Bytes.of(windows, 20, end);

        for (int back = 1; back <= 3; back++) {
            int entries = back;
            LongSupplier read = () -> Ends.getFromEnd(bytes, start, table, end, entries, width == 1, start + FIXED);
            assertBounded(read, bytes, start, table, end - (long) back * width, width);
        }
        long only = end - width;
        assertBounded(
                () -> Ends.getOnly(bytes, start, only, end, width == 1, start + FIXED),
                bytes,
                start,
                only,
                only,
                width);
    }

    private static void assertBounded(LongSupplier read, Bytes bytes, long start, long table, long at, int width) {
        long content = table - start;
        for (long entry : new long[] {FIXED, content}) {
            bytes.set(at, width, entry);
            assertThat(read.getAsLong()).isEqualTo(start + entry);
        }
        for (long entry : new long[] {0, FIXED - 1, content + 1, Long.MIN_VALUE, Long.MAX_VALUE, -1}) {
            bytes.set(at, width, entry);
            assertThatThrownBy(read::getAsLong)
                    .isInstanceOfSatisfying(
                            MalformedDataException.class,
                            fault -> assertThat(fault.position()).isEqualTo(at));
        }
    }

    @Test
    void fourEntriesAscendOnlyIfEachPairDoes() {
        long[] edges = {0, 1, 0x7fff, 0x8000, 0x8001, 0xffff};
        for (int choice = 0; choice < 6 * 6 * 6 * 6 * 6; choice++) {
            long least = edges[choice % 6];
            long four = 0;
            boolean ascend = true;
            long previous = least;
            for (int i = 0, rest = choice / 6; i < 4; i++, rest /= 6) {
                long entry = edges[rest % 6];
                four |= entry << (16 * i);
                ascend &= previous <= entry;
                previous = entry;
            }

            assertThat(Ends.ascend(least | -1L << 16, four)).isEqualTo(ascend);
        }
    }
}
