package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.body;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Unit;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Generated code writes the examples of docs/format.md. */
@PlainOnly
class ExampleBytesTest {
    @Serialised(name = "Tree")
    sealed interface Tree permits Leaf, Node {}

    record Leaf() implements Tree {}

    record Node(Tree left, byte value, Tree right) implements Tree {}

    @Serialised(name = "Person")
    record Person(int id, String name, Optional<Short> age, List<String> tags) {}

    @Serialised(name = "User")
    record User(Name name, byte level) {}

    @Serialised(name = "Closed")
    record Closed(String text, Unit unit) {}

    @Test
    void aSealedValue() {
        assertBody(
                TreeSerialiser.serialise(new Node(new Leaf(), (byte) 20, new Leaf())),
                "01  01 00 00 00 00 00 00 00  00  14  00");
    }

    @Test
    void aRecord() {
        assertBody(
                PersonSerialiser.serialise(new Person(7, "Ann", Optional.empty(), List.of("a", "bc"))),
                "03 00 00 00 00 00 00 00  07 00 00 00  41 6e 6e  00 00 00  61 62 63",
                "01 00 00 00 00 00 00 00  03 00 00 00 00 00 00 00");
    }

    @Test
    void aFlattenedRecord() {
        assertBody(
                UserSerialiser.serialise(new User(new Name("A", "Bc"), (byte) 9)),
                "01 00 00 00 00 00 00 00  02 00 00 00 00 00 00 00  41  42 63  09");
    }

    @Test
    void anEmptyRecordIsASlot() {
        assertBody(ClosedSerialiser.serialise(new Closed("A", new Unit())), "01 00 00 00 00 00 00 00  41");
        assertBody(Codecs.list(UnitSerialiser.CODEC).serialise(List.of(new Unit())), "00 00 00 00 00 00 00 00");
    }

    @Test
    void aFingerprintHeader() {
        assertThat(TreeSerialiser.toBytes(new Leaf(), Header.FINGERPRINT))
                .isEqualTo(HexFormat.of()
                        .parseHex("1200000000000000" + "0001" + "0100000000000000" + "a827f13a72ed1540" + "00"));
    }

    private static void assertBody(Pointer<?> pointer, String... lines) {
        assertThat(body(pointer)).isEqualTo(String.join("", lines).replace(" ", ""));
    }
}
