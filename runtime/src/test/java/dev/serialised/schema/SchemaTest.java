package dev.serialised.schema;

import static dev.serialised.schema.Examples.FIRST;
import static dev.serialised.schema.Examples.SECOND;
import static dev.serialised.schema.Examples.schemaOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private static final Definition UNIT = Definition.ofRecord("Unit");

    @Test
    void numbersDefinitionsBreadthFirstAndDropsTheUnreached() {
        Schema schema = schemaOf(
                new Desc.Ref(4),
                Definition.ofEnum("Inner", "A"),
                Definition.ofEnum("Unused", "A"),
                Definition.ofEnum("Value", "A"),
                Definition.ofRecord("Key", Component.of("inner", FIRST)),
                Definition.ofRecord("Root", Component.of("map", new Desc.MapOf(new Desc.Ref(3), new Desc.Ref(2)))));

        assertThat(schema.root()).isEqualTo(FIRST);
        assertThat(schema.definitions()).extracting(Definition::name).containsExactly("Root", "Key", "Value", "Inner");
    }

    @Test
    void typeNamesAndNotesTakeNoPartInEquality() {
        Schema plain = Schema.of(Definition.ofRecord("A", Component.of("x", Scalar.INT)));
        Schema noted = Schema.of(Definition.ofRecord("B", new Component("x", Scalar.INT, List.of("y"), "3")));

        assertThat(noted).isEqualTo(plain).hasSameHashCodeAs(plain);
        assertThat(noted.fingerprint()).isEqualTo(plain.fingerprint());
    }

    @Test
    void componentNamesAndTypesDo() {
        List<Schema> schemas = Stream.of(
                        Component.of("x", Scalar.INT), Component.of("y", Scalar.INT), Component.of("x", Scalar.FLOAT))
                .map(component -> Schema.of(Definition.ofRecord("A", component)))
                .toList();

        assertThat(schemas).doesNotHaveDuplicates();
        assertThat(schemas).extracting(Schema::fingerprint).doesNotHaveDuplicates();
    }

    @Test
    void computesWidths() {
        Definition point = Definition.ofRecord("Point", Component.of("x", Scalar.INT), Component.of("y", Scalar.LONG));
        Definition chain = Definition.ofRecord("Chain", Component.of("next", new Desc.OptionalOf(FIRST)));

        assertThat(Schema.of(point).layout().width()).isEqualTo(12);
        assertThat(schemaOf(new Desc.OptionalOf(FIRST), point).layout().width()).isEqualTo(13);
        assertThat(Schema.of(UNIT).layout().width()).isZero();
        assertThat(enumOf(256).layout().width()).isEqualTo(1);
        assertThat(enumOf(257).layout().width()).isEqualTo(2);
        assertThat(Schema.of(chain).layout().isFixed()).isFalse();
        assertThat(sealedOf(1).layout().isFixed()).isFalse();
    }

    @Test
    void refusesWhatDescribesNoType() {
        assertRefused(() -> schemaOf(SECOND, UNIT), "no definition 1");
        assertRefused(() -> Schema.of(Definition.ofSealed("Never")), "has 0 constructors");
        assertRefused(() -> Schema.of(Definition.ofEnum("Twice", "A", "A")), "repeats the name A");
        List<Constructor> withComponents =
                Definition.ofRecord("A", Component.of("self", FIRST)).constructors();
        assertRefused(
                () -> Schema.of(new Definition(Definition.Kind.ENUM, "Loaded", withComponents)), "is an enum, but");
        assertRefused(() -> Schema.of(Definition.ofRecord("Loop", Component.of("self", FIRST))), "contains itself");
        assertRefused(() -> Schema.of(Definition.ofEnum("Broken", "\ud800")), "not valid Unicode");
    }

    @Test
    void acceptsEachLimitAndRefusesOneMore() {
        assertLimit(Limits.CONSTRUCTORS, SchemaTest::sealedOf);
        assertLimit(Limits.ENUM_CONSTANTS, SchemaTest::enumOf);
        assertLimit(Limits.NAME_BYTES, length -> Schema.of(Definition.ofEnum("E", "a".repeat(length))));
        assertLimit(Limits.COMPONENTS, count -> Schema.of(recordOf(count, Scalar.INT)));
        assertLimit(Limits.NESTING, SchemaTest::nestedLists);
        assertLimit(Limits.DEFINITIONS, count -> chain(count, Desc.ListOf::new));
        assertLimit(Limits.FLATTENED_RECORDS, SchemaTest::nestedRecordsWithAByteEach);
        assertLimit(Limits.SPARE_RECORDS, count -> Schema.of(recordOf(count, SECOND), Definition.ofRecord("Unit")));
    }

    @Test
    void refusesAFixedTypeThatIsTooWide() {
        assertRefused(
                () -> Schema.of(
                        recordOf(255, new Desc.OptionalOf(SECOND)),
                        recordOf(255, new Desc.OptionalOf(new Desc.Ref(2))),
                        recordOf(255, Scalar.LONG)),
                "limit of " + Limits.FIXED_BYTES);
    }

    private static void assertLimit(int limit, IntFunction<Schema> ofSize) {
        Schema largest = ofSize.apply(limit);
        assertThat(Schema.from(largest.toBytes())).isEqualTo(largest);
        assertRefused(() -> ofSize.apply(limit + 1), String.valueOf(limit));
    }

    private static void assertRefused(ThrowingCallable build, String message) {
        assertThatThrownBy(build).isInstanceOf(IllegalArgumentException.class).hasMessageContaining(message);
    }

    private static Stream<String> names(int count) {
        return IntStream.range(0, count).mapToObj(i -> "n" + i);
    }

    private static Schema nestedRecordsWithAByteEach(int count) {
        Component own = Component.of("own", Scalar.BYTE);
        return Schema.of(IntStream.rangeClosed(0, count)
                .mapToObj(i -> i == count
                        ? Definition.ofRecord("R", own)
                        : Definition.ofRecord("R", own, Component.of("next", new Desc.Ref(i + 1))))
                .toArray(Definition[]::new));
    }

    private static Schema enumOf(int count) {
        return Schema.of(Definition.ofEnum("E", names(count).toArray(String[]::new)));
    }

    private static Schema sealedOf(int count) {
        return Schema.of(
                Definition.ofSealed("S", names(count).map(Constructor::of).toArray(Constructor[]::new)));
    }

    private static Definition recordOf(int count, Desc type) {
        return Definition.ofRecord(
                "R", names(count).map(name -> Component.of(name, type)).toArray(Component[]::new));
    }

    private static Schema nestedLists(int depth) {
        Desc desc = Scalar.INT;
        for (int i = 0; i < depth; i++) {
            desc = new Desc.ListOf(desc);
        }
        return schemaOf(desc);
    }

    /** So many records, each of which holds the next through {@code link}. */
    private static Schema chain(int count, UnaryOperator<Desc> link) {
        return Schema.of(IntStream.rangeClosed(1, count)
                .mapToObj(next -> next == count ? UNIT : recordOf(1, link.apply(new Desc.Ref(next))))
                .toArray(Definition[]::new));
    }
}
