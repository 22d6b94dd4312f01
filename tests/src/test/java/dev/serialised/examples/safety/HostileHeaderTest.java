package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.Compatibility;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.PointPointer;
import dev.serialised.examples.safety.probe.PointSerialiser;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Component;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers made to cost a reader much more than they cost their writer. */
class HostileHeaderTest {
    private static final int MOST_ALLOCATED_PER_BYTE = 1000;
    private static final int ALLOCATED_ANYWAY = 1 << 20;

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("a count past the limit", count(Limits.HEADER_BYTES + 1L, ""), "a header count from 2 to"),
                arguments("a negative count", count(Long.MIN_VALUE, ""), "a header count from 2 to"),
                arguments("a false count", count(Limits.HEADER_BYTES, "0100"), "cut short"),
                arguments(
                        "products that never end", header("01" + "02".repeat(1 << 20)), "the rest of the description"),
                arguments(
                        "a million slots",
                        header("01" + "02".repeat(1 << 20) + "01".repeat((1 << 20) + 1)),
                        "at most 255 slots"),
                arguments("a later version", header("0003" + "00".repeat(16)), "version 3"),
                arguments("lists in lists", named("07".repeat(1 << 20)), "nest at most"),
                arguments("too many definitions", named("050000 ffff"), "at most 10000 types"),
                arguments("a false number of constants", named("050000 0100 02 ffff"), "one more byte"),
                arguments("a false length of a name", named("050000 0100 02 0100 ffff"), "more bytes"),
                arguments("a dangling reference", named("050700 0000"), "no definition 7"),
                arguments("a record inside itself", records(1, index -> "01 010061 050000"), "itself"),
                arguments(
                        "records that double at each step",
                        records(
                                60,
                                index -> index == 59 ? "00" : "02 010061" + ref(index + 1) + "010062" + ref(index + 1)),
                        "limit"),
                arguments("a long chain of records", records(Limits.DEFINITIONS, index -> link(index, "")), "limit"),
                arguments(
                        "widths that double at each step",
                        records(
                                60,
                                index -> index == 59
                                        ? "01 010061 14"
                                        : "02 010061 06" + ref(index + 1) + "010062 06" + ref(index + 1)),
                        "wider than the limit"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void isRefusedAtACostInProportion(String name, byte[] message, String reason) {
        for (Callable<?> open : List.<Callable<?>>of(
                () -> GenericPointer.from(message),
                () -> TreePointer.from(message),
                () -> TreeSerialiser.migrate(message),
                () -> TreePointer.read(new ByteArrayInputStream(message)))) {
            long allocated = Allocations.of(() -> assertThatThrownBy(open::call)
                    .isInstanceOf(MalformedDataException.class)
                    .hasMessageContaining(reason));
            assertThat(allocated).isLessThan(ALLOCATED_ANYWAY + (long) MOST_ALLOCATED_PER_BYTE * message.length);
        }
    }

    /** Each definition holds the next in an optional, a list, a set, or the keys of a map. */
    @ParameterizedTest
    @ValueSource(strings = {"06", "07", "08", "0901"})
    void theLongestChainOfTypesIsReadOnADefaultStack(String container) {
        Schema schema = Schema.from(schema(Limits.DEFINITIONS, index -> link(index, container)));
        byte[] body = new byte[Math.max(schema.layout().width(), 0)];
        Arrays.fill(body, (byte) 1);

        assertIsRead(schema, body);
    }

    @Test
    void theDeepestFlatteningIsReadOnADefaultStack() {
        int count = Limits.FLATTENED_RECORDS;
        String withAByte = "02 010062 01";
        Schema schema = Schema.from(schema(
                count,
                index -> index == count - 1
                        ? "01 010061 01"
                        : withAByte + link(index, "").substring(2)));

        assertIsRead(schema, new byte[count]);
    }

    @Test
    void aByteCannotStandForAThousandRecords() {
        byte[] wrappers = schema(1000, index -> index == 999 ? "01 010061 01" : link(index, ""));

        assertThatThrownBy(() -> Schema.from(wrappers))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("add no bytes");
    }

    @Test
    void namesCannotForgeOrFloodALog() {
        Schema schema =
                Schema.of(Definition.ofRecord("\u001b[2J", Component.of("x\nERROR" + "y".repeat(60_000), Scalar.BYTE)));
        byte[] message =
                GenericPointer.from(Messages.of(schema, new byte[1]), schema).toBytes();

        assertThat(catchThrowable(() -> PointPointer.from(message)).getMessage())
                .doesNotContain("\u001b", "\nERROR")
                .hasSizeLessThan(2000);
    }

    private static void assertIsRead(Schema schema, byte[] body) {
        GenericPointer value = GenericPointer.from(Messages.of(schema, body), schema);
        value.validate();
        byte[] named = GenericSerialiser.codec(schema).toBytes(value.deserialise());

        assertThat(Messages.body(named)).isEqualTo(body);
        assertThat(value.toString()).hasSizeLessThan(1100);
        assertThat(Compatibility.between(schema, schema).opens()).isTrue();
        assertThatThrownBy(() -> PointSerialiser.migrate(named)).isInstanceOf(SchemaMismatchException.class);
    }

    private static String link(int index, String container) {
        return index == Limits.DEFINITIONS - 1 ? "01 010061 01" : "01 010061" + container + ref(index + 1);
    }

    private static String ref(int index) {
        return "05" + unsigned16(index);
    }

    private static String unsigned16(int value) {
        return HexFormat.of().toHexDigits(Short.reverseBytes((short) value));
    }

    private static byte[] records(int count, IntFunction<String> components) {
        return namedWith(HexFormat.of().formatHex(schema(count, components)));
    }

    /** A saved schema of records, each given as its count of components and then those. */
    private static byte[] schema(int count, IntFunction<String> components) {
        StringBuilder structure = new StringBuilder("53524c5301 050000" + unsigned16(count));
        StringBuilder notes = new StringBuilder();
        for (int index = 0; index < count; index++) {
            String record = components.apply(index);
            structure.append("00 0100").append(record);
            notes.append("0000 0000").append("0000".repeat(Integer.parseInt(record.substring(0, 2), 16)));
        }
        return bytes(structure.append(notes).toString());
    }

    private static byte[] named(String structure) {
        return namedWith("53524c5301" + structure);
    }

    private static byte[] namedWith(String schema) {
        return header("0104 53524c44 01 0000000000000000" + schema);
    }

    private static byte[] header(String hex) {
        return count(bytes(hex).length, hex);
    }

    private static byte[] count(long count, String hex) {
        return bytes(HexFormat.of().toHexDigits(Long.reverseBytes(count)) + hex);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
