package dev.serialised.log;

import dev.serialised.Compatibility;
import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the bodies that one version of the type wrote, as the codec's type. Immutable. */
final class Version<P> {
    /** What a {@code FINGERPRINT} header starts with: the number of its other bytes. */
    private static final int HEADER_COUNT = 18;

    private final Form<?, P> form;
    private final Schema stored;
    private final boolean isCurrent;
    private final int width;

    Version(Form<?, P> form, Schema stored) {
        this.form = form;
        this.stored = stored;
        this.isCurrent = stored.equals(form.schema());
        this.width = stored.layout().width();
    }

    /** Whether the schemas alone show that the codec reads values of this version. */
    boolean migrates() {
        return isCurrent || Compatibility.between(stored, form.schema()).migrates();
    }

    P read(Bytes bytes, long start, long end, long index) {
        if (!isCurrent) {
            return migrate(bytes, start, (int) (end - start), index);
        } else if (width != Layout.VARIABLE) {
            bytes.exactly(start, end, width);
        }
        return form.read(bytes, start, end);
    }

    private P migrate(Bytes bytes, long start, int length, long index) {
        ByteBuffer message = ByteBuffer.allocate(Bytes.arrayLength((long) Long.BYTES + HEADER_COUNT + length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(HEADER_COUNT)
                .put((byte) 0)
                .put((byte) stored.formatVersion())
                .putLong(length)
                .putLong(stored.fingerprint());
        bytes.copyTo(start, message.array(), message.position(), length);
        try {
            return form.migrate(message.array(), stored);
        } catch (SchemaMismatchException refusal) {
            throw new SchemaMismatchException(
                    "The log's value at index " + index + " cannot be read. " + refusal.getMessage());
        }
    }
}
