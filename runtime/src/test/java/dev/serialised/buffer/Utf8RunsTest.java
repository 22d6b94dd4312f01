package dev.serialised.buffer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Chars of three bytes are decoded in pairs, with the same outcome as the JDK's strict decoder gives. */
class Utf8RunsTest {
    private static final List<String> EDGES = List.of(
            "e08080", "e09fbf", "e0a080", "e38182", "e4b8ad", "ed9fbf", "eda080", "edbfbf", "ee8080", "efbfbf",
            "e33f82", "e3c182", "e38102", "e381c2", "c38182", "638182", "f09f98", "61c3a9", "616263");

    @Test
    void everyPairOfEdgesInARun() {
        for (String first : EDGES) {
            for (String second : EDGES) {
                byte[] bytes = HexFormat.of().parseHex("e38182" + first + second + "e38182e38182");
                for (int end = 0; end <= bytes.length; end++) {
                    assertThat(Utf8Decoder.decode(bytes, 0, end))
                            .as("%s %s up to %d", first, second, end)
                            .isEqualTo(strictly(bytes, end));
                }
            }
        }
    }

    @Test
    void everyCharInEitherPlace() {
        for (char each = 0x800; each != 0; each++) {
            String text = "あ" + each + "ん中" + each;
            byte[] bytes = text.getBytes(UTF_8);
            if (!Character.isSurrogate(each)) {
                assertThat(Utf8Decoder.decode(bytes, 0, bytes.length)).isEqualTo(text);
            }
        }
    }

    private static String strictly(byte[] bytes, int end) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, end)).toString();
        } catch (CharacterCodingException malformed) {
            return null;
        }
    }
}
