package dev.serialised.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExplainTest {
    private static final byte[] TREE = Samples.tree(Header.BARE);

    @Test
    void annotatesThePapersTree() {
        assertThat(Run.on(TREE, "explain", "-").success()).isEqualTo("""
                00000000  07 00 00 00 00 00 00 00  BARE header, bytes that follow: 7
                00000008  02                       constructors described: 2
                00000009  00                       constructor 0: None
                0000000a  02 03 02 01 03           constructor 1: Prod Rec Prod Byte Rec
                0000000f  01                       Case1
                00000010  01 00 00 00 00 00 00 00    size of .field0: 1
                00000018  00                         .field0 = Case0
                00000019  14                         .field1 = 20
                0000001a  00                         .field2 = Case0
                """);
    }

    static Stream<byte[]> files() {
        Schema units = Schema.of(new Desc.ListOf(new Desc.Ref(0)), List.of(Definition.ofRecord("Unit")));
        return Stream.of(
                Samples.tree(Header.NAMED),
                Samples.order(Header.NAMED),
                Shelf.sample(),
                Samples.everyScalar(),
                Samples.oddNames(),
                Samples.leftSpine(100),
                Samples.compacted(Samples.leftSpine(100), type -> true),
                Samples.compacted(Samples.order(Header.NAMED), type -> type == 0),
                Samples.compacted(Samples.order(Header.NAMED), type -> type > 0),
                Samples.compacted(Shelf.sample(), type -> true),
                Samples.bytes(units, Collections.nCopies(3, GenericValue.of("Unit")), Header.NAMED));
    }

    @ParameterizedTest
    @MethodSource("files")
    void showsEveryByteOnceAndInOrder(byte[] file) {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Run.on(file, "explain", "--all", "-").success().lines().forEach(line -> {
            assertThat(Integer.parseInt(line.substring(0, 8), 16)).as(line).isEqualTo(shown.size());
            String hex = line.substring(10, Math.min(line.length(), 33)).strip();
            shown.writeBytes(HexFormat.ofDelimiter(" ").parseHex(hex));
        });
        assertThat(shown.toByteArray()).isEqualTo(file);
    }

    @Test
    void namesTheSizesOfFlattenedRecordsAndTheEndsOfElements() {
        assertThat(Run.on(Samples.order(Header.NAMED), "explain", "-").success())
                .containsSubsequence(
                        "size of .customer.name: 3\n",
                        "size of .customer.town: 5\n",
                        "size of .lines: 46\n",
                        ".town = \"Leeds\"\n",
                        ".lines = List<Line>, size 2\n",
                        "end of [1]: 30\n",
                        ".status = PAID\n",
                        ".gift = present\n",
                        ".discount = absent\n");
    }

    @Test
    void annotatesACompactTree() {
        assertThat(Run.on(Samples.compacted(Samples.tree(Header.NAMED), type -> true), "explain", "-")
                        .success())
                .containsSubsequence(
                        "format version: 2\n",
                        ".value = 20\n",
                        ".left = Leaf\n",
                        ".right = Leaf\n",
                        "end of .left: 3\n");
    }

    @Test
    void dumpsTheSameInBothLayouts() {
        assertThat(Run.on(Samples.compacted(Shelf.sample(), type -> true), "dump", "-")
                        .success())
                .isEqualTo(Run.on(Shelf.sample(), "dump", "-").success());
    }

    @Test
    void explainsOnePart() {
        assertThat(Run.on(Samples.order(Header.NAMED), "explain", "-", ".customer")
                        .success())
                .containsSubsequence("Customer", "size of .name: 3", "41 6e 6e", ".name = \"Ann\"")
                .doesNotContain("header", ".lines");
    }

    @Test
    void limitsLinesAndLongValues() {
        assertThat(Run.on(Samples.leftSpine(1000), "explain", "-").success())
                .hasLineCount(201)
                .contains("... cut short");
        assertThat(Run.on(TREE, "explain", "-n", "8", "-").success()).contains("... cut short at byte 26 of 27");
        assertThat(Run.on(TREE, "explain", "-n", "9", "-").success()).doesNotContain("cut short");
        assertThat(Run.on(Samples.bytes(Scalar.STRING, "a".repeat(1000)), "explain", "-")
                        .success())
                .endsWith("... 976 more bytes\n");
        assertThat(Run.on(TREE, "explain", "-n", "0", "-").failure(2)).contains("--limit");
    }

    @Test
    void coloursOnlyATerminalUnlessTold() {
        String data = "\033[31m14\033[0m";
        assertThat(Run.atTerminal(TREE, "explain", "-").success()).contains(data);
        assertThat(Run.on(TREE, "explain", "--colour=always", "-").success()).contains(data);
        assertThat(Run.atTerminal(TREE, "explain", "--color=never", "-").success())
                .doesNotContain("\033");
    }

    @Test
    void showsWhatPrecedesAFault() {
        Run badTag = Run.on(Samples.damaged(TREE, 0, 9), "explain", "-");
        assertThat(badTag.failure(1)).contains("expected a tag below 2, found 9", "at byte 26, in Data.field2");
        assertThat(badTag.out()).endsWith(".field1 = 20\n");

        byte[] named = Samples.tree(Header.NAMED);
        Run cut = Run.on(Arrays.copyOf(named, named.length - 1), "explain", "-");
        assertThat(cut.failure(1)).contains("cut short");
        assertThat(cut.out()).contains("size of the body: 12");

        Run message = Run.on(Samples.tree(Header.FINGERPRINT), "explain", "-");
        assertThat(message.failure(2)).contains("--schema");
        assertThat(message.out()).contains("fingerprint: " + HexFormat.of().toHexDigits(Samples.TREE.fingerprint()));
    }
}
