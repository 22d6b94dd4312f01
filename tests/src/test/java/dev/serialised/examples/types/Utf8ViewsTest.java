package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import dev.serialised.Codecs;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.Utf8;
import dev.serialised.examples.types.Shared.Point;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strings inside collections and optionals, read without decoding. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
class Utf8ViewsTest {
    @Serialised(name = "Texts")
    record Texts(
            List<String> list,
            String[] array,
            Set<String> set,
            Map<String, String> map,
            Optional<String> optional,
            @Nullable List<@Nullable String> gaps,
            Map<String, List<Optional<String>>> nested,
            Set<List<String>> paths) {}

    @Serialised(name = "GenericTexts")
    record GenericTexts<A>(
            List<String> list,
            String[] array,
            Set<String> set,
            Map<String, A> map,
            Optional<String> optional,
            @Nullable List<@Nullable String> gaps,
            Map<A, List<Optional<String>>> nested) {}

    @Serialised(name = "Caption")
    sealed interface Caption<A> {
        record None<A>() implements Caption<A> {}

        record Lines<A>(int number, Map<String, A> lines) implements Caption<A> {}
    }

    private static final List<String> WORDS = List.of("", "a", "é", "\uffff", "😀");
    private static final List<Utf8> ENCODED = WORDS.stream().map(Utf8::of).toList();
    private static final Utf8 ACUTE = Utf8.of("é");
    private static final Texts TEXTS = new Texts(
            WORDS,
            WORDS.toArray(String[]::new),
            Set.copyOf(WORDS),
            Map.of("a", "😀", "é", ""),
            Optional.of("é"),
            Arrays.asList(null, "é"),
            Map.of("a", List.of(Optional.empty(), Optional.of("é"))),
            Set.of(List.of("a", "é"), List.of()));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyContainerReadsAsUtf8(boolean direct) {
        byte[] bytes = TextsSerialiser.toBytes(TEXTS);
        TextsPointer texts = direct
                ? TextsPointer.from(
                        ByteBuffer.allocateDirect(bytes.length).put(bytes).flip())
                : TextsPointer.from(bytes);

        assertThat(texts.listUtf8()).containsExactlyElementsOf(ENCODED).isEqualTo(ENCODED);
        assertThat(texts.arrayUtf8()).containsExactlyElementsOf(ENCODED);
        assertThat(texts.arrayUtf8().get(2)).isEqualTo(ACUTE);
        assertThat(texts.setUtf8()).containsExactlyElementsOf(ENCODED).isEqualTo(Set.copyOf(ENCODED));
        assertThat(texts.mapUtf8())
                .containsExactly(Map.entry(Utf8.of("a"), Utf8.of("😀")), Map.entry(ACUTE, Utf8.of("")));
        assertThat(texts.optionalUtf8()).contains(ACUTE);
        assertThat(texts.gapsUtf8()).containsExactly(null, ACUTE);
        assertThat(texts.nestedUtf8().get(Utf8.of("a"))).containsExactly(Optional.empty(), Optional.of(ACUTE));
    }

    @Test
    void inAGenericType() {
        Point point = new Point(1, 2);
        GenericTexts<Point> value = new GenericTexts<>(
                WORDS,
                TEXTS.array(),
                TEXTS.set(),
                Map.of("é", point),
                Optional.of("é"),
                TEXTS.gaps(),
                Map.of(point, List.of(Optional.of("é"))));
        var texts = GenericTextsSerialiser.serialise(value, PointSerialiser.CODEC);

        assertThat(texts.listUtf8()).containsExactlyElementsOf(ENCODED);
        assertThat(texts.arrayUtf8()).containsExactlyElementsOf(ENCODED);
        assertThat(texts.setUtf8()).containsExactlyElementsOf(ENCODED);
        assertThat(texts.mapUtf8().get(ACUTE).y()).isEqualTo(2);
        assertThat(texts.optionalUtf8()).contains(ACUTE);
        assertThat(texts.gapsUtf8()).containsExactly(null, ACUTE);
        assertThat(texts.nestedUtf8().get(PointSerialiser.serialise(point))).containsExactly(Optional.of(ACUTE));
        assertThat(texts.mapUtf8().deserialise()).isEqualTo(value.map());
    }

