package dev.serialised.evolution;

import static dev.serialised.evolution.Schemas.defaulted;
import static dev.serialised.evolution.Schemas.dropping;
import static dev.serialised.evolution.Schemas.number;
import static dev.serialised.evolution.Schemas.recordOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Compatibility;
import dev.serialised.Header;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RenamesTest {
    private static final Schema A = recordOf(number("a"));
    private static final Schema A_B = recordOf(number("a"), number("b"));

    private static List<Object> migrate(Schema stored, Schema current, Object... components) {
        return ((GenericValue) Schemas.migrate(stored, GenericValue.of("R", components), current)
                        .deserialise())
                .components();
    }

    private static void assertRefusedBothWays(Schema one, Schema other, String reason) {
        assertThatThrownBy(Compatibility.between(one, other)::requireMigrates)
                .hasMessageContainingAll("migrate cannot", reason);
        assertThatThrownBy(Compatibility.between(other, one)::requireMigrates)
                .hasMessageContainingAll("migrate cannot", reason);
    }

    @Test
    void swappedNamesDoNotOpenThoughTheStructureIsTheSame() {
        Schema swapped = recordOf(number("a", "b"), number("b", "a"));
        byte[] stored = GenericSerialiser.codec(A_B).toBytes(GenericValue.of("R", 1, 2));

        byte[] message = GenericSerialiser.codec(A_B).toBytes(GenericValue.of("R", 1, 2), Header.FINGERPRINT);

        assertThatThrownBy(() -> GenericSerialiser.codec(swapped).from(message)).hasMessageContaining("FINGERPRINT");
        assertThat(GenericSerialiser.codec(swapped).migrate(message, A_B).deserialise())
                .isEqualTo(GenericValue.of("R", 2, 1));
        assertThatThrownBy(() -> GenericSerialiser.codec(swapped).from(stored))
                .hasMessageContaining("R.a: renamed from b");
        assertThat(migrate(A_B, swapped, 1, 2)).containsExactly(2, 1);
        assertThat(migrate(swapped, A_B, 1, 2)).containsExactly(2, 1);
    }

    @Test
    void anUnrelatedRecordIsNotEmptiedByMigration() {
        Component tags = Component.of("tags", new Desc.ListOf(Scalar.STRING));
        Constructor knowing = new Constructor("Prefs", List.of(tags), List.of(), List.of("a", "b"));

        assertThat(Compatibility.between(A_B, Schema.of(Definition.ofRecord("Prefs", tags)))
                        .toString())
                .contains("cannot bridge", "no component in common");
        assertThat(Compatibility.between(
                                A_B, Schema.of(new Definition(Definition.Kind.RECORD, "Prefs", List.of(knowing))))
                        .migrates())
                .isTrue();
    }

    @Test
    void droppingAComponentWhoseOldNameWasReusedIsRefused() {
        Schema reused = recordOf(number("net", "price"), defaulted("price", "0"));
        Constructor later = new Constructor("R", List.of(defaulted("price", "0")), List.of(), List.of("net"));

        assertRefusedBothWays(reused, Schema.of(new Definition(Definition.Kind.RECORD, "R", List.of(later))), "price");
    }

    @Test
    void aBareHeaderThatFitsTwoVersionsIsRefused() {
        Component a = Component.of("a", Scalar.BYTE);
        Component b = Component.of("b", Scalar.BYTE);
        Schema first = Schema.of(Definition.ofSealed("T", Constructor.of("C", a, b)));
        Schema reordered = Schema.of(Definition.ofSealed("T", Constructor.of("C", b, a)));
        byte[] bare = GenericSerialiser.codec(first).toBytes(GenericValue.of("C", (byte) 1, (byte) 2), Header.BARE);

        assertThatThrownBy(() -> GenericSerialiser.codec(reordered).migrate(bare, first))
                .hasMessageContaining("fits both");
    }

    @Test
    void aRenameThatBothVersionsKnowIsNotAppliedAgain() {
        Schema swapped = recordOf(number("a", "b"), number("b", "a"));
        Schema later = recordOf(number("a", "b"), number("b", "a"), defaulted("c", "3"));

        assertThat(migrate(swapped, later, 1, 2)).containsExactly(1, 2, 3);
    }

    @Test
    void aFreedNameCanBeUsedAgain() {
        Schema renamed = recordOf(number("b", "a"));
        Schema reused = recordOf(defaulted("a", "9"), number("b", "a"));

        assertThat(migrate(A, reused, 1)).containsExactly(9, 1);
        assertThat(migrate(renamed, reused, 1)).containsExactly(9, 1);
        assertThat(migrate(reused, A, 1, 2)).containsExactly(2);
        assertThat(migrate(reused, renamed, 1, 2)).containsExactly(2);
    }

    @Test
    void everyVersionInAChainOfRenamesOpensEveryOther() {
        List<Schema> versions = List.of(
                A, recordOf(number("b", "a")), recordOf(number("c", "a", "b")), recordOf(number("a", "b", "c")));
        for (Schema stored : versions) {
            assertThat(versions)
                    .allMatch(current -> Compatibility.between(stored, current).opens());
        }
    }

    @Test
    void twoCandidatesAreRefused() {
        assertRefusedBothWays(A_B, recordOf(number("c", "a", "b")), "match more than one component");
        assertRefusedBothWays(A, recordOf(number("b", "a"), number("c", "a")), "match more than one component");
        assertRefusedBothWays(A_B, recordOf(number("a", "b")), "lets a match more than one component");
    }

    @Test
    void aComponentCanTakeTheNameOfADroppedOne() {
        assertThat(migrate(A_B, dropping("a", number("a", "b")), 1, 2)).containsExactly(2);
    }

    @Test
    void constantsAreNeverMerged() {
        Constructor merged = new Constructor("A", List.of(), List.of("B"), List.of());

        assertRefusedBothWays(
                Schema.of(Definition.ofEnum("E", "A", "B")),
                Schema.of(new Definition(Definition.Kind.ENUM, "E", List.of(merged))),
                "match more than one constant");
    }

    @Test
    void aSuspectedRenameIsRefusedWithOrWithoutADefault() {
        assertRefusedBothWays(A, recordOf(number("b")), "looks like a rename");
        assertRefusedBothWays(A, recordOf(defaulted("b", "0")), "looks like a rename");
        assertRefusedBothWays(A, recordOf(Component.of("b", new Desc.OptionalOf(Scalar.INT))), "looks like a rename");
    }

    @Test
    void anAmbiguousNameStopsOnlyTheConstantsThatShareIt() {
        Schema stored = Schema.of(Definition.ofEnum("E", "A", "B", "C"));
        Constructor merged = new Constructor("D", List.of(), List.of("A", "B"), List.of());
        Schema current = Schema.of(new Definition(Definition.Kind.ENUM, "E", List.of(Constructor.of("C"), merged)));

        assertThat(Schemas.migrate(stored, GenericValue.of("C"), current).tag()).isZero();
        for (String name : List.of("A", "B")) {
            assertThatThrownBy(() -> Schemas.migrate(stored, GenericValue.of(name), current))
                    .hasMessageContaining("match more than one constant");
        }
    }

    /** The component {@code a}, an int, goes. Definition 1 is the given one, and 2 wraps a long. */
    private static boolean isSuspected(Desc added, Definition declared) {
        Schema current = Schema.of(
                Definition.ofRecord("R", Component.of("b", new Desc.OptionalOf(added))),
                declared,
                Definition.ofRecord("Cents", Component.of("value", Scalar.LONG)),
                Definition.ofRecord("Place", Component.of("x", Scalar.DOUBLE), Component.of("y", Scalar.DOUBLE)));
        return Compatibility.between(A, current).toString().contains("looks like a rename");
    }

    @Test
    void whateverCouldHoldARemovedComponentIsSuspected() {
        Desc declared = new Desc.Ref(1);
        Component text = Component.of("text", Scalar.STRING);
        Definition record = Definition.ofRecord("P", text, number("x"));
        for (Desc added : List.of(
                Scalar.BIG_DECIMAL,
                new Desc.SetOf(Scalar.LONG),
                new Desc.ListOf(new Desc.OptionalOf(Scalar.INT)),
                new Desc.MapOf(Scalar.STRING, Scalar.INT),
                declared,
                new Desc.ListOf(declared))) {
            assertThat(isSuspected(added, record)).as("%s", added).isTrue();
        }
        assertThat(isSuspected(declared, Definition.ofSealed("S", Constructor.of("C", number("x")))))
                .isTrue();
        assertThat(isSuspected(declared, Definition.ofRecord("P", text, Component.of("sum", new Desc.Ref(2)))))
                .isTrue();

        for (Desc added : List.of(Scalar.SHORT, Scalar.FLOAT, new Desc.ListOf(Scalar.STRING), new Desc.Ref(0))) {
            assertThat(isSuspected(added, record)).as("%s", added).isFalse();
        }
        assertThat(isSuspected(declared, Definition.ofRecord("P", text, Component.of("at", new Desc.Ref(3)))))
                .isFalse();
    }

    @Test
    void anUnrelatedSealedInterfaceIsNotEmptiedThroughAConstructorOfTheSameName() {
        Schema stored = Schema.of(
                Definition.ofSealed("Customer", Constructor.of("Created", number("id"), number("a"), number("b"))));
        Function<String, Schema> named =
                name -> Schema.of(Definition.ofSealed(name, Constructor.of("Created", number("id"))));

        assertThat(Compatibility.between(stored, named.apply("Basket")).toString())
                .contains("cannot bridge", "another type");
        assertThat(Compatibility.between(stored, named.apply("Customer")).migrates())
                .isTrue();
    }

    @Test
    void eitherSideCanSayThatAComponentWasDropped() {
        Schema older = recordOf(defaulted("a", "5"));
        Schema newer = dropping("a", defaulted("b", "6"));

        assertThat(migrate(older, newer, 1)).containsExactly(6);
        assertThat(migrate(newer, older, 1)).containsExactly(5);
    }

    @Test
    void declaredTypesAreAlikeIfTheyShareAMember() {
        Desc optional = new Desc.OptionalOf(new Desc.Ref(1));
        Definition holder = Definition.ofRecord("R", Component.of("other", optional));
        Schema stored = Schema.of(
                Definition.ofRecord("R", Component.of("one", optional)),
                Definition.ofRecord("P", number("x"), number("y")));

        assertRefusedBothWays(
                stored, Schema.of(holder, Definition.ofRecord("Q", number("x"), number("z"))), "looks like a rename");
        assertThat(Compatibility.between(stored, Schema.of(holder, Definition.ofRecord("P", number("z"))))
                        .migrates())
                .isTrue();
    }
}
