package dev.serialised.examples.safety.probe;

import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Takes messages apart and puts them together by the format alone, so that any body can be given a true header. */
public final class Messages {
    private static final int FINGERPRINT_BYTES = 26;

    private Messages() {}

    public static byte[] body(byte[] message) {
        return Arrays.copyOfRange(
                message, Long.BYTES + (int) littleEndian(message).getLong(), message.length);
    }

    /** The body under a {@code FINGERPRINT} header. */
    public static byte[] of(Schema schema, byte[] body) {
        return littleEndian(new byte[FINGERPRINT_BYTES + body.length])
                .putLong(FINGERPRINT_BYTES - Long.BYTES)
                .put((byte) 0)
                .put((byte) schema.formatVersion())
                .putLong(body.length)
                .putLong(schema.fingerprint())
                .put(body)
                .array();
    }

    public static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
