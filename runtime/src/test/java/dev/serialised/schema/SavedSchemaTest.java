package dev.serialised.schema;

import static dev.serialised.schema.Examples.FIRST;
import static dev.serialised.schema.Examples.PERSON;
import static dev.serialised.schema.Examples.SAVED_TREE;
import static dev.serialised.schema.Examples.TREE;
import static dev.serialised.schema.Examples.hex;
import static dev.serialised.schema.Examples.schemaOf;
import static dev.serialised.schema.Examples.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedSchemaTest {
    private static final byte[] SAVED = hex(SAVED_TREE);

    @Test
    void hasTheDocumentedBytesAndFingerprint() {
        assertThat(TREE.toBytes()).isEqualTo(SAVED);
        assertThat(TREE.fingerprint()).isEqualTo(0x4015ed723af127a8L);
    }

    @Test
    void storesContainersAndNotesAsDocumented() {
        Component component = new Component("x", new Desc.OptionalOf(Scalar.INT), List.of("y"), "3");
        Constructor content = new Constructor("R", List.of(component), List.of("Q"), List.of("z"));
        Schema schema = schemaOf(
                new Desc.MapOf(new Desc.SetOf(Scalar.STRING), new Desc.ListOf(FIRST)),
                new Definition(Definition.Kind.RECORD, "R", List.of(content)));

        assertThat(schema.toBytes()).isEqualTo(hex("""
                53 52 4c 53 01
                09 08 17 07 05 00 00  01 00
                00 01 00  01  01 00 78 06 13
                01 00 52  01 01 00 51  01 01 00 7a  01 01 00 79  01 01 00 33
                """));
        assertThat(Schema.from(schema.toBytes()).definitions()).isEqualTo(schema.definitions());
    }

    @Test
    void givesEachScalarItsDocumentedCode() {
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        for (Scalar scalar : Scalar.values()) {
            codes.write(schemaOf(scalar).toBytes()[5]);
        }

        assertThat(codes.toByteArray()).isEqualTo(hex("01 10 11 12 13 14 15 16 17 20 21 22 23 24 25 26 27 28 29 2a"));
    }

    @Test
    void savesOverAFileAndLoadsIt(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("tree.schema");
        PERSON.save(file);
        TREE.save(file);

        assertThat(file).hasBinaryContent(SAVED);
        assertThat(Schema.load(file)).hasToString("Tree = Leaf() | Node(Tree left, byte value, Tree right)");
    }

    @Test
    void refusesEveryOtherLength() {
        for (int length = 0; length <= SAVED.length + 1; length++) {
            if (length != SAVED.length) {
                assertMalformed(Arrays.copyOf(SAVED, length), "expected");
            }
        }
    }

    @Test
    void namesEachFault() {
        assertMalformed(with(SAVED, 0, 'X'), "starts with SRLS");
        assertMalformed(with(SAVED, 4, 3), "found version 3: upgrade");
        assertMalformed(with(SAVED, 5, 0x7f), "the code of a type, found 127");
        assertMalformed(with(SAVED, 6, 1), "no definition 1");
        assertMalformed(with(SAVED, 9, 0xff), "at most 10000 types");
        assertMalformed(with(SAVED, 10, 3), "found the code 3");
        assertMalformed(with(SAVED, 15, 0xff), "valid UTF-8");
        assertMalformed(hex("53 52 4c 53 01" + "07".repeat(100_000)), "nest at most 32");
    }

    @Test
    void refusesADefinitionThatIsNeverMentioned() {
        assertMalformed(hex("53 52 4c 53 01  13  01 00  02 00 00  00 00"), "order of first mention");
    }

    private static void assertMalformed(byte[] bytes, String message) {
        assertThatThrownBy(() -> Schema.from(bytes))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(message);
    }
}
