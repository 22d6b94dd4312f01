package dev.serialised.header;

import dev.serialised.Header;
import dev.serialised.buffer.Bytes;
import dev.serialised.evolution.Plan;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The headers of one schema: those that it writes, and the check of those that it meets. Thread-safe. */
public final class Headers {

    private static final long FINGERPRINT_COUNT = HeaderFormat.FINGERPRINT_BYTES - Long.BYTES;

    private final Schema schema;
    private final long hash;

    /** The two bytes after the count of a {@code FINGERPRINT} header: the empty description, and the version. */
    private final short version;

    private final Template named;
    private final Template fingerprint;
    private @Nullable Template bare;

    /** The last header that took a full comparison, since the next is likely to be the same. A race is harmless. */
    private @Nullable Template lastAccepted;

    private volatile @Nullable Plans plans;

    public Headers(Schema schema) {
        this.schema = schema;
        this.hash = schema.fingerprint();
        this.version = (short) (schema.formatVersion() << Byte.SIZE);
        this.named = HeaderFormat.named(schema);
        this.fingerprint = HeaderFormat.fingerprint(schema);
    }

    public Schema schema() {
        return schema;
    }

    public Template template(Header kind) {
        if (Objects.requireNonNull(kind, "header") != Header.BARE) {
            return kind == Header.NAMED ? named : fingerprint;
        }
        Template known = bare;
        if (known == null) {
            known = HeaderFormat.bare(schema);
            bare = known;
        }
        return known;
    }

    /** Checks that the bytes hold a whole value that reads as this type without conversion, and finds its body. */
    public long bodyStart(Bytes bytes, Form<?, ?> reader) {
        return bytes.start()
                + (hasOwnFingerprint(bytes) ? HeaderFormat.FINGERPRINT_BYTES : longerHeaderLength(bytes, reader));
    }

    /** The same for an array. The longer way wraps it again, so that on the shorter one the JIT allocates no wrapper. */
    public long bodyStart(byte[] array, Form<?, ?> reader) {
        return hasOwnFingerprint(Bytes.of(array))
                ? HeaderFormat.FINGERPRINT_BYTES
                : longerHeaderLength(Bytes.of(array), reader);
    }

    /** Whether the bytes are a whole value under one of the very headers that this schema writes. */
    public boolean isOwn(Bytes bytes) {
        return hasOwnFingerprint(bytes) || named.starts(bytes);
    }

    private boolean hasOwnFingerprint(Bytes bytes) {
        long start = bytes.start();
        long bodyLength = bytes.end() - start - HeaderFormat.FINGERPRINT_BYTES;
        return bodyLength >= 0
                && bytes.getLong(start + HeaderFormat.FINGERPRINT_HASH_AT) == hash
                && bytes.getLong(start) == FINGERPRINT_COUNT
                && bytes.getShort(start + Long.BYTES) == version
                && bytes.getLong(start + HeaderFormat.FINGERPRINT_LENGTH_AT) == bodyLength;
    }

    private int longerHeaderLength(Bytes bytes, Form<?, ?> reader) {
        if (named.starts(bytes)) {
            return named.length();
        }
        Template last = lastAccepted;
        if (last != null && last.starts(bytes)) {
            return last.length();
        }
        StoredHeader stored = HeaderParser.parse(bytes).requireWholeBody();
        if (stored.kind() == Header.NAMED) {
            planFor(stored, List.of(), reader).requireOpens();
        } else {
            // It gives this very schema, or throws.
            storedSchema(stored, List.of());
        }
        if (stored.kind() != Header.FINGERPRINT) {
            int lengthAt = stored.kind() == Header.BARE ? Template.NO_LENGTH : stored.lengthAt();
            lastAccepted = new Template(bytes.toArray(bytes.start(), stored.bodyStart()), lengthAt);
        }
        return stored.length();
    }

    /** How a form of this schema reads the values under a header. */
    public Plan planFor(StoredHeader stored, List<Schema> earlier, Form<?, ?> reader) {
        Plans known = plans;
        if (known == null) {
            known = new Plans();
            plans = known;
        }
        return stored.kind() == Header.NAMED
                ? known.ofNamed(stored, reader)
                : known.of(storedSchema(stored, earlier), reader);
    }

    /**
     * The schema that a value was stored under. A {@code BARE} header has no names to migrate by, so it either has
     * this schema's structure or is refused.
     */
    public Schema storedSchema(StoredHeader stored, List<Schema> earlier) {
        List<Schema> candidates = new ArrayList<>(1 + earlier.size());
        candidates.add(schema);
        candidates.addAll(earlier);
        return stored.kind() == Header.BARE ? stored.schemaWithItsSlots(candidates) : stored.schema(candidates);
    }
}
