package dev.serialised.header;

import static dev.serialised.schema.Examples.LEAF;
import static dev.serialised.schema.Examples.PAPER_FILE;
import static dev.serialised.schema.Examples.PAPER_TREE;
import static dev.serialised.schema.Examples.PERSON;
import static dev.serialised.schema.Examples.SAVED_TREE;
import static dev.serialised.schema.Examples.TREE;
import static dev.serialised.schema.Examples.hex;
import static dev.serialised.schema.Examples.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeaderTest {
    private static final Codec<Object, GenericPointer> TREES = GenericSerialiser.codec(TREE);
    private static final byte[] BARE = hex("07 00 00 00 00 00 00 00  02 00 02 03 02 01 03  00");
    private static final byte[] NAMED =
            hex("5a 00 00 00 00 00 00 00  02 00 02 03 02 01 03  53 52 4c 44 01  01 00 00 00 00 00 00 00" + SAVED_TREE
                    + "00");
    private static final byte[] FINGERPRINT =
            hex("12 00 00 00 00 00 00 00  00 01  01 00 00 00 00 00 00 00  a8 27 f1 3a 72 ed 15 40  00");

    @Test
    void writesAndReadsTheDocumentedHeaders() {
        Map.of(Header.BARE, BARE, Header.NAMED, NAMED, Header.FINGERPRINT, FINGERPRINT)
                .forEach((kind, bytes) -> {
                    assertThat(TREES.toBytes(LEAF, kind)).isEqualTo(bytes);
                    assertThat(TREES.from(bytes).deserialise()).isEqualTo(LEAF);
                });
    }

    @Test
    void writesAndReadsThePapersFile() {
        assertThat(TREES.toBytes(PAPER_TREE, Header.BARE)).hasSize(60).isEqualTo(hex(PAPER_FILE));
        assertThat(TREES.from(hex(PAPER_FILE)).deserialise()).isEqualTo(PAPER_TREE);
    }

    @Test
    void marksATypeBeyondThePaper() {
        assertThat(Codecs.INT.toBytes(7))
                .isEqualTo(
                        hex(
                                "17 00 00 00 00 00 00 00  01 04  53 52 4c 44 01  04 00 00 00 00 00 00 00  53 52 4c 53 01  13  00 00  07 00 00 00"));
        assertThatThrownBy(() -> Codecs.INT.toBytes(7, Header.BARE))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("A BARE header describes only");
    }

    @Test
    void aBareHeaderMayAssociateItsProductsToTheLeft() {
        assertThat(TREES.from(hex("07 00 00 00 00 00 00 00  02 00 02 02 03 01 03  00"))
                        .deserialise())
                .isEqualTo(LEAF);
    }

    @Test
    void aTrailingNoneMakesAnotherType() {
        assertThatThrownBy(() -> TREES.from(hex("09 00 00 00 00 00 00 00  02 00 02 03 02 01 02 03 00  00")))
                .isInstanceOf(SchemaMismatchException.class);
    }

    @Test
    void refusesAnotherTypeUnderEveryHeader() {
        for (byte[] tree : List.of(BARE, NAMED, FINGERPRINT)) {
            assertThatThrownBy(() -> GenericSerialiser.codec(PERSON).from(tree))
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageContaining("Person");
        }
    }

    @Test
    void aFingerprintNeedsItsSchema() {
        assertThat(GenericPointer.from(FINGERPRINT, PERSON, TREE).deserialise()).isEqualTo(LEAF);
        assertThatThrownBy(() -> GenericPointer.from(FINGERPRINT))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("4015ed723af127a8");
    }

    @Test
    void refusesDataThatIsCutOrExtended() {
        for (byte[] whole : List.of(NAMED, FINGERPRINT)) {
            for (int length = 0; length < whole.length; length++) {
                assertMalformed(Arrays.copyOf(whole, length), length < 8 ? "Not a serialised value" : "cut short");
            }
            assertMalformed(Arrays.copyOf(whole, whole.length + 1), "has bytes appended");
        }
    }

    @Test
    void namesEachFault() {
        assertMalformed(with(BARE, 7, 0x80), "expected a header count");
        assertMalformed(with(BARE, 10, 9), "description code from 0 to 3, found 9");
        assertMalformed(with(BARE, 8, 3), "expected the rest of the description");
        assertMalformed(hex("02 00 00 00 00 00 00 00  01 04  00"), "magic number");
        assertMalformed(with(NAMED, 15, 'X'), "magic number");
        assertMalformed(with(NAMED, 19, 3), "found version 3: upgrade");
        assertMalformed(with(NAMED, 27, 0x80), "expected a size");
        assertMalformed(with(NAMED, 13, 0), "agrees with the header's schema");
        assertMalformed(with(NAMED, 28, 'X'), "starts with SRLS (at byte 28)");
        assertMalformed(with(FINGERPRINT, 9, 3), "found version 3: upgrade");
        assertMalformed(with(FINGERPRINT, 0, 17), "FINGERPRINT header of 26 bytes, found 25");
    }

    @Test
    void saysWhatForeignBytesLookLike() {
        assertMalformed("{\"tree\": null}".getBytes(StandardCharsets.UTF_8), "JSON");
        assertMalformed(hex("1f 8b 08 00 00 00 00 00 00 03"), "gzip");
        assertMalformed(TREE.toBytes(), "Schema.load");
    }

    @Test
    void valuesFollowOneAnotherOnAStream() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TREES.serialise(PAPER_TREE).writeTo(out, Header.NAMED);
        out.write(FINGERPRINT);
        ByteArrayInputStream in = new ByteArrayInputStream(out.toByteArray());

        assertThat(TREES.read(in).deserialise()).isEqualTo(PAPER_TREE);
        assertThat(TREES.read(in).deserialise()).isEqualTo(LEAF);
        assertThat(TREES.readNext(in, 100)).isEmpty();
    }

    private static void assertMalformed(byte[] bytes, String message) {
        assertThatThrownBy(() -> TREES.from(bytes))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(message);
    }
}
