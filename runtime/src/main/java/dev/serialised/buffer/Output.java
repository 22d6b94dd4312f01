package dev.serialised.buffer;

import dev.serialised.support.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is written. Bytes gather in a small buffer that drains into memory, the caller's buffer or a file;
 * sizes are filled in afterwards. For one thread at a time.
 */
public final class Output {
    private static final int FIRST_CAPACITY = 256;
    private static final int FULL_CAPACITY = 64 << 10;
    private static final int SHORTEST_PIECE = 4 << 10;
    private static final int CHARS_AT_A_TIME = 1024;
    private static final char[] NO_CHARS = {};

    private byte[] buffer = new byte[FIRST_CAPACITY];
    private char[] chars = NO_CHARS;
    private int used;
    private long drained;
    private @Nullable Sink sink;
    private boolean holdsPieces;
    private final EndStack ends = new EndStack();
    private final TargetSink target = new TargetSink();

    /** An output into memory. */
    public Output() {}

    /** Streams what {@code content} writes into a file, which is replaced atomically. */
    public static void toFile(Path file, Consumer<Output> content) throws IOException {
        AtomicFile.replace(file, temporary -> {
            Output out = new Output();
            out.sink = new FileSink(temporary, FULL_CAPACITY);
            out.ends.spillBeside(temporary);
            try (out.ends) {
                content.accept(out);
                out.drain();
            } catch (FileSink.Failure failure) {
                throw failure.reason();
            }
        });
    }

    /** Sends this empty output to the caller's array; see {@link #finish()}. */
    public void directTo(byte[] array, int offset) {
        sink = target.aimAt(array, offset);
    }

    /** Sends this empty output to a buffer's remaining bytes; see {@link #finish()}. */
    public void directTo(ByteBuffer remaining) {
        sink = target.aimAt(remaining);
    }

    /** Delivers the last bytes to the caller's array or buffer, and returns how many there were in all. */
    public int finish() {
        drain();
        return (int) drained;
    }

    /** All that was written into memory. */
    public byte[] toArray() {
        return sink instanceof MemorySink memory ? memory.toArray(buffer, used) : Arrays.copyOf(buffer, used);
    }

    /** Makes this an empty output into memory again. */
    void reset() {
        used = 0;
        ends.clear();
        if (sink != null) {
            sink = null;
            drained = 0;
            holdsPieces = false;
            target.forget();
        }
    }

    /** How many bytes have been written. */
    public long position() {
        return drained + used;
    }

    public void putByte(byte value) {
        int at = claim(Byte.BYTES);
        buffer[at] = value;
    }

    public void putBoolean(boolean value) {
        putByte(value ? (byte) 1 : 0);
    }

    public void putShort(short value) {
        int at = claim(Short.BYTES);
        LittleEndian.SHORT.set(buffer, at, value);
    }

    public void putChar(char value) {
        putShort((short) value);
    }

    public void putInt(int value) {
        int at = claim(Integer.BYTES);
        LittleEndian.INT.set(buffer, at, value);
    }

    public void putLong(long value) {
        int at = claim(Long.BYTES);
        LittleEndian.LONG.set(buffer, at, value);
    }

    public void putFloat(float value) {
        putInt(Float.floatToRawIntBits(value));
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    public void putTag(int tag) {
        putByte((byte) tag);
    }

    /** The ordinal of an enum with this many constants. */
    public void putOrdinal(int ordinal, int constants) {
        if (constants <= 256) {
            putByte((byte) ordinal);
        } else {
            putShort((short) ordinal);
        }
    }

    /** Strict UTF-8. */
    public void putString(@Nullable String value) {
        String text = Require.present(value);
        if (text.length() <= chars.length && Utf8Rules.MOST_BYTES_PER_CHAR * text.length() <= buffer.length - used) {
            used = Utf8Rules.encode(text, 0, text.length(), buffer, used, chars);
        } else {
            putStringInParts(text);
        }
    }

    private void putStringInParts(String text) {
        if (chars.length < Math.min(text.length(), CHARS_AT_A_TIME)) {
            chars = new char[(int) Math.min(2L * text.length(), CHARS_AT_A_TIME)];
        }
        for (int from = 0; from < text.length(); ) {
            int to = from + Math.min(text.length() - from, CHARS_AT_A_TIME);
            if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
                to--;
            }
            int at = claim(Utf8Rules.MOST_BYTES_PER_CHAR * (to - from));
            used = Utf8Rules.encode(text, from, to, buffer, at, chars);
            from = to;
        }
    }

