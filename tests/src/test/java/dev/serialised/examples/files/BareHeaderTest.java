package dev.serialised.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SerialisedException;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@code BARE} header that is read without its type. In the strings below, each digit is the code of a slot. */
class BareHeaderTest {
    @Test
    void aConstructorOfTwoWideRecordsOpens() {
        Component[] bytes = IntStream.range(0, 128)
                .mapToObj(i -> Component.of("b" + i, Scalar.BYTE))
                .toArray(Component[]::new);
        Constructor a = Constructor.of("A", Component.of("l", new Desc.Ref(1)), Component.of("r", new Desc.Ref(1)));
        Schema halves = Schema.of(
                new Definition(Definition.Kind.SEALED, "Wide", List.of(a)), Definition.ofRecord("Half", bytes));
        byte[] written =
                GenericSerialiser.codec(halves).from(file("1".repeat(256))).toBytes(Header.BARE);

        GenericPointer pointer = GenericPointer.from(written);
        pointer.validate();
        assertThat(pointer.get("part0").get("field254").deserialise()).isEqualTo((byte) 254);
        assertThat(pointer.get("part1").get("field255").deserialise()).isEqualTo((byte) 255);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 255, 256, 510, 511, 65_025})
    void everySlotIsWhereTheSpecificationSays(int slots) {
        GenericPointer pointer = GenericPointer.from(file("1".repeat(slots)));

        for (int i = 0; i < slots; i += 1 + i / 300) {
            GenericPointer holder = slots <= 255 ? pointer : pointer.get("part" + i / 255);
            assertThat(holder.get("field" + i).deserialise()).isEqualTo((byte) i);
        }
    }

    @Test
    void theLimitsAreExact() {
        GenericPointer.from(file("0".repeat(32))).validate();
        GenericPointer.from(file("1" + "0".repeat(33))).validate();

        for (String slots : List.of("0".repeat(33), "1" + "0".repeat(34), "0".repeat(300), "1".repeat(65_026))) {
            assertThatThrownBy(() -> GenericPointer.from(file(slots))).isInstanceOf(MalformedDataException.class);
            assertThatThrownBy(() -> TreePointer.from(file(slots))).isInstanceOf(SerialisedException.class);
        }
    }

    @Test
    void anyDescriptionOpensOrIsMalformed() {
        Random random = new Random(1);
        int opened = 0;
        for (int round = 0; round < 300; round++) {
            double nones = random.nextDouble();
            StringBuilder slots = new StringBuilder();
            random.doubles(1 + random.nextInt(2500)).forEach(each -> slots.append(each < nones ? '0' : '1'));
            byte[] file = file(slots.toString());
            try {
                GenericPointer pointer = GenericPointer.from(file);
                assertThat(GenericSerialiser.codec(pointer.layout().schema()).from(file))
                        .isEqualTo(pointer);
                opened++;
            } catch (MalformedDataException refused) {
                assertThat(refused).hasMessageContaining("than the limit of");
            }
        }
        assertThat(opened).isBetween(50, 250);
    }

    /** A type with one constructor, and a value whose bytes count up from 0. */
    private static byte[] file(String slots) {
        int bytes = slots.replace("0", "").length();
        ByteBuffer file =
                ByteBuffer.allocate(8 + 2 * slots.length() + 1 + bytes).order(ByteOrder.LITTLE_ENDIAN);
        file.putLong(2L * slots.length()).put((byte) 1);
        for (int i = 0; i < slots.length(); i++) {
            if (i < slots.length() - 1) {
                file.put((byte) 2);
            }
            file.put((byte) (slots.charAt(i) - '0'));
        }
        file.put((byte) 0);
        IntStream.range(0, bytes).forEach(i -> file.put((byte) i));
        return file.array();
    }
}
