package dev.serialised.header;

import dev.serialised.SerialisedException;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The constants of the three headers, and their bytes for a schema. */
final class HeaderFormat {
    static final int NEWEST_VERSION = 2;
    static final byte[] MAGIC = {'S', 'R', 'L', 'D'};

    /** The magic number, the version and the body's length. */
    static final int SECTION_PREFIX = 4 + 1 + Long.BYTES;

    static final int FINGERPRINT_LENGTH_AT = Long.BYTES + 2;
    static final int FINGERPRINT_HASH_AT = FINGERPRINT_LENGTH_AT + Long.BYTES;
    static final int FINGERPRINT_BYTES = FINGERPRINT_HASH_AT + Long.BYTES;

    /** One constructor, with a code that the paper lacks: the schema that follows says the rest. */
    static final byte[] BEYOND_THE_PAPER = {1, 4};

    private HeaderFormat() {}

    static byte[] namedDescription(Schema schema) {
        // The first test spares most new JVMs a class.
        return schema.layout().kind() == Layout.Kind.SEALED
                ? PaperDescription.of(schema).orElse(BEYOND_THE_PAPER)
                : BEYOND_THE_PAPER;
    }

    static Template named(Schema schema) {
        byte[] description = namedDescription(schema);
        byte[] saved = schema.toBytes();
        byte[] header = allocate(description.length + SECTION_PREFIX + saved.length);
        ByteBuffer content = start(header).put(description).put(MAGIC).put((byte) schema.formatVersion());
        int lengthAt = content.position();
        content.putLong(0).put(saved);
        return new Template(header, lengthAt);
    }

    static Template fingerprint(Schema schema) {
        byte[] header = new byte[FINGERPRINT_BYTES];
        start(header)
                .put((byte) 0)
                .put((byte) schema.formatVersion())
                .putLong(0)
                .putLong(schema.fingerprint());
        return new Template(header, FINGERPRINT_LENGTH_AT);
    }

    static Template bare(Schema schema) {
        byte[] description = PaperDescription.of(schema)
                .orElseThrow(() -> new SerialisedException("A BARE header describes only a plain sealed interface whose"
                        + " components are byte, itself, or records of those, and not " + schema
                        + ". Use Header.NAMED or Header.FINGERPRINT."));
        byte[] header = allocate(description.length);
        start(header).put(description);
        return new Template(header, Template.NO_LENGTH);
    }

    private static byte[] allocate(int count) {
        if (count > Limits.HEADER_BYTES) {
            throw new SerialisedException("The header takes more bytes than the limit of " + Limits.HEADER_BYTES + ".");
        }
        return new byte[Long.BYTES + count];
    }

    /** Writes the leading count, and returns the place for the rest. */
    private static ByteBuffer start(byte[] header) {
        return ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).putLong(header.length - Long.BYTES);
    }
}
