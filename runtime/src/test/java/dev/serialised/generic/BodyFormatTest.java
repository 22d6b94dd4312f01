package dev.serialised.generic;

import static dev.serialised.schema.Examples.FIRST;
import static dev.serialised.schema.Examples.LEAF;
import static dev.serialised.schema.Examples.PERSON;
import static dev.serialised.schema.Examples.SECOND;
import static dev.serialised.schema.Examples.TREE;
import static dev.serialised.schema.Examples.body;
import static dev.serialised.schema.Examples.hex;
import static dev.serialised.schema.Examples.node;
import static dev.serialised.schema.Examples.open;
import static dev.serialised.schema.Examples.schemaOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.schema.Component;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pins the bodies that docs/format.md shows, and those that it rules out. */
class BodyFormatTest {
    private static final Definition UNIT = Definition.ofRecord("Unit");
    private static final Schema STRINGS = schemaOf(new Desc.ListOf(Scalar.STRING));
    private static final Schema MAYBE_SHORT = schemaOf(new Desc.OptionalOf(Scalar.SHORT));
    private static final Schema MAYBE_STRING = schemaOf(new Desc.OptionalOf(Scalar.STRING));
    private static final Schema BYTE_SET = schemaOf(new Desc.SetOf(Scalar.BYTE));

    @Test
    void primitivesAndStrings() {
        assertStored(Scalar.BOOLEAN, true, "01");
        assertStored(Scalar.BYTE, (byte) -2, "fe");
        assertStored(Scalar.SHORT, (short) 258, "02 01");
        assertStored(Scalar.CHAR, 'é', "e9 00");
        assertStored(Scalar.INT, 7, "07 00 00 00");
        assertStored(Scalar.LONG, -2L, "fe ff ff ff ff ff ff ff");
        assertStored(Scalar.FLOAT, 1.5f, "00 00 c0 3f");
        assertStored(Scalar.DOUBLE, -0.0, "00 00 00 00 00 00 00 80");
        assertStored(Scalar.STRING, "né", "6e c3 a9");
    }

    @Test
    void valueTypes() {
        String day = "02 00 00 00 00 00 00 00";
        String second = "00 ca 9a 3b 00 00 00 00";
        assertStored(
                Scalar.UUID,
                UUID.fromString("00112233-4455-6677-8899-aabbccddeeff"),
                "77 66 55 44 33 22 11 00  ff ee dd cc bb aa 99 88");
        assertStored(Scalar.BIG_INTEGER, BigInteger.ZERO, "00");
        assertStored(Scalar.BIG_INTEGER, BigInteger.valueOf(128), "80 00");
        assertStored(Scalar.BIG_INTEGER, BigInteger.valueOf(-128), "80");
        assertStored(Scalar.BIG_DECIMAL, new BigDecimal("12.50"), "02 00 00 00  e2 04");
        assertStored(
                Scalar.INSTANT,
                Instant.parse("1970-01-01T00:01:00.000000005Z"),
                "3c 00 00 00 00 00 00 00  05 00 00 00");
        assertStored(Scalar.DURATION, Duration.ofMillis(-500), "ff ff ff ff ff ff ff ff  00 65 cd 1d");
        assertStored(Scalar.LOCAL_DATE, LocalDate.parse("1970-01-03"), day);
        assertStored(Scalar.LOCAL_TIME, LocalTime.parse("00:00:01"), second);
        assertStored(Scalar.LOCAL_DATE_TIME, LocalDateTime.parse("1970-01-03T00:00:01"), day + second);
        assertStored(
                Scalar.OFFSET_DATE_TIME,
                OffsetDateTime.parse("1970-01-03T00:00:01+01:00"),
                day + second + "10 0e 00 00");
        assertStored(
                Scalar.ZONED_DATE_TIME,
                ZonedDateTime.parse("1970-01-01T00:01Z[UTC]"),
                "3c 00 00 00 00 00 00 00  00 00 00 00  55 54 43");
        assertStored(Scalar.URI, URI.create("a:b"), "61 3a 62");
    }

    @Test
    void layers() {
        assertStored(TREE, node(LEAF, 20, LEAF), "01  01 00 00 00 00 00 00 00  00  14  00");
        assertStored(
                PERSON,
                GenericValue.of("Person", 7, "Ann", Optional.empty(), List.of("a", "bc")),
                "03 00 00 00 00 00 00 00  07 00 00 00  41 6e 6e  00 00 00  61 62 63  01 00 00 00 00 00 00 00  03 00 00 00 00 00 00 00");
    }

