package dev.serialised.buffer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Bytes in a buffer that shows no array, or in the windows of a mapped file. Its factories return {@link Bytes}, so that
 * the JVM loads this class only when one is called. Until then, a call to read an array needs no test of the class.
 */
final class BufferBytes extends Bytes {
    private final ByteBuffer[] windows;
    private final int windowBits;

    @SuppressWarnings("NullAway")
    private BufferBytes(@Nullable Object segment, ByteBuffer[] windows, int windowBits, long size) {
        super(null, segment, 0, size);
        this.windows = windows;
        this.windowBits = windowBits;
    }

    static Bytes inOne(ByteBuffer buffer) {
        ByteBuffer[] window = {buffer.slice().order(ByteOrder.LITTLE_ENDIAN)};
        return new BufferBytes(null, window, Integer.SIZE - 1, buffer.remaining());
    }

    static Bytes inWindows(ByteBuffer[] windows, int windowBits, long size) {
        Object segment =
                windows.length == 1 && Runtime.version().feature() >= 22 ? Segments.segmentOf(windows[0]) : null;
        return new BufferBytes(segment, windows, windowBits, size);
    }

    @Override
    public byte getByte(long at) {
        return segment != null
                ? (byte) Segments.BYTE.get(segment, at)
                : window(at).get(inWindow(at));
    }

    @Override
    public short getShort(long at) {
        return segment != null
                ? (short) Segments.SHORT.get(segment, at)
                : window(at).getShort(inWindow(at));
    }

    @Override
    public int getInt(long at) {
        return segment != null
                ? (int) Segments.INT.get(segment, at)
                : window(at).getInt(inWindow(at));
    }

    @Override
    public long getLong(long at) {
        return segment != null
                ? (long) Segments.LONG.get(segment, at)
                : window(at).getLong(inWindow(at));
    }

    @Override
    @Nullable
    String decode(long from, long to) {
        return Utf8Decoder.decode(toArray(from, to), 0, (int) (to - from));
    }

    @Override
    public void checkString(long from, long to) {
        Utf8Rules.check(this, from, to);
    }

    @Override
    public void set(long at, int width, long bits) {
        switch (width) {
            case 1 -> window(at).put(inWindow(at), (byte) bits);
            case 2 -> window(at).putShort(inWindow(at), (short) bits);
            case 4 -> window(at).putInt(inWindow(at), (int) bits);
            default -> window(at).putLong(inWindow(at), bits);
        }
    }

    @Override
    public ByteBuffer slice(long from, long to) {
        int length = (int) Math.min(to - from, window(from).limit() - inWindow(from));
        return window(from).slice(inWindow(from), length).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void copyTo(long from, byte[] target, int offset, int length) {
        for (int done = 0; done < length; ) {
            long at = from + done;
            int count = Math.min(length - done, window(at).limit() - inWindow(at));
            window(at).get(inWindow(at), target, offset + done, count);
            done += count;
        }
    }

    @Override
    public byte[] toArray(long from, long to) {
        byte[] copy = new byte[arrayLength(to - from)];
        copyTo(from, copy, 0, copy.length);
        return copy;
    }

    private ByteBuffer window(long at) {
        return windows[(int) (at >>> windowBits)];
    }

    private int inWindow(long at) {
        return (int) at & ((1 << windowBits) - 1);
    }
}
