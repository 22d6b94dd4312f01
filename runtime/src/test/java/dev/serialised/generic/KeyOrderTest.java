package dev.serialised.generic;

import static dev.serialised.schema.Examples.LEAF;
import static dev.serialised.schema.Examples.TREE;
import static dev.serialised.schema.Examples.hex;
import static dev.serialised.schema.Examples.node;
import static dev.serialised.schema.Examples.open;
import static dev.serialised.schema.Examples.schemaOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class KeyOrderTest {
    @Test
    void numbers() {
        assertAscending(Scalar.BOOLEAN, false, true);
        assertAscending(Scalar.INT, -1, 0, 1, 256);
        assertAscending(Scalar.CHAR, 'a', '\uffff');
        assertAscending(Scalar.DOUBLE, Double.NEGATIVE_INFINITY, -1.0, -0.0, 0.0, Double.POSITIVE_INFINITY, Double.NaN);
        assertAscending(Scalar.UUID, new UUID(0, 1), new UUID(0, -1), new UUID(1, 0), new UUID(-1, 0));
        assertAscending(Scalar.BIG_INTEGER, BigInteger.valueOf(-300), BigInteger.TWO, BigInteger.valueOf(256));
        assertAscending(Scalar.BIG_DECIMAL, new BigDecimal("0.99"), new BigDecimal("1.0"), new BigDecimal("1.00"));
    }

    @Test
    void textGoesByCodePoint() {
        assertAscending(Scalar.STRING, "", "Z", "a", "ab", "\ue000", Character.toString(0x10000));
        assertAscending(Scalar.URI, URI.create("B:x"), URI.create("a:x"));
    }

    @Test
    void momentsGoByInstantFirst() {
        assertAscending(
                Scalar.OFFSET_DATE_TIME,
                OffsetDateTime.parse("2020-01-01T12:00+05:00"),
                OffsetDateTime.parse("2020-01-01T10:00Z"),
                OffsetDateTime.parse("2020-01-01T11:00+01:00"));
        assertAscending(
                Scalar.ZONED_DATE_TIME,
                ZonedDateTime.parse("2020-01-01T09:00Z[UTC]"),
                ZonedDateTime.parse("2020-01-01T11:00+01:00[Europe/Paris]"),
                ZonedDateTime.parse("2020-01-01T10:00Z[UTC]"));
    }

    @Test
    void compoundKeysGoByTagThenPartByPart() {
        assertAscending(new Desc.OptionalOf(Scalar.INT), Optional.empty(), Optional.of(-1), Optional.of(0));
        assertAscending(
                new Desc.ListOf(Scalar.BYTE),
                List.of(),
                List.of((byte) -1),
                List.of((byte) -1, (byte) 9),
                List.of((byte) 0));
        assertAscending(
                new Desc.MapOf(Scalar.INT, Scalar.INT), Map.of(), Map.of(1, 1, 3, 0), Map.of(1, 2), Map.of(2, 0));
        assertAscending(Schema.of(Definition.ofEnum("E", "Z", "A")), GenericValue.of("Z"), GenericValue.of("A"));
        assertAscending(TREE, LEAF, node(LEAF, 1, LEAF), node(LEAF, 2, LEAF), node(node(LEAF, 0, LEAF), 0, LEAF));
    }

    @Test
    void allNotANumbersAreOneKey() {
        GenericPointer two = open(schemaOf(new Desc.SetOf(Scalar.FLOAT)), hex("00 00 c0 7f  01 00 c0 7f"));

        assertThatThrownBy(two::validate).hasMessageContaining("a repeated key");
    }

    private static void assertAscending(Desc type, Object... keys) {
        assertAscending(schemaOf(type), keys);
    }

    @Test
    void aKeyIsNoComponent() {
        GenericPointer set = GenericSerialiser.codec(Schema.of(new Desc.SetOf(Scalar.STRING), List.of()))
                .serialise(Set.of("k"));

        assertThatIllegalStateException()
                .isThrownBy(() -> set.get("k"))
                .withMessage("Set<String> has keys, not components: use find");
    }

    private static void assertAscending(Schema key, Object... keys) {
        List<Object> descending = new ArrayList<>(List.of(keys));
        Collections.reverse(descending);
        GenericPointer set = GenericSerialiser.codec(Schema.of(new Desc.SetOf(key.root()), key.definitions()))
                .serialise(new LinkedHashSet<>(descending));

        set.validate();
        assertThat(set.view()).extracting(GenericPointer::deserialise).containsExactly(keys);
        for (Object each : keys) {
            assertThat(set.find(each).map(GenericPointer::deserialise)).contains(each);
        }
    }
}
