package dev.serialised.buffer;

import dev.serialised.Utf8;
import dev.serialised.support.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is written. Bytes gather in a buffer, and sizes are filled in afterwards. The result is an array, or
 * else the buffer drains into the caller's memory or a file. For one thread at a time.
 *
 * <p>A {@code put} method with an index fills room that {@link #claim} gave. One without appends.
 */
public final class Output {
    private static final int SHORTEST_PIECE = 4 << 10;

    private final Buffers buffers = new Buffers();
    private final EndStack ends = new EndStack();
    private final TargetSink target = new TargetSink();
    private final Utf8Encoder encoder = new Utf8Encoder();
    private final DepthWatch depths = new DepthWatch();

    private byte[] buffer = buffers.small();
    private int used;

    /** The position of a byte in the buffer, less its index. */
    private long drained;

    /** The buffer's bytes before this index are among the chunks. */
    private int passedOn;

    /** At most one of these two is set. */
    private @Nullable Sink sink;

    private @Nullable Chunks chunks;
    private long deferredBytes;
    private @Nullable Bytes view;

    /** An output into memory. */
    public Output() {}

    /** Streams what {@code content} writes into a file, which is replaced atomically. */
    public static void toFile(Path file, Consumer<Output> content) throws IOException {
        AtomicFile.replace(file, temporary -> {
            Output out = new Output();
            out.sink = new FileSink(temporary, Buffers.SMALL);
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
        return (int) position();
    }

    /** All that was written into memory. */
    public byte[] toArray() {
        return chunks == null ? Arrays.copyOf(buffer, used) : passOn().toArray();
    }

    /** All that was written into memory, from 0 to {@link #position()}. It is no copy, so it lasts until the next change. */
    public Bytes written() {
        if (chunks != null || !buffers.isSmall(buffer)) {
            return Bytes.of(toArray());
        }
        Bytes known = view;
        if (known == null || known.end() != buffer.length) {
            known = Bytes.of(buffer);
            view = known;
        }
        return known;
    }

    /** Makes this an empty output into memory again. */
    void reset() {
        if (sink != null || chunks != null || !buffers.isSmall(buffer)) {
            if (chunks != null && position() - deferredBytes > Buffers.SMALL) {
                buffers.note(position() - deferredBytes);
            }
            buffer = buffers.small();
            sink = null;
            chunks = null;
            drained = 0;
            passedOn = 0;
            deferredBytes = 0;
            target.forget();
            depths.reset();
        }
        used = 0;
        ends.clear();
    }

    /** How many bytes have been written. */
    public long position() {
        return drained + used;
    }

    /** The position of a byte that was just claimed. */
    public long position(int index) {
        return drained + index;
    }

    /** Whether recursion should stop at this heap value, because it lies too deep or may contain itself. */
    public boolean tooDeep(Object value, int depth) {
        return depths.stopsAt(value, depth);
    }

    /** Takes the next {@code count} bytes, at most 16,384, and returns the index of the first. Fill them before appending. */
    public int claim(int count) {
        if (count > room()) {
            makeRoom(count);
        }
        int index = used;
        used = index + count;
        return index;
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
        if (text.length() <= room() && Ascii.put(text, buffer, used)) {
            used += text.length();
        } else if (text.length() <= Utf8Encoder.MOST_CHARS) {
            putChars(text, 0, text.length());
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

    /** Copies a piece, perhaps as late as the next {@link #settle()} or the end of the writing. */
    public void putPiece(Piece piece) {
        if (sink != null || piece.length() < SHORTEST_PIECE) {
            copyPiece(piece);
        } else {
            passOn().add(piece);
            drained += piece.length();
            deferredBytes += piece.length();
        }
    }

    /** Copies a piece now. */
    public void copyPiece(Piece piece) {
        if (sink != null && piece.length() >= SHORTEST_PIECE) {
            drain();
            sink.write(piece);
            drained += piece.length();
            depths.watch();
            return;
        }
        for (long done = 0; done < piece.length(); ) {
            int count = (int) Math.min(piece.length() - done, Math.max(SHORTEST_PIECE, room() & -Long.BYTES));
            int index = claim(count);
            piece.copyTo(done, buffer, index, count);
            done += count;
        }
    }

    /** Copies the pieces that are still owed. It comes before any call to user code that might change their source. */
    public void settle() {
        if (chunks != null) {
            chunks.settle();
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

    /** Overwrites eight bytes that were reserved or written earlier. */
    public void setLong(long at, long value) {
        if (at - drained >= passedOn) {
            putLong((int) (at - drained), value);
        } else {
            setEarlierLong(at, value);
        }
    }

    private void setEarlierLong(long at, long value) {
        if (at + Long.BYTES > drained + passedOn) {
            drain();
        }
        if (sink != null) {
            sink.setLong(at, value);
        } else {
            Objects.requireNonNull(chunks).setLong(at, value);
        }
    }

    /** Notes that an element of the list that began at {@code listStart} ends here. */
    public void markEnd(long listStart) {
        ends.push(position() - listStart);
    }

    /** Writes the table of a list from the last {@code count} marks. */
    public void putEnds(long count) {
        ends.popInto(this, count);
    }

    private int room() {
        return buffer.length - Buffers.SLACK - used;
    }

    private void makeRoom(int count) {
        int needed = used + count;
        if (needed <= Buffers.SMALL && buffers.isSmall(buffer)) {
            buffer = buffers.small(needed);
            return;
        }
        depths.watch();
        if (sink != null) {
            drain();
            buffer = buffers.small(count);
            return;
        }

        byte[] large = buffers.isSmall(buffer) ? buffers.large(needed) : null;
        if (large != null) {
            System.arraycopy(buffer, passedOn, large, passedOn, used - passedOn);
            buffer = large;
        } else {
            passOn();
            drained += used;
            used = 0;
            passedOn = 0;
            buffer = Buffers.chunk(drained - deferredBytes);
        }
    }

    private void drain() {
        if (sink == null) {
            passOn();
        } else if (used > 0) {
            sink.write(buffer, used);
            drained += used;
            used = 0;
        }
    }

    private Chunks passOn() {
        Chunks earlier = chunks != null ? chunks : new Chunks();
        chunks = earlier;
        earlier.add(buffer, passedOn, used);
        passedOn = used;
        return earlier;
    }

    private record Range(Bytes source, long start, long length) implements Piece {
        @Override
        public void copyTo(long from, byte[] target, int offset, int count) {
            source.copyTo(start + from, target, offset, count);
        }
    }
}
