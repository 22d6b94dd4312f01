package dev.serialised.buffer;

import dev.serialised.SerialisedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills the caller's array or buffer. One instance is aimed at target after target, so that none is allocated. */
final class TargetSink implements Sink {
    private static final int TRANSFER_BYTES = 16 << 10;

    private byte @Nullable [] array;
    private @Nullable ByteBuffer buffer;
    private byte @Nullable [] transfer;
    private int start;
    private int next;
    private int limit;

    TargetSink aimAt(byte[] target, int offset) {
        Objects.checkFromToIndex(offset, target.length, target.length);
        array = target;
        return between(offset, target.length);
    }

    TargetSink aimAt(ByteBuffer target) {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (target.hasArray()) {
            array = target.array();
            return between(target.arrayOffset() + target.position(), target.arrayOffset() + target.limit());
        }
        buffer = target;
        return between(target.position(), target.limit());
    }

    private TargetSink between(int from, int to) {
        start = from;
        next = from;
        limit = to;
        return this;
    }

    void forget() {
        array = null;
        buffer = null;
    }

    @Override
    public void write(byte[] bytes, int length) {
        int at = claim(length);
        if (array != null) {
            System.arraycopy(bytes, 0, array, at, length);
        } else {
            Objects.requireNonNull(buffer).put(at, bytes, 0, length);
        }
    }

    @Override
    public void write(Piece piece) {
        if (array != null) {
            piece.copyTo(0, array, claim(piece.length()), (int) piece.length());
            return;
        }
        byte[] scratch = transfer != null ? transfer : new byte[TRANSFER_BYTES];
        transfer = scratch;
        writeThrough(piece, scratch);
    }

    @Override
    public void setLong(long at, long value) {
        if (array != null) {
            LittleEndian.LONG.set(array, start + (int) at, value);
        } else {
            ByteBuffer target = Objects.requireNonNull(buffer);
            target.putLong(
                    start + (int) at, target.order() == ByteOrder.LITTLE_ENDIAN ? value : Long.reverseBytes(value));
        }
    }

    @Override
    public void read(long at, byte[] copy, int count) {
        if (array != null) {
            System.arraycopy(array, start + (int) at, copy, 0, count);
        } else {
            Objects.requireNonNull(buffer).get(start + (int) at, copy, 0, count);
        }
    }

    private int claim(long count) {
        if (count > limit - next) {
            throw new SerialisedException("The value needs at least " + (next - start + count)
                    + " bytes, but the target has room for " + (limit - start) + ". Give it more, or use toBytes.");
        }
        next += (int) count;
        return next - (int) count;
    }
}
