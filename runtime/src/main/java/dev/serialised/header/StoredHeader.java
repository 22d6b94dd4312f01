package dev.serialised.header;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Plan;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A header as it was found.
 *
 * @param length its bytes, the leading count included
 * @param bodyLength what it declares; -1 for {@code BARE}
 * @param descriptionEnd where the paper's description ends, counted from the header's start
 */
public record StoredHeader(Header kind, Bytes bytes, int length, long bodyLength, int descriptionEnd) {
    /** The position of the body's first byte. */
    public long bodyStart() {
        return bytes.start() + length;
    }

    /** Where a {@code NAMED} header has the body's length, counted from its start. */
    int lengthAt() {
        return descriptionEnd + HeaderFormat.SECTION_PREFIX - Long.BYTES;
    }

    /** Checks that the body is as long as declared. */
    public StoredHeader requireWholeBody() {
        long found = bytes.end() - bodyStart();
        if (kind != Header.BARE && found != bodyLength) {
            throw bytes.malformed(
                    bodyStart() + Math.min(found, bodyLength),
                    "expected a body of " + bodyLength + " bytes, found " + found + ": the data "
                            + (found < bodyLength ? "is cut short" : "has bytes appended"));
        }
        return this;
    }

    /** The body, as a value of this type. */
    public Span body(Layout layout) {
        return Span.of(layout, bytes, bodyStart(), bytes.end());
    }

    /**
     * The type of the body. A {@code BARE} header gives made-up names, and a {@code FINGERPRINT} selects a candidate.
     *
     * @throws SchemaMismatchException if no candidate has the fingerprint
     */
    public Schema schema(List<Schema> candidates) {
        if (kind != Header.FINGERPRINT) {
            return kind == Header.NAMED
                    ? ofThisVersion(namedSchema(), descriptionEnd + HeaderFormat.MAGIC.length)
                    : PaperDescription.toSchema(description());
        }
        long hash = fingerprint();
        for (Schema candidate : candidates) {
            if (candidate.fingerprint() == hash) {
                return ofThisVersion(candidate, descriptionEnd);
            }
        }
        throw unknownFingerprint(candidates);
    }

    /** The candidate that a {@code BARE} header describes. */
    Schema schemaWithItsSlots(List<Schema> candidates) {
        byte[] found = description();
        List<Schema> fitting = new ArrayList<>();
        for (Schema candidate : candidates) {
            Optional<byte[]> own = PaperDescription.of(candidate);
            if (own.isPresent() && PaperDescription.sameSlots(own.get(), found)) {
                fitting.add(candidate);
            }
        }
        if (fitting.isEmpty()) {
            throw new SchemaMismatchException("Expected " + candidates.get(0) + ", but found a BARE header of the type "
                    + schema(List.of()) + ". It has no names to migrate by, unless you pass its schema to migrate.");
        }
        Schema first = fitting.get(0);
        for (Schema other : fitting.subList(1, fitting.size())) {
            if (!Plan.between(other, first).opens()) {
                throw new SchemaMismatchException(
                        "A BARE header has no names, and this one fits both " + first + " and " + other
                                + ". Open it as the version that wrote it, and write it again with a NAMED header.");
            }
        }
        return first;
    }

    private Schema ofThisVersion(Schema schema, int versionAt) {
        int version = bytes.getByte(bytes.start() + versionAt);
        if (version != schema.formatVersion()) {
            throw new MalformedDataException(
                    versionAt,
                    "expected format version " + schema.formatVersion() + ", as the schema has, found version "
                            + version);
        }
        return schema;
    }

    byte[] description() {
        return bytes.toArray(bytes.start() + Long.BYTES, bytes.start() + descriptionEnd);
    }

    private long fingerprint() {
        return bytes.getLong(bodyStart() - Long.BYTES);
    }

    private Schema namedSchema() {
        int offset = descriptionEnd + HeaderFormat.SECTION_PREFIX;
        Schema schema;
        try {
            schema = Schema.from(bytes.toArray(bytes.start() + offset, bodyStart()));
        } catch (MalformedDataException fault) {
            throw new MalformedDataException(offset + fault.position(), fault.reason());
        }
        if (!Arrays.equals(description(), HeaderFormat.namedDescription(schema))) {
            throw new MalformedDataException(Long.BYTES, "expected a description that agrees with the header's schema");
        }
        return schema;
    }

    private SchemaMismatchException unknownFingerprint(List<Schema> candidates) {
        String found = "a FINGERPRINT header with the hash " + HexFormat.of().toHexDigits(fingerprint());
        if (candidates.isEmpty()) {
            return new SchemaMismatchException(
                    "Found " + found + ", which does not describe its type. Supply the writer's schema.");
        }
        Schema expected = candidates.get(0);
        return new SchemaMismatchException("Expected " + expected + " (hash "
                + HexFormat.of().toHexDigits(expected.fingerprint()) + "), but found " + found
                + ". If it is an earlier version of the type, or one in the other layout, supply that version's schema"
                + " among the earlier ones, as in migrate(bytes, schema).");
    }
}