    public void putZeros(long count) {
        for (long left = count; left > 0; left -= SHORTEST_PIECE) {
            int at = claim((int) Math.min(left, SHORTEST_PIECE));
            Arrays.fill(buffer, at, used, (byte) 0);
        }
    }

    public void putBytes(byte[] bytes) {
        if (bytes.length < SHORTEST_PIECE) {
            int at = claim(bytes.length);
            System.arraycopy(bytes, 0, buffer, at, bytes.length);
        } else {
            putBytes(Bytes.of(bytes), 0, bytes.length);
        }
    }

    /** Copies a range; a long one perhaps only later, as {@link #putPiece} does. */
    public void putBytes(Bytes source, long from, long to) {
        if (to - from < SHORTEST_PIECE) {
            int at = claim((int) (to - from));
            source.copyTo(from, buffer, at, (int) (to - from));
        } else {
            putPiece(new Range(source, from, to - from));
        }
    }

    /** Copies a piece, perhaps as late as the next {@link #settle()} or the end of the writing. */
    public void putPiece(Piece piece) {
        if (piece.length() < SHORTEST_PIECE) {
            int at = claim((int) piece.length());
            piece.copyTo(0, buffer, at, (int) piece.length());
        } else {
            drain().write(piece);
            drained += piece.length();
            holdsPieces = true;
        }
    }

    /** Copies the pieces that are still owed. It comes before any call to user code that might change their source. */
    public void settle() {
        if (holdsPieces) {
            holdsPieces = false;
            Objects.requireNonNull(sink).settle();
        }
    }

    /** Leaves room for a table of sizes, and returns its position. Each must be set by {@link #setSize}. */
    public long reserveSizes(int count) {
        if (count > SHORTEST_PIECE / Long.BYTES) {
            putZeros((long) count * Long.BYTES);
        } else {
            claim(count * Long.BYTES);
        }
        return position() - (long) count * Long.BYTES;
    }

    /** Stores, at {@code at}, the number of bytes written since {@code start}. */
    public void setSize(long at, long start) {
        setLong(at, position() - start);
    }

    /** Overwrites eight bytes that were reserved or written earlier. */
    public void setLong(long at, long value) {
        if (at >= drained) {
            LittleEndian.LONG.set(buffer, (int) (at - drained), value);
        } else {
            setDrainedLong(at, value);
        }
    }

    private void setDrainedLong(long at, long value) {
        if (at + Long.BYTES > drained) {
            drain();
        }
        Objects.requireNonNull(sink).setLong(at, value);
    }

    /** Notes that an element of the list that began at {@code listStart} ends here. */
    public void markEnd(long listStart) {
        ends.push(position() - listStart);
    }

    /** Writes the table of a list from the last {@code count} marks. */
    public void putEnds(long count) {
        ends.popInto(this, count);
    }

    /** Takes the next {@code count} bytes of the buffer, which may then be another array. */
    private int claim(int count) {
        if (count > buffer.length - used) {
            makeRoom(count);
        }
        int at = used;
        used = at + count;
        return at;
    }

    private void makeRoom(int count) {
        if (used + count > FULL_CAPACITY) {
            drain();
        }
        if (count > buffer.length - used) {
            buffer = Arrays.copyOf(buffer, Integer.highestOneBit(used + count - 1) << 1);
        }
    }

    private Sink drain() {
        Sink destination = sink;
        if (destination == null) {
            destination = new MemorySink();
            sink = destination;
        }
        if (used > 0) {
            destination.write(buffer, used);
            drained += used;
            used = 0;
        }
        return destination;
    }

    private record Range(Bytes source, long start, long length) implements Piece {
        @Override
        public void copyTo(long from, byte[] target, int offset, int count) {
            source.copyTo(start + from, target, offset, count);
        }
    }
}
