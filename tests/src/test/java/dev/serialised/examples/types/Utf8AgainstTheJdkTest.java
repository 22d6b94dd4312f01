package dev.serialised.examples.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.examples.layouts.PlainOnly;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text is handled several bytes at a time, so each length and each position is a case of its own. */
@PlainOnly
class Utf8AgainstTheJdkTest {
    /** The neighbours look like the rest of a character, to catch a read beyond the text. */
    @Serialised(name = "Framed")
    record Framed(long before, String text, long after) {}

    private static final int LONGEST = 70;
    private static final long CONTINUATIONS = 0x8080808080808080L;

    private final ByteBuffer direct = ByteBuffer.allocateDirect(1 << 18);
    private final List<String> disagreements = new ArrayList<>();

    @AfterEach
    void theJdkAgrees() {
        assertThat(disagreements.stream().limit(5)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x7f, 0x80, 0xff, 0x100, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x10ffff})
    void oneCharacterAtEveryPosition(int codePoint) {
        write("");
        for (int others = 0; others < LONGEST; others++) {
            for (int at = 0; at <= others; at++) {
                write("a".repeat(at) + Character.toString(codePoint) + "b".repeat(others - at));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\ud800", "\udfff", "\udc00\ud800", "é\udbffé"})
    void aLoneSurrogateAtEveryPosition(String lone) {
        for (int others = 0; others < LONGEST; others++) {
            for (int at = 0; at <= others; at++) {
                write("a".repeat(at) + lone + "b".repeat(others - at));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "é", "€", "😀"})
    void longTextIsSplitBetweenCharacters(String filler) {
        for (int power = 8; power <= 14; power++) {
            for (int length = (1 << power) - 3; length <= (1 << power) + 1; length++) {
                String text = "a".repeat(length % filler.length()) + filler.repeat(length / filler.length());
                write(text + "😀" + filler);
                write(text + "\ud83d");
                write(text + "\ud83d" + filler);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "c3", "c080", "e282", "e09fbf", "eda080", "f08fbfbf", "f4908080"})
    void damageAtEveryPosition(String hex) {
        byte[] damage = HexFormat.of().parseHex(hex);
        for (int length = damage.length; length <= LONGEST; length++) {
            for (int at = 0; at + damage.length <= length; at++) {
                byte[] bytes = "a".repeat(length).getBytes(UTF_8);
                System.arraycopy(damage, 0, bytes, at, damage.length);
                read(bytes);
            }
        }
    }

    @Test
    void mixedTextWithOneByteChanged() {
        Random random = new Random(1);
        int[] alphabet = "aaaaé߿ࠀ€\ufffd😀".codePoints().toArray();
        for (int length = 0; length <= LONGEST; length++) {
            StringBuilder text = new StringBuilder();
            random.ints(length, 0, alphabet.length).forEach(i -> text.appendCodePoint(alphabet[i]));
            write(text.toString());
            byte[] whole = text.toString().getBytes(UTF_8);
            for (int at = 0; at < whole.length; at++) {
                byte[] bytes = whole.clone();
                bytes[at] = (byte) random.nextInt();
                read(bytes);
            }
        }
    }

    private void write(String text) {
        Framed value = new Framed(CONTINUATIONS, text, CONTINUATIONS);
        byte[] expected = UTF_8.newEncoder().canEncode(text) ? message(text.getBytes(UTF_8)) : null;
        byte[] toArray = orNull(SerialisedException.class, () -> FramedSerialiser.toBytes(value, Header.FINGERPRINT));
        byte[] toBuffer = orNull(SerialisedException.class, () -> {
            byte[] written = new byte[FramedSerialiser.CODEC.writeInto(value, Header.FINGERPRINT, direct.clear())];
            direct.get(0, written);
            return written;
        });
        if (!Arrays.equals(toArray, expected) || !Arrays.equals(toBuffer, expected)) {
            disagreements.add("writing " + text);
        }
        if (expected != null) {
            read(text.getBytes(UTF_8));
        }
    }

    private void read(byte[] text) {
        CharBuffer chars = CharBuffer.allocate(text.length);
        boolean valid =
                !UTF_8.newDecoder().decode(ByteBuffer.wrap(text), chars, true).isError();
        String expected = valid ? chars.flip().toString() : null;
        byte[] message = message(text);
        for (FramedPointer pointer : List.of(
                FramedPointer.from(message),
                FramedPointer.from(direct.clear().put(message).flip()))) {
            String validated = orNull(MalformedDataException.class, () -> {
                pointer.validate();
                return "valid";
            });
            if (!Objects.equals(orNull(MalformedDataException.class, pointer::text), expected)
                    || (validated != null) != valid
                    || (valid && !pointer.textUtf8().contentEquals(expected))) {
                disagreements.add("reading " + HexFormat.of().formatHex(text));
            }
        }
    }

    /** A message with these bytes for its text, whether or not they are UTF-8. */
    private static byte[] message(byte[] text) {
        byte[] message = FramedSerialiser.toBytes(
                new Framed(CONTINUATIONS, "x".repeat(text.length), CONTINUATIONS), Header.FINGERPRINT);
        System.arraycopy(text, 0, message, message.length - Long.BYTES - text.length, text.length);
        return message;
    }

    private static <T> T orNull(Class<? extends RuntimeException> refusal, Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            if (refusal.isInstance(e)) {
                return null;
            }
            throw e;
        }
    }
}
