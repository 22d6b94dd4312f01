package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pointer may add up a few sizes as it is made. A fault in one must wait for an accessor that needs it. */
class NarrowRecordsTest {
    @Serialised(name = "Narrow")
    record Narrow(int number, String a, String b, String c, String d, String rest) {}

    private static final Narrow NARROW = new Narrow(7, "a", "", "ccc", "dé", "e");
    private static final List<String> TEXTS = List.of("a", "", "ccc", "dé", "e");

    @ParameterizedTest
    @ValueSource(longs = {-1, 1000, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE})
    @PlainOnly
    void onlyWhatLiesBehindADamagedSizeFails(long size) {
        for (int damaged = 0; damaged < TEXTS.size() - 1; damaged++) {
            byte[] bytes = NarrowSerialiser.toBytes(NARROW);
            int at = bytes.length - (int) NarrowPointer.from(bytes).byteSize() + Long.BYTES * damaged;
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(at, size);
            NarrowPointer pointer = NarrowPointer.from(bytes);
            List<Supplier<String>> accessors = List.of(pointer::a, pointer::b, pointer::c, pointer::d, pointer::rest);

            assertThat(pointer.number()).isEqualTo(7);
            assertThat(accessors.subList(0, damaged).stream().map(Supplier::get))
                    .containsExactlyElementsOf(TEXTS.subList(0, damaged));
            for (Supplier<String> behind : accessors.subList(damaged, accessors.size())) {
                assertThatThrownBy(behind::get)
                        .isInstanceOf(MalformedDataException.class)
                        .hasMessageContaining("at byte " + at);
            }
        }
    }
}
