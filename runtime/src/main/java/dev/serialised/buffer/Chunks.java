package dev.serialised.buffer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The earlier parts of an output into memory. They stay where they are, so that each byte is copied only into the result. */
final class Chunks {
    private final List<Chunk> chunks = new ArrayList<>();
    private int settled;
    private int length;

    /** Appends part of an array, which the caller leaves alone from now on. */
    void add(byte[] bytes, int from, int to) {
        if (from < to) {
            Chunk chunk = append(to - from);
            chunk.bytes = bytes;
            chunk.offset = from;
        }
    }

    /** Appends a piece, which is read at the next {@link #settle()} or at the end. */
    void add(Piece piece) {
        append(piece.length()).piece = piece;
    }

    /** Appends a copy of earlier bytes, which is made at the end. */
    void addRepeat(long from, long count) {
        append(count).repeats = (int) from;
    }

    private Chunk append(long count) {
        Chunk chunk = new Chunk(length, Bytes.arrayLength(length + count) - length);
        length += chunk.length;
        chunks.add(chunk);
        return chunk;
    }

    void settle() {
        for (; settled < chunks.size(); settled++) {
            chunks.get(settled).settle();
        }
    }

    /** Overwrites eight bytes that have all been appended. */
    void setLong(long at, long value) {
        int index = indexOfChunkAt(at);
        for (int i = 0; i < Long.BYTES; i++) {
            if (index + 1 < chunks.size() && chunks.get(index + 1).start == at + i) {
                index++;
            }
            Chunk chunk = chunks.get(index);
            chunk.settle();
            chunk.bytes[(int) (chunk.offset + at + i - chunk.start)] = (byte) (value >>> (Byte.SIZE * i));
        }
    }

    /** Reads fewer bytes than a piece or a repeat has, and so none of theirs. */
    void read(long at, byte[] copy, int count) {
        for (int index = indexOfChunkAt(at), done = 0; done < count; index++) {
            Chunk chunk = chunks.get(index);
            int skipped = (int) (at + done - chunk.start);
            int taken = Math.min(count - done, chunk.length - skipped);
            System.arraycopy(chunk.bytes, chunk.offset + skipped, copy, done, taken);
            done += taken;
        }
    }

    private int indexOfChunkAt(long at) {
        int low = 0;
        int high = chunks.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (chunks.get(middle).start <= at) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    byte[] toArray() {
        byte[] whole = new byte[length];
        for (Chunk chunk : chunks) {
            if (chunk.piece != null) {
                chunk.piece.copyTo(0, whole, chunk.start, chunk.length);
            } else if (chunk.repeats >= 0) {
                System.arraycopy(whole, chunk.repeats, whole, chunk.start, chunk.length);
            } else {
                System.arraycopy(chunk.bytes, chunk.offset, whole, chunk.start, chunk.length);
            }
        }
        return whole;
    }

    private static final class Chunk {
        private static final byte[] NONE = {};

        final int start;
        final int length;
        byte[] bytes = NONE;
        int offset;

        /** The position of the earlier bytes that these are a copy of, if they are. */
        int repeats = -1;

        @Nullable
        Piece piece;

        Chunk(int start, int length) {
            this.start = start;
            this.length = length;
        }

        void settle() {
            if (piece != null) {
                bytes = new byte[length];
                piece.copyTo(0, bytes, 0, length);
                piece = null;
            }
        }
    }
}
