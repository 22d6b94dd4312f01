package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An accessor reads an optional number once, both as the content and as the padding. */
class AbsentNumbersTest {
    private static final List<Function<ReadingsPointer, ?>> ACCESSORS =
            List.of(ReadingsPointer::small, ReadingsPointer::medium, ReadingsPointer::large, ReadingsPointer::real);
    private static final int[] WIDTHS = {3, 5, 9, 5};

    @Serialised(name = "Readings")
    record Readings(
            @Nullable Short small,
            Optional<Integer> medium,
            @Nullable Long large,
            Optional<Float> real) {}

    private static final Readings ABSENT = new Readings(null, Optional.empty(), null, Optional.empty());

    @Test
    void zeroIsNotAbsent() {
        Readings zeros = new Readings((short) 0, Optional.of(0), 0L, Optional.of(0f));

        for (Readings readings : List.of(zeros, ABSENT)) {
            assertThat(ReadingsSerialiser.serialise(readings).deserialise()).isEqualTo(readings);
        }
    }

    @ParameterizedTest
    @ValueSource(bytes = {2, Byte.MIN_VALUE, -1})
    void everyByteOfAnAbsentNumberIsChecked(byte wrong) {
        byte[] intact = ReadingsSerialiser.toBytes(ABSENT);
        int start = intact.length - (int) ReadingsPointer.from(intact).byteSize();

        for (int index = 0; index < WIDTHS.length; start += WIDTHS[index++]) {
            Function<ReadingsPointer, ?> accessor = ACCESSORS.get(index);
            for (int at = start; at < start + WIDTHS[index]; at++) {
                byte[] bytes = intact.clone();
                bytes[at] = wrong;
                long position = at;

                assertThatThrownBy(() -> accessor.apply(ReadingsPointer.from(bytes)))
                        .isInstanceOfSatisfying(
                                MalformedDataException.class,
                                fault -> assertThat(fault.position()).isEqualTo(position));
            }
        }
    }
}
