package dev.serialised.buffer;

import dev.serialised.support.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The end positions of the parts of every value that is being written, and that has its table after its parts.
 * When the output is a file, the older positions spill into a scratch file, so that memory stays bounded.
 */
final class EndStack implements Closeable {
    private static final int FIRST_CAPACITY = 16;
    private static final int KEPT_CAPACITY = 8 << 10;
    private static final int SPILL_AT = 256 << 10;
    private static final int AT_A_TIME = 1024;

    private long[] recent = new long[FIRST_CAPACITY];
    private int recentCount;
    private long spilledCount;
    private @Nullable ScratchFile spillBeside;
    private @Nullable ScratchFile spill;

    /** Allows spilling, until this is closed. */
    void spillBeside(ScratchFile file) {
        spillBeside = file;
    }

    @Override
    public void close() throws IOException {
        if (spill != null) {
            spill.close();
        }
    }

    void push(long end) {
        if (recentCount == recent.length) {
            makeRoom();
        }
        recent[recentCount++] = end;
    }

    void popInto(Output out, long count, int width) {
        if (count <= AT_A_TIME && count <= recentCount) {
            recentCount -= (int) count;
            copyInto(out, recentCount, (int) count, width);
        } else {
            popManyInto(out, count, width);
        }
    }

    private void popManyInto(Output out, long count, int width) {
        int fromMemory = (int) Math.min(count, recentCount);
        if (count > fromMemory) {
            popSpilledInto(out, count - fromMemory, width);
        }
        for (int next = recentCount - fromMemory; next < recentCount; next += AT_A_TIME) {
            copyInto(out, next, Math.min(recentCount - next, AT_A_TIME), width);
        }
        recentCount -= fromMemory;
    }

    /** Each entry is stored as eight bytes, of which the next one, or the buffer's slack, takes those beyond its width. */
    private void copyInto(Output out, int first, int count, int width) {
        int index = out.claim(count * width);
        for (int i = 0; i != count; i++) {
            out.putLong(index + i * width, recent[first + i]);
        }
    }

    void clear() {
        recentCount = 0;
        if (recent.length > KEPT_CAPACITY) {
            recent = new long[KEPT_CAPACITY];
        }
    }

    private void makeRoom() {
        if (spillBeside == null || recent.length < SPILL_AT) {
            recent = Arrays.copyOf(recent, Bytes.arrayLength(2L * recent.length));
            return;
        }
        try {
            if (spill == null) {
                spill = spillBeside.another();
            }
            ByteBuffer bytes = ByteBuffer.allocate(recentCount * Long.BYTES);
            bytes.asLongBuffer().put(recent);
            spill.write(bytes, spilledCount * Long.BYTES);
        } catch (IOException failure) {
            throw new FileSink.Failure(failure);
        }
        spilledCount += recentCount;
        recentCount = 0;
    }

    private void popSpilledInto(Output out, long count, int width) {
        long stop = spilledCount * Long.BYTES;
        spilledCount -= count;
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(count, KEPT_CAPACITY) * Long.BYTES);
        try {
            for (long at = spilledCount * Long.BYTES; at < stop; at += bytes.limit()) {
                bytes.clear().limit((int) Math.min(bytes.capacity(), stop - at));
                Objects.requireNonNull(spill).read(bytes, at);
                for (bytes.flip(); bytes.hasRemaining(); ) {
                    out.putLong(out.claim(width), bytes.getLong());
                }
            }
        } catch (IOException failure) {
            throw new FileSink.Failure(failure);
        }
    }
}
