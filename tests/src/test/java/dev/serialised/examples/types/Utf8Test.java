package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Utf8;
import dev.serialised.examples.types.Shared.Name;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Serialised(name = "Note")
    record Note(@Nullable String text) {}

    private static final List<String> TEXTS = Stream.concat(
                    Ascending.STRINGS.values().stream(),
                    Stream.of("?", "aé", "eight 88", "eight 88é", "eight 88z", "😀😁", "😀😀"))
            .toList();

    @Test
    void itAgreesWithTheEncodedBytes() {
        for (String left : TEXTS) {
            Utf8 stored = NameSerialiser.serialise(new Name(left, "after")).firstUtf8();
            assertThat(stored).hasToString(left).hasSameHashCodeAs(Utf8.of(left));
            assertThat(stored.byteSize()).isEqualTo(encoded(left).length);

            for (String right : TEXTS) {
                assertThat(Integer.signum(stored.compareTo(Utf8.of(right))))
                        .isEqualTo(Integer.signum(Arrays.compareUnsigned(encoded(left), encoded(right))));
                assertThat(stored.equals(Utf8.of(right))).isEqualTo(left.equals(right));
                assertThat(stored.contentEquals(right)).isEqualTo(left.equals(right));
                assertThat(stored.startsWith(Utf8.of(right))).isEqualTo(left.startsWith(right));
            }
        }
    }

    @Test
    void itDoesNotReachIntoTheNextComponent() {
        Utf8 first = NameSerialiser.serialise(new Name("a", "b")).firstUtf8();

        assertThat(first.startsWith(Utf8.of("ab"))).isFalse();
        assertThat(first.contentEquals("ab")).isFalse();
    }

    @Test
    void aLoneSurrogateEqualsNothing() {
        assertThat(Utf8.of("?").contentEquals("\ud83d")).isFalse();
        assertThat(Utf8.of("😀").contentEquals("\ud83d")).isFalse();
        assertThatThrownBy(() -> Utf8.of("\ud83d")).isInstanceOf(SerialisedException.class);
    }

    @Test
    void aNullableStringHasANullableView() {
        assertThat(NoteSerialiser.serialise(new Note(null)).textUtf8()).isNull();
        assertThat(NoteSerialiser.serialise(new Note("")).textUtf8()).isEqualTo(Utf8.of(""));
    }

    private static byte[] encoded(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
