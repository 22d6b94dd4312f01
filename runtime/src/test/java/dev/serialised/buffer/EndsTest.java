package dev.serialised.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code meets entries of eight bytes only beyond 4 GiB, so here the width is simply stated. */
class EndsTest {
    private static final int START = 5;
    private static final int FIXED = 8;
    private static final int CONTENT = 20;
    private static final long[] ENTRIES = {0, FIXED - 1, FIXED, FIXED + 1, CONTENT, CONTENT + 1, -1, Long.MAX_VALUE};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void aRangeMustAscendBetweenTheFixedComponentsAndTheTable(int width) {
        int table = START + CONTENT;
        byte[] array = new byte[table + 2 * width];
        Arrays.fill(array, (byte) -1);
        Bytes bytes = Bytes.of(array);

        for (long from : ENTRIES) {
            for (long to : ENTRIES) {
                bytes.set(table, width, from);
                bytes.set(table + width, width, to);

                if (FIXED <= from && from <= to && to <= CONTENT) {
                    assertThat(Ends.range(bytes, START, table, 1, width, FIXED))
                            .isEqualTo(new Ends.Range(START + from, START + to));
                } else {
                    int faulty = FIXED <= from && from <= CONTENT ? table + width : table;
                    assertThatThrownBy(() -> Ends.range(bytes, START, table, 1, width, FIXED))
                            .isInstanceOfSatisfying(
                                    MalformedDataException.class,
                                    fault -> assertThat(fault.position()).isEqualTo(faulty));
                }
            }
        }
    }
}
