package dev.serialised.examples.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.examples.layouts.Pairs.CompactBox;
import dev.serialised.examples.layouts.Pairs.CompactPerson;
import dev.serialised.examples.layouts.Pairs.CompactTree;
import dev.serialised.examples.layouts.Pairs.Name;
import dev.serialised.examples.layouts.Pairs.PlainBox;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.UnitSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Schema;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples and the rules of "The compact layout" in docs/format.md. */
class CompactBytesTest {
    private static final CompactTree LEAF = new CompactTree.Leaf();
    private static final Codec<List<String>, ?> STRINGS = Codecs.compact(Codecs.list(Codecs.STRING));

    @Serialised(name = "Labelled", compact = true)
    record Labelled(Name name, String label) {}

    @Serialised(name = "Trailing", compact = true)
    record Trailing(String label, Name name) {}

    @Serialised(name = "Outer")
    record Outer(CompactPerson person, byte level) {}

    @Serialised(name = "CompactSpot", compact = true)
    record CompactSpot(short x, boolean seen) {}

    @Test
    void fixedComponentsComeFirstAndTheTableLast() {
        assertBody(CompactTreeSerialiser.CODEC, new CompactTree.Node(LEAF, (byte) 20, LEAF), "01 14 00 00 03");
        assertBody(
                CompactPersonSerialiser.CODEC,
                new CompactPerson(7, "Ann", Optional.empty(), List.of("a", "bc")),
                "07000000 000000 416e6e 616263 0103 0a");
    }

    @Test
    void nothingIsFlattenedAcrossLayoutsButAFixedRecord() {
        assertBody(LabelledSerialiser.CODEC, new Labelled(new Name("A", "Bc"), "x"), "0100000000000000 41 4263 78 0b");
        assertBody(
                OuterSerialiser.CODEC,
                new Outer(new CompactPerson(7, "A", Optional.empty(), List.of()), (byte) 9),
                "0900000000000000 07000000 000000 41 08 09");
        assertBody(CompactSpotSerialiser.CODEC, new CompactSpot((short) 2, true), "0200 01");
    }

    @Test
    void aMapsEntriesAreCompactRecords() {
        assertBody(Codecs.compact(Codecs.map(Codecs.STRING, Codecs.BYTE)), Map.of("a", (byte) 5), "05 61 02");
        assertBody(Codecs.compact(Codecs.map(Codecs.STRING, Codecs.STRING)), Map.of("a", "bc"), "61 6263 01 04");
    }

    @Test
    void aTypeArgumentTakesTheLayoutOfTheTypeThatDeclaresIt() {
        assertBody(
                CompactBoxSerialiser.codec(Codecs.list(Codecs.STRING)),
                new CompactBox<>(List.of("a"), (byte) 9),
                "09 61 01");
        assertBody(
                PlainBoxSerialiser.codec(STRINGS),
                new PlainBox<>(List.of("a"), (byte) 9),
                "0900000000000000 61 0100000000000000 09");
    }

    @Test
    void theHeadersSayVersionTwo() {
        assertThat(STRINGS.toBytes(List.of("a")))
                .isEqualTo(hex("1900000000000000 0104 53524c44 02 0200000000000000 53524c53 02 0a0717 0000 6101"));
        assertThat(CompactTreeSerialiser.toBytes(LEAF, Header.FINGERPRINT))
                .isEqualTo(hex("1200000000000000 00 02 0100000000000000 d8c21ea7217f7b44 00"));
        assertThatThrownBy(() -> CompactTreeSerialiser.toBytes(LEAF, Header.BARE))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("only a plain sealed interface");
    }

    @Test
    void aRootWithNoTableHasNoLayout() {
        assertThat(Codecs.compact(Codecs.list(Codecs.INT)).toBytes(List.of(1)))
                .isEqualTo(Codecs.list(Codecs.INT).toBytes(List.of(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01 0a0717 0000", "02 0717 0000", "02 0a0713 0000", "02 050000 0100 0a 02 0000 0000"})
    void aSchemaWithANeedlessVersionOrLayoutIsRefused(String afterMagic) {
        assertThatThrownBy(() -> Schema.from(hex("53524c53" + afterMagic))).isInstanceOf(MalformedDataException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void aHeaderMustHaveItsSchemasVersion(Header header) {
        byte[] message = CompactTreeSerialiser.toBytes(LEAF, header);
        message[header == Header.NAMED ? 14 : 9] = 1;

        assertThatThrownBy(() -> CompactTreePointer.from(message))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("expected format version 2, as the schema has, found version 1");
    }

    static Stream<Arguments> faults() {
        Codec<?, ?> tree = CompactTreeSerialiser.CODEC;
        Codec<?, ?> units = Codecs.compact(Codecs.list(UnitSerialiser.CODEC));
        return Stream.of(
                arguments("no room for the table", tree, "01 05", 0, "at least 3 bytes"),
                arguments("end among the fixed components", tree, "01 05 00 00 01", 4, "from 2 to 4, found 1"),
                arguments("end inside the table", tree, "01 05 00 00 05", 4, "from 2 to 4, found 5"),
                arguments("spare byte in a component", tree, "01 05 00 00 00 04", 2, "exactly 1 byte"),
                arguments("no room for a plain record's sizes", LabelledSerialiser.CODEC, "41 42 02", 0, "at least 8"),
                arguments("nor for the last one's", TrailingSerialiser.CODEC, "41 42 01", 1, "at least 8"),
                arguments(
                        "wide table",
                        LabelledSerialiser.CODEC,
                        "00".repeat(254) + "0800",
                        254,
                        "width 1, found width 2"),
                arguments("last end inside the table", STRINGS, "61 02", 1, "from 0 to 1, found 2"),
                arguments("ends that go back", STRINGS, "61 62 02 01 02", 3, "from 2 to 2, found 1"),
                arguments("wide list", STRINGS, "61".repeat(254) + "fe00", 254, "width 1, found width 2"),
                arguments("wider list", STRINGS, "61".repeat(65_532) + "fcff0000", 65_532, "width 2, found width 4"),
                arguments("part of an entry", STRINGS, "61".repeat(301) + "2c01", 301, "2-byte end positions"),
                arguments("bytes in an empty element", units, "00 01", 1, "from 0 to 0, found 1"),
                arguments("repeated key", Codecs.compact(Codecs.set(Codecs.STRING)), "61 61 01 02", 1, "repeated"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void everyReaderNamesTheFault(
            String rule, Codec<?, ? extends Pointer<?>> codec, String body, int position, String reason) {
        byte[] message = Messages.of(codec.schema(), hex(body));
        List<ThrowingCallable> readers = List.of(
                () -> codec.from(message).validate(),
                () -> codec.from(message).deserialise(),
                () -> GenericPointer.from(message, codec.schema()).validate(),
                () -> GenericPointer.from(message, codec.schema()).deserialise());

        for (ThrowingCallable reader : readers) {
            assertThatThrownBy(reader).isInstanceOfSatisfying(MalformedDataException.class, fault -> {
                assertThat(fault.reason()).contains(reason);
                assertThat(fault.position()).isEqualTo(message.length - hex(body).length + position);
            });
        }
    }

    private static <T> void assertBody(Codec<T, ?> codec, T value, String expected) {
        assertThat(Messages.body(codec.toBytes(value))).isEqualTo(hex(expected));
    }

    private static byte[] hex(String spaced) {
        return HexFormat.of().parseHex(spaced.replace(" ", ""));
    }
}
