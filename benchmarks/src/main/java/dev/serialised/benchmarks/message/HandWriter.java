package dev.serialised.benchmarks.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.serialised.Header;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the message's bytes by hand, to show what generated code could still gain. It checks for nulls, room and lone
 * surrogates, as that does. Unlike it, it serves one thread, and names no path in a fault.
 */
final class HandWriter {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int HEADER = 26;
    private static final int BODY_LENGTH_AT = 10;

    /** Each string leaves room for whatever fixed parts follow it. */
    private static final int SPARE = 64;

    private byte[] buffer =
            Arrays.copyOf(MediaContentSerialiser.toBytes(MediaContent.sample(), Header.FINGERPRINT), 1024);
    private long[] ends = new long[16];

    byte[] write(MediaContent content) {
        Media media = content.media();
        int at = sized(media.uri(), HEADER + 5 * Long.BYTES, HEADER);
        at = sized(media.title(), at, HEADER + 8);
        INT.set(buffer, at, media.width());
        INT.set(buffer, at + 4, media.height());
        at = sized(media.format(), at + 8, HEADER + 16);
        LONG.set(buffer, at, media.duration());
        LONG.set(buffer, at + 8, media.size());
        INT.set(buffer, at + 16, media.bitrate());
        int persons = at + 20;
        at = persons(media.persons(), persons);
        LONG.set(buffer, HEADER + 24, (long) (at - persons));
        buffer[at++] = ordinal(media.player());
        int copyright = at;
        if (media.copyright() != null) {
            buffer[at] = 1;
            at = string(media.copyright(), at + 1);
        }
        LONG.set(buffer, HEADER + 32, (long) (at - copyright));
        at = images(content.images(), at);
        LONG.set(buffer, BODY_LENGTH_AT, (long) (at - HEADER));
        return Arrays.copyOf(buffer, at);
    }

    private int persons(List<String> persons, int start) {
        int at = start;
        int count = 0;
        for (String person : persons) {
            at = string(person, at);
            mark(count++, at - start);
        }
        return table(at, count);
    }

    private int images(List<Image> images, int start) {
        int at = start;
        int count = 0;
        for (Image image : images) {
            int sizes = at;
            at = sized(image.title(), sized(image.uri(), sizes + 16, sizes), sizes + 8);
            INT.set(buffer, at, image.width());
            INT.set(buffer, at + 4, image.height());
            buffer[at + 8] = ordinal(image.size());
            at += 9;
            mark(count++, at - start);
        }
        return table(at, count);
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal is what is stored.
    private static byte ordinal(Enum<?> constant) {
        return (byte) constant.ordinal();
    }

    private void mark(int index, int end) {
        if (index == ends.length) {
            ends = Arrays.copyOf(ends, 2 * index);
        }
        ends[index] = end;
    }

    private int table(int at, int count) {
        makeRoom(at, count * Long.BYTES);
        for (int i = 0; i < count; i++) {
            LONG.set(buffer, at + i * Long.BYTES, ends[i]);
        }
        return at + count * Long.BYTES;
    }

    private int sized(String text, int at, int sizeAt) {
        int end = string(text, at);
        LONG.set(buffer, sizeAt, (long) (end - at));
        return end;
    }

    private int string(String text, int at) {
        makeRoom(at, text.length());
        return text.length() >= Long.BYTES && putAscii(text, buffer, at) ? at + text.length() : anyString(text, at);
    }

    /** Overlapping blocks are the fastest way with short text that stays so once the JVM has met other text. */
    private static boolean putAscii(String text, byte[] target, int at) {
        int last = text.length() - Long.BYTES;
        for (int i = 0; ; i = Math.min(i + Long.BYTES, last)) {
            long even = everyOther(text, i);
            long odd = everyOther(text, i + 1);
            if (((even | odd) & 0xff80_ff80_ff80_ff80L) != 0) {
                return false;
            }
            LONG.set(target, at + i, even | odd << Byte.SIZE);
            if (i == last) {
                return true;
            }
        }
    }

    private static long everyOther(String text, int i) {
        long low = text.charAt(i) | (long) text.charAt(i + 2) << 16;
        return low | (long) text.charAt(i + 4) << 32 | (long) text.charAt(i + 6) << 48;
    }

    private int anyString(String text, int at) {
        try {
            ByteBuffer encoded = UTF_8.newEncoder().encode(CharBuffer.wrap(text));
            makeRoom(at, encoded.limit());
            encoded.get(buffer, at, encoded.limit());
            return at + encoded.limit();
        } catch (CharacterCodingException loneSurrogate) {
            throw new IllegalArgumentException(loneSurrogate);
        }
    }

    private void makeRoom(int at, int count) {
        if (count > buffer.length - SPARE - at) {
            buffer = Arrays.copyOf(buffer, 2 * (at + count + SPARE));
        }
    }
}
