package dev.serialised.examples.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.ListPointer;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each length around those at which a table's entries widen. {@code HugeTest} has the last of them. */
class WidthsTest {
    private static final Codec<List<String>, ListPointer<String, String>> STRINGS =
            Codecs.compact(Codecs.list(Codecs.STRING));

    @Serialised(name = "OneEnd", compact = true)
    record OneEnd(String first, String last) {}

    @Serialised(name = "ThreeEnds", compact = true)
    record ThreeEnds(String a, String b, String c, String d) {}

    /** Its pointer keeps the table in two fields, which overlap. */
    @Serialised(name = "SixEnds", compact = true)
    record SixEnds(byte x, short y, String a, String b, String c, String d, String e, String f, String g) {}

    @Serialised(name = "Block", compact = true)
    record Block(UUID a, UUID b, UUID c, UUID d) {}

    /** Its fixed components alone rule out entries of one byte. */
    @Serialised(name = "NeverNarrow", compact = true)
    record NeverNarrow(Block p, Block q, Block r, Block s, String a, String b, String c) {}

    @Serialised(name = "Lines", compact = true)
    record Lines(List<String> lines) {}

    static IntStream contents() {
        return IntStream.concat(IntStream.rangeClosed(244, 260), IntStream.rangeClosed(65_520, 65_540));
    }

    @ParameterizedTest
    @MethodSource("contents")
    void aRecord(int content) {
        String most = "x".repeat(content - 1);

        OneEndPointer one = check(OneEndSerialiser.CODEC, new OneEnd(most, "y"), content, content - 1);
        ThreeEndsPointer three =
                check(ThreeEndsSerialiser.CODEC, new ThreeEnds("", "y", most, ""), content, 0, 1, content);

        assertThat(List.of(one.first(), one.last())).containsExactly(most, "y");
        assertThat(List.of(three.a(), three.b(), three.c(), three.d())).containsExactly("", "y", most, "");
    }

    @ParameterizedTest
    @MethodSource("contents")
    void aWideRecord(int content) {
        for (int longest = 0; longest < 7; longest++) {
            String[] parts = {"", "", "", "", "", "", ""};
            parts[longest] = "x".repeat(content - 3);
            int[] ends = {3, 3, 3, 3, 3, 3};
            Arrays.fill(ends, longest, ends.length, content);

            SixEndsPointer six = check(SixEndsSerialiser.CODEC, sixEnds(parts), content, ends);

            assertThat(stringsOf(six)).containsExactly(parts);
        }
    }

    @Test
    void aWideRecordAtTheStartOfItsArray() {
        String[] parts = {"", "", "", "", "", "", ""};

        assertThat(stringsOf(SixEndsSerialiser.serialise(sixEnds(parts)))).containsExactly(parts);
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 257, 65_531, 65_532})
    void aRecordWithManyFixedBytes(int content) {
        UUID id = new UUID(-1, -1);
        Block block = new Block(id, id, id, id);
        String most = "x".repeat(content - 256);
        NeverNarrow value = new NeverNarrow(block, block, block, block, "", most, "");

        NeverNarrowPointer pointer = check(NeverNarrowSerialiser.CODEC, value, content, 256, content);

        assertThat(List.of(pointer.a(), pointer.b(), pointer.c(), pointer.view().b()))
                .containsExactly("", most, "", most);
    }

    private static SixEnds sixEnds(String[] s) {
        return new SixEnds((byte) -1, (short) -1, s[0], s[1], s[2], s[3], s[4], s[5], s[6]);
    }

    private static List<String> stringsOf(SixEndsPointer six) {
        return List.of(six.a(), six.b(), six.c(), six.d(), six.e(), six.f(), six.g());
    }

    @ParameterizedTest
    @MethodSource("contents")
    void aList(int content) {
        List<String> lines = List.of("y", "x".repeat(content - 1));

        assertThat((List<String>) check(STRINGS, lines, content, 1, content)).isEqualTo(lines);
        assertThat(check(LinesSerialiser.CODEC, new Lines(lines), content, 1, content)
                        .lines()
                        .get(1))
                .isEqualTo(lines.get(1));
    }

    /** The table is all there is, so its first entry is at the very start of the array. */
    @ParameterizedTest
    @ValueSource(ints = {254, 255, 256, 257, 32_767, 32_768, 32_769})
    void aListOfEmptyStrings(int count) {
        List<String> lines = Collections.nCopies(count, "");

        assertThat((List<String>) check(LinesSerialiser.CODEC, new Lines(lines), 0, new int[count])
                        .lines())
                .isEqualTo(lines);
    }

    private static <T, P extends Pointer<T>> P check(Codec<T, P> codec, T value, int content, int... ends) {
        int width = content + ends.length < 256 ? 1 : content + 2 * ends.length < 65_536 ? 2 : 4;
        byte[] table = new byte[width * ends.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (byte) (ends[i / width] >> (Byte.SIZE * (i % width)));
        }
        P pointer = codec.serialise(value);
        byte[] message = pointer.toBytes();
        GenericPointer generic = GenericPointer.from(message);

        assertThat(Messages.body(message)).hasSize(content + table.length).endsWith(table);
        pointer.validate();
        generic.validate();
        assertThat(pointer.deserialise()).isEqualTo(value);
        assertThat(GenericSerialiser.codec(codec.schema()).toBytes(generic.deserialise()))
                .isEqualTo(message);
        return pointer;
    }
}
