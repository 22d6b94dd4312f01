package dev.serialised.buffer;

import dev.serialised.Utf8;
import dev.serialised.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is written. Its sizes are filled in afterwards. For one thread at a time.
 *
 * <p>A {@code put} method with an index fills room that {@link #claim} gave. One without appends.
 */
public final class Output extends Spool {
    private final EndStack ends = new EndStack();
    private final Utf8Encoder encoder = new Utf8Encoder();

    /** An output into memory. */
    public Output() {}

    /** Streams what {@code content} writes into a file, which is replaced atomically. */
    public static void toFile(Path file, Consumer<Output> content) throws IOException {
        AtomicFile.replace(file, temporary -> {
            Output out = new Output();
            out.directTo(new FileSink(temporary, Buffers.SMALL));
            out.ends.spillBeside(temporary);
            try (out.ends) {
                content.accept(out);
                out.drain();
            } catch (FileSink.Failure failure) {
                throw failure.reason();
            }
        });
    }

    @Override
    void reset() {
        super.reset();
        ends.clear();
    }

    public void putByte(int index, byte value) {
        buffer[index] = value;
    }

    public void putBoolean(int index, boolean value) {
        buffer[index] = value ? (byte) 1 : 0;
    }

    public void putShort(int index, short value) {
        LittleEndian.SHORT.set(buffer, index, value);
    }

    public void putChar(int index, char value) {
        LittleEndian.SHORT.set(buffer, index, (short) value);
    }

    public void putInt(int index, int value) {
        LittleEndian.INT.set(buffer, index, value);
    }

    public void putLong(int index, long value) {
        LittleEndian.LONG.set(buffer, index, value);
    }

    public void putFloat(int index, float value) {
        LittleEndian.INT.set(buffer, index, Float.floatToRawIntBits(value));
    }

    public void putDouble(int index, double value) {
        LittleEndian.LONG.set(buffer, index, Double.doubleToRawLongBits(value));
    }

    public void putTag(int index, int tag) {
        buffer[index] = (byte) tag;
    }

    /** A constant of an enum that is one or two bytes wide. */
    @SuppressWarnings("EnumOrdinal") // The ordinal is what is stored.
    public void putEnum(int index, int width, Enum<?> constant) {
        if (width == 1) {
            putByte(index, (byte) constant.ordinal());
        } else {
            putShort(index, (short) constant.ordinal());
        }
    }

    /** A constant count leaves one or two stores. */
    public void putZeros(int index, int count) {
        if (count > 2 * Long.BYTES) {
            Arrays.fill(buffer, index, index + count, (byte) 0);
        } else if (count >= Long.BYTES) {
            putLong(index, 0);
            putLong(index + count - Long.BYTES, 0);
        } else if (count >= Integer.BYTES) {
            putInt(index, 0);
            putInt(index + count - Integer.BYTES, 0);
        } else if (count > 0) {
            buffer[index] = 0;
            buffer[index + count / 2] = 0;
            buffer[index + count - 1] = 0;
        }
    }

    public void putByte(byte value) {
        putByte(claim(Byte.BYTES), value);
    }

    public void putBoolean(boolean value) {
        putBoolean(claim(1), value);
    }

    public void putShort(short value) {
        putShort(claim(Short.BYTES), value);
    }

    public void putChar(char value) {
        putChar(claim(Character.BYTES), value);
    }

    public void putInt(int value) {
        putInt(claim(Integer.BYTES), value);
    }

    public void putLong(long value) {
        putLong(claim(Long.BYTES), value);
    }

    public void putFloat(float value) {
        putFloat(claim(Float.BYTES), value);
    }

    public void putDouble(double value) {
        putDouble(claim(Double.BYTES), value);
    }

    public void putTag(int tag) {
        putTag(claim(1), tag);
    }

    /** The ordinal of an enum with this many constants. */
    public void putOrdinal(int ordinal, int constants) {
        if (constants <= 256) {
            putByte((byte) ordinal);
        } else {
            putShort((short) ordinal);
        }
    }

    public void putZeros(long count) {
        long left = count;
        for (; left > SHORTEST_PIECE; left -= SHORTEST_PIECE) {
            putZeros(claim(SHORTEST_PIECE), SHORTEST_PIECE);
        }
        if (left > 0) {
            putZeros(claim((int) left), (int) left);
        }
    }

    /** Strict UTF-8. */
    public void putString(@Nullable String value) {
        String text = Require.present(value);
        int length = text.length();
        // One method for both ways would be too large to inline, and a second call costs a tenth of a small message's
        // time.
        if (length <= Ascii.MOST_BY_CHAR
                && length <= room()
                && (length < Long.BYTES ? Ascii.putFew(text, buffer, used) : Ascii.putBlocks(text, buffer, used))) {
            used += length;
        } else if (length <= Utf8Encoder.MOST_CHARS) {
            putChars(text, 0, length);
        } else {
            putStringInParts(text);
        }
    }

    private void putStringInParts(String text) {
        for (int from = 0; from < text.length(); ) {
            int to = from + Math.min(text.length() - from, Utf8Encoder.MOST_CHARS);
            if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
                to--;
            }
            putChars(text, from, to);
            from = to;
        }
    }

    private void putChars(String text, int from, int to) {
        int index = claim(Utf8Encoder.roomFor(to - from));
        used = encoder.encode(text, from, to, buffer, index);
    }

    /** A string that is already encoded. */
    public void putUtf8(Utf8 text) {
        ((Utf8Slice) text).copyTo(this);
    }

    public void putBytes(byte[] bytes) {
        if (bytes.length < SHORTEST_PIECE) {
            int index = claim(bytes.length);
            System.arraycopy(bytes, 0, buffer, index, bytes.length);
        } else {
            copyPiece(new Range(Bytes.of(bytes), 0, bytes.length));
        }
    }

    /** Copies a range; a long one perhaps only later, as {@link #putPiece} does. */
    public void putBytes(Bytes source, long from, long to) {
        if (to - from < SHORTEST_PIECE) {
            int index = claim((int) (to - from));
            source.copyTo(from, buffer, index, (int) (to - from));
        } else {
            putPiece(new Range(source, from, to - from));
        }
    }

    /** Leaves room for a table of sizes, and returns its position. Each must be set by {@link #setSize}. */
    public long reserveSizes(int count) {
        if (count > SHORTEST_PIECE / Long.BYTES) {
            putZeros((long) count * Long.BYTES);
        } else if (count > 0) {
            claim(count * Long.BYTES);
        }
        return position() - (long) count * Long.BYTES;
    }

    /** Stores, at {@code at}, the number of bytes written since {@code start}. */
    public void setSize(long at, long start) {
        setLong(at, position() - start);
    }

    /** Notes that a part of the value that began at {@code start} ends here. */
    public void markEnd(long start) {
        ends.push(position() - start);
    }

    /** Writes the table of a plain collection from the last {@code count} marks. */
    public void putEnds(long count) {
        ends.popInto(this, count, Long.BYTES);
    }

    /** Writes the table of the compact value that began at {@code start}, from the last {@code count} marks. */
    public void putCompactEnds(long start, long count) {
        ends.popInto(this, count, Ends.leastWidth(position() - start, count));
    }

    /** Writes the table of a compact value that has only this one {@code end}, and no mark. */
    public void putCompactEnd(long start, long end) {
        putLong(claim(Ends.leastWidth(position() - start, 1)), end - start);
    }

    private record Range(Bytes source, long start, long length) implements Piece {
        @Override
        public void copyTo(long from, byte[] target, int offset, int count) {
            source.copyTo(start + from, target, offset, count);
        }
    }
}