    @Test
    void inAConstructorOfAGenericType() {
        var caption = CaptionSerialiser.serialise(new Caption.Lines<>(1, Map.of("é", "a")), Codecs.STRING);

        assertThat(((CaptionPointer.Lines<String, String>) caption).linesUtf8()).containsExactly(Map.entry(ACUTE, "a"));
    }

    @Test
    void absentValuesStayAbsent() {
        TextsPointer texts = TextsSerialiser.serialise(
                new Texts(List.of(), new String[0], Set.of(), Map.of(), Optional.empty(), null, Map.of(), Set.of()));

        assertThat(texts.optionalUtf8()).isEmpty();
        assertThat(texts.gapsUtf8()).isNull();
        assertThat(texts.mapUtf8().get(ACUTE)).isNull();
    }

    @Test
    void aLookUpTakesAStringOrUtf8() {
        TextsPointer texts = TextsSerialiser.serialise(TEXTS);
        Set<?> set = texts.setUtf8();
        Map<?, Utf8> map = texts.mapUtf8();
        Set<?> paths = texts.pathsUtf8();

        for (List<?> keys : List.of(WORDS, ENCODED, texts.listUtf8())) {
            assertThat(set.containsAll(keys)).isTrue();
            assertThat(map.get(keys.get(1))).hasToString("😀");
            assertThat(map.containsKey(keys.get(4))).isFalse();
            assertThat(paths.contains(keys.subList(1, 3))).isTrue();
            assertThat(paths.contains(keys)).isFalse();
        }
        for (Object absent : Arrays.asList("b", Utf8.of("b"), "\ud83d", 7, null)) {
            assertThat(set.contains(absent)).isFalse();
        }
    }

    @Test
    void aSetOfUtf8NeverEqualsASetOfStrings() {
        TextsPointer texts = TextsSerialiser.serialise(TEXTS);

        new EqualsTester()
                .addEqualityGroup(texts.set(), texts.set(), Set.copyOf(WORDS))
                .addEqualityGroup(texts.setUtf8(), texts.setUtf8())
                .addEqualityGroup(texts.map().keySet(), texts.map().keySet())
                .addEqualityGroup(texts.mapUtf8().keySet(), texts.mapUtf8().keySet())
                .addEqualityGroup(texts.paths(), texts.paths())
                .addEqualityGroup(texts.pathsUtf8(), texts.pathsUtf8())
                .testEquals();
    }

    @Test
    void aViewIsAPointerToTheSameStrings() {
        TextsPointer texts = TextsSerialiser.serialise(TEXTS);

        assertSameValue(texts.listUtf8(), texts.list());
        assertSameValue(texts.arrayUtf8(), texts.array());
        assertSameValue(texts.setUtf8(), texts.set());
        assertSameValue(texts.nestedUtf8(), texts.nested());
        assertThat(Codecs.set(Codecs.STRING).run(Serialising.copy(texts.setUtf8())))
                .isEqualTo(TEXTS.set());
    }

    private static <T> void assertSameValue(Pointer<T> encoded, Pointer<T> plain) {
        encoded.validate();
        assertThat(encoded.deserialise()).isEqualTo(plain.deserialise());
        assertThat(encoded.toBytes()).isEqualTo(plain.toBytes());
        assertThat(encoded).hasToString(plain.toString());
    }

    @Test
    void damagedTextFailsOnlyWhenItIsDecoded() {
        byte[] bytes = TextsSerialiser.toBytes(new Texts(
                List.of("\u007f\u007f\u007f"),
                new String[0],
                Set.of(),
                Map.of(),
                Optional.empty(),
                null,
                Map.of(),
                Set.of()));
        int text = bytes.length - 1;
        while (bytes[text] != 0x7f) {
            text--;
        }
        bytes[text] = (byte) 0xff;
        var list = TextsPointer.from(bytes).listUtf8();

        assertThat(list.get(0).byteSize()).isEqualTo(3);
        assertThatThrownBy(list.get(0)::toString).isInstanceOf(MalformedDataException.class);
        assertThatThrownBy(list::validate).isInstanceOf(MalformedDataException.class);
    }
}
