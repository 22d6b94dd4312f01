package dev.serialised.cli;

import dev.serialised.Header;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;

/** Files for the tests. Their schemas are built by hand, since Java could not declare some of them. */
final class Samples {
    static final Schema TREE = Schema.of(Definition.ofSealed(
            "Tree",
            Constructor.of("Leaf"),
            Constructor.of(
                    "Node",
                    Component.of("left", new Desc.Ref(0)),
                    Component.of("value", Scalar.BYTE),
                    Component.of("right", new Desc.Ref(0)))));

    static final Schema ORDER = Schema.of(
            Definition.ofRecord(
                    "Order",
                    Component.of("customer", new Desc.Ref(1)),
                    Component.of("lines", new Desc.ListOf(new Desc.Ref(2))),
                    Component.of("stock", new Desc.MapOf(Scalar.STRING, Scalar.INT)),
                    Component.of("notes", new Desc.MapOf(Scalar.INT, Scalar.STRING)),
                    Component.of("status", new Desc.Ref(3)),
                    Component.of("gift", new Desc.OptionalOf(new Desc.Ref(2))),
                    Component.of("sample", new Desc.OptionalOf(new Desc.Ref(2))),
                    Component.of("discount", new Desc.OptionalOf(Scalar.SHORT)),
                    Component.of("flags", new Desc.SetOf(Scalar.BOOLEAN)),
                    Component.of("signature", new Desc.ListOf(Scalar.BYTE))),
            Definition.ofRecord("Customer", Component.of("name", Scalar.STRING), Component.of("town", Scalar.STRING)),
            Definition.ofRecord("Line", Component.of("sku", Scalar.STRING), Component.of("count", Scalar.INT)),
            Definition.ofEnum("Status", "OPEN", "PAID"));

    /** A value of each {@link Scalar}, in their order. */
    static final List<Object> SCALARS = List.of(
            (byte) -1,
            true,
            (short) 2,
            'c',
            3,
            4L,
            0.1f,
            0.25,
            "text",
            new UUID(1, 2),
            BigInteger.TEN,
            new BigDecimal("1.50"),
            Instant.EPOCH,
            Duration.ofMinutes(1),
            LocalDate.of(2020, 1, 2),
            LocalTime.NOON,
            LocalDateTime.of(2020, 1, 2, 3, 4),
            OffsetDateTime.parse("2020-01-02T03:04+01:00"),
            ZonedDateTime.parse("2020-01-02T03:04+01:00[Europe/Paris]"),
            URI.create("urn:a:b"));

    /** Names that would be code, or terminal escapes, if they were printed as they are. */
    static final List<String> ODD_NAMES = List.of(
            " ",
            "class",
            "class_",
            "_",
            "null",
            "record",
            "toString",
            "java",
            "@type",
            "1st",
            "a b",
            "a.b",
            "ab",
            "a\033b",
            "\033[2J",
            "\u009b2J\u007f",
            "a\u202eb",
            "line\nbreak\r",
            "*/ int x; /*",
            "\") int x, @Formerly(\"",
            "\\u0022) int y",
            "\\u000a",
            "\\\033",
            "ends\\",
            "n".repeat(300));

    private Samples() {}

    static byte[] bytes(Schema schema, Object value, Header header) {
        return GenericSerialiser.codec(schema).toBytes(value, header);
    }

    static byte[] bytes(Desc type, Object value) {
        return bytes(Schema.of(type, List.of()), value, Header.NAMED);
    }

    static byte[] tree(Header header) {
        GenericValue leaf = GenericValue.of("Leaf");
        return bytes(TREE, GenericValue.of("Node", leaf, (byte) 20, leaf), header);
    }

    static byte[] order(Header header) {
        GenericValue order = GenericValue.of(
                "Order",
                GenericValue.of("Customer", "Ann", "Leeds"),
                List.of(GenericValue.of("Line", "A-1", 2), GenericValue.of("Line", "B-2", 1)),
                Map.of("A-1", 10, "a\"].b", 0),
                Map.of(7, "fragile"),
                GenericValue.of("PAID"),
                Optional.of(GenericValue.of("Line", "G", 1)),
                Optional.empty(),
                Optional.empty(),
                Set.of(false, true),
                List.of((byte) 1, (byte) -2));
        return bytes(ORDER, order, header);
    }

    /** The same value, with the types compact whose index is accepted. A root that is a collection counts as -1. */
    static byte[] compacted(byte[] file, IntPredicate isCompact) {
        Schema plain = GenericPointer.from(file).layout().schema();
        Schema mixed = Schema.of(
                plain.root(),
                plain.definitions(),
                type -> isCompact.test(type instanceof Desc.Ref ref ? ref.index() : -1));
        return GenericSerialiser.codec(mixed).migrate(file, plain).toBytes();
    }

    static byte[] everyScalar() {
        Component[] components = Arrays.stream(Scalar.values())
                .map(scalar -> Component.of("a" + scalar.name(), scalar))
                .toArray(Component[]::new);
        return bytes(Schema.of(Definition.ofRecord("All", components)), new GenericValue("All", SCALARS), Header.NAMED);
    }

    /** Each odd name as a component, a constructor and a constant, and some as the names of types. */
    static byte[] oddNames() {
        List<Component> components = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        for (String name : ODD_NAMES) {
            components.add(Component.of(name, new Desc.Ref(1)));
            values.add(GenericValue.of(name, GenericValue.of(name)));
        }
        List<Constructor> constructors = ODD_NAMES.stream()
                .map(name -> Constructor.of(name, Component.of(name, new Desc.Ref(2))))
                .toList();
        Schema schema = Schema.of(
                Definition.ofRecord("\033[2J\\u000a class X {}", components.toArray(Component[]::new)),
                new Definition(Definition.Kind.SEALED, "", constructors),
                Definition.ofEnum("enum", ODD_NAMES.toArray(String[]::new)));
        return bytes(schema, new GenericValue("", values), Header.NAMED);
    }

    /** A {@code BARE} tree whose nodes all lie on its left edge, which is the worst shape for a stack. */
    static byte[] leftSpine(int nodes) {
        ByteBuffer file = ByteBuffer.allocate(15 + 11 * nodes + 1).order(ByteOrder.LITTLE_ENDIAN);
        file.put(HexFormat.of().parseHex("070000000000000002000203020103"));
        for (int below = nodes - 1; below >= 0; below--) {
            file.put((byte) 1).putLong(11L * below + 1);
        }
        return file.array(); // The leaves and the values are all zeros.
    }

    /** Replaces the last occurrence of a byte. */
    static byte[] damaged(byte[] file, int from, int to) {
        int at = file.length - 1;
        while (file[at] != from) {
            at--;
        }
        byte[] copy = file.clone();
        copy[at] = (byte) to;
        return copy;
    }
}
