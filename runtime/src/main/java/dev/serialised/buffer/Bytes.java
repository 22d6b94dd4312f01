package dev.serialised.buffer;

import dev.serialised.MalformedDataException;
import dev.serialised.SerialisedException;
import dev.serialised.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array, a buffer or a mapped file, addressed by {@code long} positions. This class reads an array. Its one subclass
 * reads the others.
 *
 * <p>The {@code get} methods trust their position. Positions come only from {@link #tag}, {@link #room},
 * {@link #size} and {@link #sizes}, which keep each part inside the value that holds it.
 */
public class Bytes {
    /** The longest array that every JVM can allocate. */
    public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** How far each window reaches into the next, so that no primitive is split between two. */
    public static final int WINDOW_OVERLAP = Long.BYTES;

    /**
     * Null in the subclass, which overrides every method that does not test for that. Where a walk over a tree reads, the test
     * is quicker than a virtual call, once the JIT has met both classes.
     */
    final byte[] array;

    /**
     * A {@code MemorySegment}, for a mapped file that fits one window on Java 22 and later. It is in this class so that tags
     * and sizes skip the virtual call for such a file too.
     */
    final @Nullable Object segment;

    private final int start;
    private final long end;

    Bytes(byte[] array, @Nullable Object segment, int start, long end) {
        this.array = array;
        this.segment = segment;
        this.start = start;
        this.end = end;
    }

    /** A whole array. */
    public static Bytes of(byte[] array) {
        return new Bytes(array, null, 0, array.length);
    }

    /** A buffer's remaining bytes. Later changes to its position, limit and order have no effect here. */
    public static Bytes of(ByteBuffer buffer) {
        if (buffer.hasArray()) {
            int offset = buffer.arrayOffset();
            return new Bytes(buffer.array(), null, offset + buffer.position(), offset + buffer.limit());
        }
        return BufferBytes.inOne(buffer);
    }

    /** Little-endian windows, of which number {@code i} starts at position {@code i << windowBits}. */
    public static Bytes of(ByteBuffer[] windows, int windowBits, long size) {
        return BufferBytes.inWindows(windows, windowBits, size);
    }

    /** The position of the first byte. */
    public long start() {
        return start;
    }

    /** The position after the last byte. */
    public long end() {
        return end;
    }

    /**
     * The same valid position. In an array it passes through an {@code int}, so that the JIT sees the reads of neighbouring values
     * as constant offsets from one index, and checks the array's bounds once for them all.
     */
    public final long narrow(long at) {
        return array != null ? (int) at : at;
    }

    public byte getByte(long at) {
        return array[(int) at];
    }

    public short getShort(long at) {
        return (short) LittleEndian.SHORT.get(array, (int) at);
    }

    public char getChar(long at) {
        return (char) getShort(at);
    }

    public int getInt(long at) {
        return (int) LittleEndian.INT.get(array, (int) at);
    }

    public long getLong(long at) {
        return (long) LittleEndian.LONG.get(array, (int) at);
    }

    public float getFloat(long at) {
        return Float.intBitsToFloat(getInt(at));
    }

    public double getDouble(long at) {
        return Double.longBitsToDouble(getLong(at));
    }

    public boolean getBoolean(long at) {
        byte stored = getByte(at);
        if ((stored & ~1) != 0) {
            throw badBoolean(at);
        }
        return stored != 0;
    }

    /** The ordinal of an enum with this many constants. */
    public int getOrdinal(long at, int constants) {
        int ordinal = constants <= 256 ? getByte(at) & 0xff : getChar(at);
        if (ordinal >= constants) {
            throw badOrdinal(at, constants, ordinal);
        }
        return ordinal;
    }

    /** Decodes strict UTF-8. */
    public String getString(long from, long to) {
        String text = decode(from, to);
        if (text == null) {
            throw Utf8Rules.fault(this, from, to);
        }
        return text;
    }

    /** Null if the bytes are not strict UTF-8. */
    @Nullable
    String decode(long from, long to) {
        return Utf8Decoder.decode(array, (int) from, (int) to);
    }

    /** The string, still encoded. */
    public Utf8 getUtf8(long from, long to) {
        return new Utf8Slice(this, from, to);
    }

    /** Checks strict UTF-8 without decoding it. */
    public void checkString(long from, long to) {
        if (!Ascii.isAll(array, (int) from, (int) to)) {
            Utf8Rules.check(this, from, to);
        }
    }

    /** The first byte of a sealed value. The caller checks it against the number of constructors. */
    public int tag(long from, long to) {
        if (from >= to) {
            throw malformed(from, "expected a tag, found the end of the value");
        }
        if (array != null) {
            return array[(int) from] & 0xff;
        }
        return (segment != null ? (byte) Segments.BYTE.get(segment, from) : getByte(from)) & 0xff;
    }

    /** Whether a value of a type with two constructors has this tag, and not the other. */
    public boolean hasTagOfTwo(long from, long to, int tag) {
        int found = tag(from, to);
        if (found != tag && found > 1) {
            throw badTag(from, 2);
        }
        return found == tag;
    }

    /** The bytes that are left for variable slots, once {@code needed} are set aside. */
    public long room(long from, long to, int needed) {
        long room = to - from - needed;
        if (room < 0) {
            throw badLength(from, to, "at least", needed);
        }
        return room;
    }

    /** Checks that a value has exactly this length. */
    public void exactly(long from, long to, int width) {
        if (to - from != width) {
            throw badLength(from, to, "exactly", width);
        }
    }

    /** Checks that the stored sizes have used up all the room in a value that ends at {@code to}. */
    public void noRoom(long room, long to) {
        if (room != 0) {
            throw spareBytes(room, to);
        }
    }

    /** A stored size, which must fit in {@code room}. */
    public long size(long at, long room) {
        long size = array != null
                ? (long) LittleEndian.LONG.get(array, (int) at)
                : segment != null ? (long) Segments.LONG.get(segment, at) : getLong(at);
        if (size < 0 || size > room) {
            throw badSize(at, room);
        }
        return size;
    }

    /** The sum of {@code count} stored sizes, which must fit in {@code room}. */
    public long sizes(long at, int count, long room) {
        long sum = 0;
        long bits = 0;
        for (int i = 0; i < count; i++) {
            long size = getLong(at + (long) Long.BYTES * i);
            sum += size;
            bits |= size;
        }
        // Sizes of 32 bits cannot overflow their sum, so one test serves for them all.
        return bits >>> Integer.SIZE == 0 && sum <= room ? sum : sizesOneByOne(at, count, room);
    }

    private long sizesOneByOne(long at, int count, long room) {
        long left = room;
        for (int i = 0; i < count; i++) {
            left -= size(at + (long) Long.BYTES * i, left);
        }
        return room - left;
    }

    /** Where a slot ends that starts at {@code from}, has its size at {@code sizeAt}, and must not pass {@code limit}. */
    public long skip(long from, long limit, long sizeAt) {
        return from + size(sizeAt, limit - from);
    }

    /** As {@link #skip(long, long, long)}, over {@code count} slots. */
    public long skip(long from, long limit, long sizesAt, int count) {
        return from + sizes(sizesAt, count, limit - from);
    }

    /** The fault of a tag that names no constructor. */
    public MalformedDataException badTag(long at, int constructors) {
        return expected(at, "a tag below " + constructors, getByte(at) & 0xff);
    }

    /** The fault of a table whose entry is out of its range, in a value that begins at {@code from}. */
    public MalformedDataException badEnd(long entry, long from, long least, long most, long found) {
        return expected(entry, "an end position from " + (least - from) + " to " + (most - from), found - from);
    }

    /** A fault at this position. */
    public MalformedDataException malformed(long at, String reason) {
        return new MalformedDataException(at - start, reason);
    }

    // The messages are made apart from the checks, which stay short enough to be inlined.
    private MalformedDataException badLength(long from, long to, String bound, int length) {
        return expected(from, "a value of " + bound + " " + length + (length == 1 ? " byte" : " bytes"), to - from);
    }

    private MalformedDataException badBoolean(long at) {
        return expected(at, "a boolean, 0 or 1", getByte(at) & 0xff);
    }

    private MalformedDataException spareBytes(long count, long to) {
        return malformed(
                to - count,
                "expected the end of the value, found " + count + (count == 1 ? " spare byte" : " spare bytes"));
    }

    private MalformedDataException badOrdinal(long at, int constants, int ordinal) {
        return expected(at, "an enum ordinal below " + constants, ordinal);
    }

    private MalformedDataException badSize(long at, long room) {
        return expected(at, "a size from 0 to " + room, getLong(at));
    }

    private MalformedDataException expected(long at, String expected, long found) {
        return malformed(at, "expected " + expected + ", found " + found);
    }

    /** Overwrites {@code width} bytes, which is 1, 2, 4 or 8, with the low bytes of {@code bits}. */
    public void set(long at, int width, long bits) {
        switch (width) {
            case 1 -> array[(int) at] = (byte) bits;
            case 2 -> LittleEndian.SHORT.set(array, (int) at, (short) bits);
            case 4 -> LittleEndian.INT.set(array, (int) at, (int) bits);
            default -> LittleEndian.LONG.set(array, (int) at, bits);
        }
    }

    /**
     * A little-endian view that starts at {@code from}. It ends at {@code to}, or where a window does, but then holds
     * at least {@link #WINDOW_OVERLAP} bytes.
     */
    public ByteBuffer slice(long from, long to) {
        return ByteBuffer.wrap(array).slice((int) from, (int) (to - from)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Copies bytes out. */
    public void copyTo(long from, byte[] target, int offset, int length) {
        System.arraycopy(array, (int) from, target, offset, length);
    }

    /** A copy of a range. */
    public byte[] toArray(long from, long to) {
        return Arrays.copyOfRange(array, (int) from, (int) to);
    }

    /** Compares two ranges as unsigned bytes; a prefix comes first. */
    public int compare(long from, long to, Bytes other, long otherFrom, long otherTo) {
        return array != null && other.array != null
                ? Arrays.compareUnsigned(array, (int) from, (int) to, other.array, (int) otherFrom, (int) otherTo)
                : compareByWords(from, to, other, otherFrom, otherTo);
    }

    private int compareByWords(long from, long to, Bytes other, long otherFrom, long otherTo) {
        long common = Math.min(to - from, otherTo - otherFrom);
        long done = 0;
        while (done + Long.BYTES <= common && getLong(from + done) == other.getLong(otherFrom + done)) {
            done += Long.BYTES;
        }
        for (; done < common; done++) {
            int order = Byte.compareUnsigned(getByte(from + done), other.getByte(otherFrom + done));
            if (order != 0) {
                return order;
            }
        }
        return Long.compare(to - from, otherTo - otherFrom);
    }

    /** A hash of a range, the same for the same bytes wherever they are. */
    public int hash(long from, long to) {
        long hash = to - from;
        long at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            hash = mix(hash, getLong(at));
        }
        for (; at < to; at++) {
            hash = mix(hash, getByte(at));
        }
        return (int) hash;
    }

    /** A count as the length of an array, or advice if there can be no such array. */
    public static int arrayLength(long count) {
        if (count > LONGEST_ARRAY) {
            throw new SerialisedException(
                    "A Java array cannot hold " + count + " elements or bytes. Keep the value in a"
                            + " file: write it with run(process, path) or writeTo(path), and read it in place with map(path).");
        }
        return (int) count;
    }

    private static long mix(long hash, long word) {
        long product = (hash ^ word) * 0x9e3779b97f4a7c15L;
        return product ^ (product >>> 32);
    }
}