    @Test
    void nestedRecordsAreFlattened() {
        Schema user = Schema.of(
                Definition.ofRecord("User", Component.of("name", SECOND), Component.of("level", Scalar.BYTE)),
                Definition.ofRecord("Name", Component.of("first", Scalar.STRING), Component.of("last", Scalar.STRING)));

        assertStored(
                user,
                GenericValue.of("User", GenericValue.of("Name", "A", "Bc"), (byte) 9),
                "01 00 00 00 00 00 00 00  02 00 00 00 00 00 00 00  41  42 63  09");
    }

    @Test
    void anEmptyRecordIsASlot() {
        Schema schema = Schema.of(
                Definition.ofRecord("R", Component.of("text", Scalar.STRING), Component.of("end", SECOND)), UNIT);

        assertStored(schema, GenericValue.of("R", "a", GenericValue.of("Unit")), "01 00 00 00 00 00 00 00  61");
    }

    @Test
    void enums() {
        String[] many = IntStream.range(0, 300).mapToObj(i -> "C" + i).toArray(String[]::new);

        assertStored(Schema.of(Definition.ofEnum("Few", "A", "B")), GenericValue.of("B"), "01");
        assertStored(Schema.of(Definition.ofEnum("Many", many)), GenericValue.of("C258"), "02 01");
    }

    @Test
    void optionals() {
        assertStored(MAYBE_SHORT, Optional.of((short) 5), "01 05 00");
        assertStored(MAYBE_SHORT, Optional.empty(), "00 00 00");
        assertStored(MAYBE_STRING, Optional.of(""), "01");
        assertStored(MAYBE_STRING, Optional.empty(), "");
    }

    @Test
    void collections() {
        assertStored(new Desc.ListOf(Scalar.SHORT), List.of((short) 1, (short) 2), "01 00  02 00");
        assertStored(STRINGS, List.of(), "");
        assertStored(STRINGS, List.of(""), "00 00 00 00 00 00 00 00");
        assertStored(
                schemaOf(new Desc.ListOf(FIRST), UNIT), List.of(GenericValue.of("Unit")), "00 00 00 00 00 00 00 00");
        assertStored(BYTE_SET, Set.of((byte) 1, (byte) -1), "ff 01");
        assertStored(
                new Desc.MapOf(Scalar.BYTE, Scalar.BOOLEAN), Map.of((byte) 2, false, (byte) 1, true), "01 01  02 00");
        assertStored(
                new Desc.MapOf(Scalar.STRING, Scalar.BYTE),
                Map.of("a", (byte) 5),
                "01 00 00 00 00 00 00 00  61  05  0a 00 00 00 00 00 00 00");
    }

    @Test
    void refusesWhatIsNotCanonical() {
        assertRefused(schemaOf(Scalar.BOOLEAN), "02", "a boolean");
        assertRefused(schemaOf(Scalar.INT), "00 00 00", "exactly 4 bytes");
        assertRefused(schemaOf(Scalar.STRING), "c0 80", "UTF-8");
        assertRefused(schemaOf(Scalar.STRING), "ed a0 80", "UTF-8");
        assertRefused(schemaOf(Scalar.BIG_INTEGER), "01 00", "spare sign byte");
        assertRefused(schemaOf(Scalar.INSTANT), "00 00 00 00 00 00 00 00  00 ca 9a 3b", "nanoseconds");
        assertRefused(schemaOf(Scalar.ZONED_DATE_TIME), "00".repeat(12) + "2b 31", "must be spelt +01:00");
        assertRefused(MAYBE_SHORT, "00 00 01", "zeros for an absent value");
        assertRefused(MAYBE_STRING, "00", "the flag 1");
        assertRefused(TREE, "02", "a tag below 2");
        assertRefused(TREE, "00 00", "exactly 1 byte");
        assertRefused(TREE, "01  03 00 00 00 00 00 00 00  00  14  00", "a size from 0 to 2");
        assertRefused(STRINGS, "61  00 00 00 00 00 00 00 00", "a table of 8-byte end positions");
        assertRefused(BYTE_SET, "01 01", "a repeated key");
        assertRefused(BYTE_SET, "01 ff", "a smaller key after a greater");
    }

    private static void assertStored(Desc type, Object value, String bytes) {
        assertStored(schemaOf(type), value, bytes);
    }

    private static void assertStored(Schema schema, Object value, String bytes) {
        assertThat(body(schema, value)).isEqualTo(hex(bytes));
        assertThat(open(schema, hex(bytes)).deserialise()).isEqualTo(value);
    }

    private static void assertRefused(Schema schema, String bytes, String message) {
        assertThatThrownBy(() -> open(schema, hex(bytes)).validate())
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> open(schema, hex(bytes)).deserialise())
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(message);
    }
}
