package dev.serialised.buffer;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The half of an {@link Output} that decides where bytes go. They gather in a buffer. The result is an array, or else the
 * buffer drains into the caller's memory or a file.
 */
abstract class Spool {
    static final int SHORTEST_PIECE = 4 << 10;

    private final Buffers buffers = new Buffers();
    private final TargetSink target = new TargetSink();
    private final DepthWatch depths = new DepthWatch();

    byte[] buffer = buffers.small();
    int used;

    /** The position of a byte in the buffer, less its index. */
    private long drained;

    /** The buffer's bytes before this index are among the chunks. */
    private int passedOn;

    /** At most one of these two is set. */
    private @Nullable Sink sink;

    private @Nullable Chunks chunks;
    private long deferredBytes;
    private @Nullable Bytes view;
    private @Nullable Map<Object, Object> notes;

    final void directTo(FileSink file) {
        sink = file;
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
        if (notes != null) {
            notes = null;
        }
        used = 0;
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

    /** Makes claims go on from an index in the room that was last claimed, and returns the index to come back to. */
    public int moveTo(int index) {
        int before = used;
        used = index;
        return before;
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

    /** What processes remember about this output, until it is finished or they are collected. */
    public Map<Object, Object> notes() {
        Map<Object, Object> known = notes != null ? notes : new WeakHashMap<>();
        notes = known;
        return known;
    }

    /** Appends a copy of a whole value that was written earlier. */
    public void repeat(long from, long to) {
        if (sink == null && to - from >= SHORTEST_PIECE) {
            passOn().addRepeat(from, to - from);
            drained += to - from;
            deferredBytes += to - from;
            return;
        }
        byte[] scratch = new byte[(int) Math.min(to - from, Buffers.SMALL / 2)];
        for (long at = from; at < to; at += scratch.length) {
            int count = (int) Math.min(scratch.length, to - at);
            readBack(at, scratch, count);
            int index = claim(count);
            System.arraycopy(scratch, 0, buffer, index, count);
        }
    }

    /** Eight bytes that were set earlier. */
    public long getLong(long at) {
        byte[] word = new byte[Long.BYTES];
        readBack(at, word, Long.BYTES);
        return (long) LittleEndian.LONG.get(word, 0);
    }

    private void readBack(long at, byte[] copy, int count) {
        if (at - drained >= passedOn) {
            System.arraycopy(buffer, (int) (at - drained), copy, 0, count);
            return;
        }
        if (at + count > drained + passedOn) {
            drain();
        }
        if (sink != null) {
            sink.read(at, copy, count);
        } else {
            Objects.requireNonNull(chunks).read(at, copy, count);
        }
    }

    /** Copies the pieces that are still owed. It comes before any call to user code that might change their source. */
    public void settle() {
        if (chunks != null) {
            chunks.settle();
        }
    }

    /** Overwrites eight bytes that were reserved or written earlier. */
    public void setLong(long at, long value) {
        if (at - drained >= passedOn) {
            LittleEndian.LONG.set(buffer, (int) (at - drained), value);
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

    final int room() {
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

    final void drain() {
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
}
