package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.safety.probe.Colour;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.NestSerialiser;
import dev.serialised.examples.safety.probe.PointSerialiser;
import dev.serialised.examples.safety.probe.Specimen;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.examples.safety.probe.UnitSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Limits;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One body for each way of not being canonical. Positions count from the start of the body. */
class CanonicalRulesTest {
    private static final String ZERO = " 0000000000000000 ";
    private static final String ONE = " 0100000000000000 ";
    private static final String TWO = " 0200000000000000 ";

    /** Puts the faulty value one byte in, and one step down the path. */
    @Serialised
    record Holder<A>(byte before, A it) {}

    static Stream<Arguments> rules() {
        Codec<?, ?> tree = TreeSerialiser.CODEC;
        Codec<?, ?> strings = Codecs.list(Codecs.STRING);
        Codec<?, ?> optionalShort = Codecs.optional(Codecs.SHORT);
        return Stream.of(
                arguments("no tag", tree, "", 0, "", "a tag"),
                arguments("unknown tag", tree, "02", 0, "", "a tag below 2, found 2"),
                arguments(
                        "unknown tag inside", tree, "01" + ONE + "00 05 ff", 11, ".right", "a tag below 2, found 255"),
                arguments("spare byte", tree, "00 00", 0, "", "exactly 1 byte"),
                arguments("spare byte in a slot", tree, "01" + TWO + "00 00 05 00", 9, ".left", "exactly 1 byte"),
                arguments(
                        "spare byte after a layer",
                        NestSerialiser.CODEC,
                        "01" + ONE + "00 05 00",
                        11,
                        ".mark",
                        "1 spare byte"),
                arguments("short layer", tree, "01 00", 0, "", "at least 10 bytes"),
                arguments(
                        "size too large",
                        tree,
                        "01 0300000000000000 00 05 00",
                        1,
                        ".left",
                        "a size from 0 to 2, found 3"),
                arguments("huge size", tree, "01 ffffffffffffff7f 00 05 00", 1, ".left", "found " + Long.MAX_VALUE),
                arguments(
                        "size that wraps in an int",
                        tree,
                        "01 0100000001000000 00 05 00",
                        1,
                        ".left",
                        "found 4294967297"),
                arguments("negative size", tree, "01 ffffffffffffffff 00 05 00", 1, ".left", "found -1"),
                arguments("boolean", PointSerialiser.CODEC, "00000000 02", 4, ".seen", "a boolean"),
                arguments("boolean in an array", Codecs.BOOLEAN_ARRAY, "01 00 80", 2, "[2]", "a boolean"),
                arguments("ordinal", Codecs.enumOf(Colour.values()), "03", 0, "", "ordinal below 3"),
                arguments("stray continuation", Codecs.STRING, "61 80", 1, "", "UTF-8"),
                arguments("overlong NUL", Codecs.STRING, "c0 80", 0, "", "UTF-8"),
                arguments("overlong in three", Codecs.STRING, "e0 9f bf", 0, "", "UTF-8"),
                arguments("overlong in four", Codecs.STRING, "f0 8f bf bf", 0, "", "UTF-8"),
                arguments("surrogate", Codecs.STRING, "ed a0 80", 0, "", "UTF-8"),
                arguments("beyond Unicode", Codecs.STRING, "f4 90 80 80", 0, "", "UTF-8"),
                arguments("character across elements", strings, "c3 a9" + ONE + TWO, 0, "[0]", "UTF-8"),
                arguments("optional's flag", optionalShort, "02 0000", 0, "", "0 or 1"),
                arguments("padding", optionalShort, "00 0001", 2, "", "zeros"),
                arguments("absence with a flag", Codecs.optional(Codecs.STRING), "00", 0, "", "the flag 1"),
                arguments("part of an element", Codecs.list(Codecs.SHORT), "01 00 02", 0, "", "2 bytes each"),
                arguments("part of a primitive", Codecs.INT_ARRAY, "01 00 02", 0, "", "4 bytes each"),
                arguments("no table", strings, "61", 0, "", "at least 8 bytes"),
                arguments("part of a table", strings, "61 62" + ONE, 2, "", "8-byte end positions"),
                arguments("huge last end", strings, "61 ffffffffffffff7f", 1, "", "a size from 0 to 1"),
                arguments(
                        "negative end", strings, "61 ffffffffffffffff" + ONE, 1, "[0]", "an end position from 0 to 1"),
                arguments("end inside the table", strings, "61" + TWO + ONE, 1, "[0]", "an end position from 0 to 1"),
                arguments(
                        "ends that go back",
                        strings,
                        "61 62" + TWO + ONE + TWO,
                        10,
                        "[1]",
                        "an end position from 2 to 2"),
                arguments(
                        "bytes in an empty element",
                        Codecs.list(UnitSerialiser.CODEC),
                        "00" + ONE,
                        1,
                        "",
                        "a size from 0 to 0"),
                arguments("signed order", Codecs.set(Codecs.BYTE), "01 ff", 1, "[1]", "a smaller key"),
                arguments(
                        "repeated element", Codecs.set(Codecs.STRING), "61 61" + ONE + TWO, 1, "[1]", "a repeated key"),
                arguments(
                        "repeated empty element",
                        Codecs.set(UnitSerialiser.CODEC),
                        ZERO + ZERO,
                        0,
                        "[1]",
                        "a repeated key"),
                arguments("two NaNs", Codecs.set(Codecs.FLOAT), "0000c07f 0100c07f", 4, "[1]", "a repeated key"),
                arguments(
                        "repeated key",
                        Codecs.map(Codecs.BYTE, Codecs.BYTE),
                        "01 01 01 02",
                        2,
                        "[1]",
                        "a repeated key"),
                arguments(
                        "map's value",
                        Codecs.map(Codecs.BYTE, Codecs.BOOLEAN),
                        "01 01 02 02",
                        3,
                        "[1].value",
                        "a boolean"),
                arguments("no number", Codecs.BIG_INTEGER, "", 0, "", "a number of 1 to"),
                arguments(
                        "long number",
                        Codecs.BIG_INTEGER,
                        "01".repeat(Limits.NUMBER_BYTES + 1),
                        0,
                        "",
                        "a number of 1 to"),
                arguments("spare sign", Codecs.BIG_DECIMAL, "00000000 80 ff", 5, "", "fewest bytes"),
                arguments("a whole second of nanoseconds", Codecs.DURATION, ZERO + "00ca9a3b", 8, "", "nanoseconds"),
                arguments("instant", Codecs.INSTANT, "ffffffffffffff7f 00000000", 0, "", "a valid Instant"),
                arguments("date", Codecs.LOCAL_DATE, "ffffffffffffff7f", 0, "", "a valid LocalDate"),
                arguments("time", Codecs.LOCAL_TIME, "ffffffffffffffff", 0, "", "a valid LocalTime"),
                arguments("offset", Codecs.OFFSET_DATE_TIME, ZERO + ZERO + "21fd0000", 0, "", "a valid OffsetDateTime"),
                arguments(
                        "zone spelt +1",
                        Codecs.ZONED_DATE_TIME,
                        ZERO + "00000000 2b31",
                        0,
                        "",
                        "a valid ZonedDateTime"),
                arguments("URI", Codecs.URI, "61 20 62", 0, "", "a URI"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rules")
    @PlainOnly
    void everyReaderNamesTheFault(String rule, Codec<?, ?> type, String hex, int position, String path, String reason) {
        Codec<?, ? extends Pointer<?>> codec = CanonicalRulesTestHolderSerialiser.codec(type);
        byte[] body = HexFormat.of().parseHex("00" + hex.replace(" ", ""));
        byte[] message = Messages.of(codec.schema(), body);
        List<ThrowingCallable> readers = List.of(
                () -> codec.from(message).validate(),
                () -> codec.from(message).deserialise(),
                () -> GenericPointer.from(message, codec.schema()).validate(),
                () -> GenericPointer.from(message, codec.schema()).deserialise());
        int expected = message.length - body.length + 1 + position;

        for (ThrowingCallable reader : readers) {
            assertThatThrownBy(reader).isInstanceOfSatisfying(MalformedDataException.class, fault -> {
                assertThat(fault.reason()).startsWith("expected ").contains(reason);
                assertThat(fault.position()).isEqualTo(expected);
                assertThat(fault.path()).startsWith("Holder<").endsWith(">.it" + path);
                assertThat(fault).hasMessageContainingAll("byte " + expected, fault.path());
            });
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 28, Integer.MAX_VALUE, 1L << 33, Long.MAX_VALUE, Long.MIN_VALUE, -8})
    void aFalseNumberAnywhereAllocatesNothingOfItsSize(long number) {
        Specimen<?> specimen = Specimen.named("containers");
        byte[] body = specimen.body();
        for (int at = 0; at + Long.BYTES <= body.length; at++) {
            byte[] message = Messages.of(
                    specimen.codec().schema(),
                    Messages.littleEndian(body.clone()).putLong(at, number).array());
            long allocated = Allocations.of(() -> {
                try {
                    specimen.codec().from(message).deserialise();
                } catch (MalformedDataException fault) {
                    assertThat(fault.position()).isBetween(0L, (long) message.length);
                }
            });
            assertThat(allocated).isLessThan(1 << 20);
        }
    }
}
