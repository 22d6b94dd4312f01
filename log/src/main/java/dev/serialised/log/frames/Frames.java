package dev.serialised.log.frames;

import dev.serialised.buffer.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The format: a signature, then frames. A frame is its length, a mark, a body and a checksum. The mark is a check of the
 * frame's position and length, combined with a key that says what the body is. An instance is for one thread at a time.
 */
public final class Frames {
    public static final int MAGIC_BYTES = 4;
    public static final int SIGNATURE_BYTES = MAGIC_BYTES + 1;
    public static final int HEAD_BYTES = 2 * Integer.BYTES;
    public static final int CHECKSUM_BYTES = Integer.BYTES;
    public static final int OVERHEAD = HEAD_BYTES + CHECKSUM_BYTES;

    /** The key of a frame that holds a saved schema. A value's frame has the key of its schema. */
    public static final int SCHEMA_KEY = 0;

    static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final CRC32C crc = new CRC32C();
    private final byte[] place = new byte[Long.BYTES + Integer.BYTES];

    /** The magic number and the version. */
    public static byte[] signature() {
        return new byte[] {'S', 'R', 'L', 'G', 1};
    }

    public static boolean hasMagic(Bytes file) {
        return file.end() >= MAGIC_BYTES
                && Arrays.equals(file.toArray(0, MAGIC_BYTES), 0, MAGIC_BYTES, signature(), 0, MAGIC_BYTES);
    }

    public static int keyOf(byte[] savedSchema) {
        return new Frames().checksum(savedSchema, 0, savedSchema.length);
    }

    /** Fills in all but the body of a frame that will lie at this position. */
    public void seal(byte[] frame, int offset, int length, long position, int key) {
        int checked = length - CHECKSUM_BYTES;
        INT.set(frame, offset, length);
        INT.set(frame, offset + Integer.BYTES, check(position, length) ^ key);
        INT.set(frame, offset + checked, checksum(frame, offset, checked));
    }

    int check(long position, int length) {
        LONG.set(place, 0, position);
        INT.set(place, Long.BYTES, length);
        return checksum(place, 0, place.length);
    }

    private int checksum(byte[] bytes, int offset, int length) {
        crc.reset();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }
}
