package dev.serialised.examples.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strings are scanned eight bytes at a time, so each awkward character is tried at each place in each length. */
class StringPathsTest {
    private static final Header HEADER = Header.FINGERPRINT;

    private final byte[] target = new byte[4096];

    @ParameterizedTest
    @ValueSource(strings = {"?", "é", "\u0141", "€", "😀", "\ufffd"})
    void bothWritersGiveTheJdksBytes(String awkward) {
        atEachPlace(awkward, (text, place) -> {
            byte[] message = Codecs.STRING.toBytes(text, HEADER);

            assertThat(message).endsWith(text.getBytes(UTF_8));
            assertThat(Arrays.copyOf(target, Codecs.STRING.writeInto(text, HEADER, target, 0)))
                    .isEqualTo(message);
            assertThat(Codecs.STRING.from(message)).isEqualTo(text);
        });
    }

    @Test
    void aLoneSurrogateIsFound() {
        atEachPlace("\ud83d", (text, place) -> {
            assertThatThrownBy(() -> Codecs.STRING.toBytes(text, HEADER))
                    .hasMessageContaining("at index " + place + ",");
            assertThatThrownBy(() -> Codecs.STRING.writeInto(text, HEADER, target, 0))
                    .hasMessageContaining("lone surrogate");
        });
    }

    @Test
    void aStrayByteIsFound() {
        atEachPlace("a", (text, place) -> {
            byte[] message = Codecs.STRING.toBytes(text, HEADER);
            message[message.length - text.length() + place] = (byte) 0x80;

            assertThatThrownBy(() -> Codecs.STRING.from(message)).isInstanceOf(MalformedDataException.class);
        });
    }

    private static void atEachPlace(String awkward, BiConsumer<String, Integer> check) {
        IntStream.concat(IntStream.range(0, 50), IntStream.of(1023, 1024, 1030)).forEach(others -> {
            for (int place = Math.max(0, others - 50); place <= others; place++) {
                check.accept("a".repeat(place) + awkward + "a".repeat(others - place), place);
            }
        });
    }
}
