package dev.serialised.log.frames;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Reads a source through a buffer. A mapping would not do, since a writer may cut a torn tail off while a reader looks at
 * it. What has gone in that way reads as zeros. For one thread at a time.
 */
public final class Window {
    private final Source source;
    private final byte[] buffer;
    private final CRC32C crc = new CRC32C();
    private long size;
    private long start;
    private long end;

    /** It sees nothing before the first {@link #reset()}. */
    public Window(Source source, int capacity) {
        this.source = source;
        this.buffer = new byte[capacity];
    }

    /** Forgets what was read, and takes the source's present size. */
    public void reset() throws IOException {
        size = source.size();
        end = start;
    }

    public long size() {
        return size;
    }

    public int getInt(long position) throws IOException {
        return (int) Frames.INT.get(buffer, load(position, Integer.BYTES));
    }

    public byte[] toArray(long position, int length) throws IOException {
        if (length <= buffer.length) {
            int index = load(position, length);
            return Arrays.copyOfRange(buffer, index, index + length);
        }
        byte[] copy = new byte[length];
        source.read(position, copy, 0, length);
        return copy;
    }

    int checksum(long from, long to) throws IOException {
        crc.reset();
        for (long at = from; at < to; at += buffer.length) {
            int count = (int) Math.min(to - at, buffer.length);
            crc.update(buffer, load(at, count), count);
        }
        return (int) crc.getValue();
    }

    boolean isZeroFrom(long from) throws IOException {
        for (long at = from; at < size; at += buffer.length) {
            int count = (int) Math.min(size - at, buffer.length);
            int index = load(at, count);
            for (int i = index; i < index + count; i++) {
                if (buffer[i] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Brings a range below the size into the buffer, and returns its index there. */
    private int load(long position, int length) throws IOException {
        if (position < start || position + length > end) {
            fill(position);
        }
        return (int) (position - start);
    }

    private void fill(long position) throws IOException {
        int wanted = (int) Math.min(size - position, buffer.length);
        start = position;
        end = position;
        Arrays.fill(buffer, source.read(position, buffer, 0, wanted), wanted, (byte) 0);
        end = position + wanted;
    }
}
