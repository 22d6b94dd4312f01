package dev.serialised.io;

import dev.serialised.Header;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.OutputLease;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Plan;
import dev.serialised.header.HeaderParser;
import dev.serialised.header.Headers;
import dev.serialised.header.StoredHeader;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Brings messages and files of other versions of a type up to one schema. Thread-safe. */
public final class Migrations {
    /** Enough for a topic that interleaves messages of several versions. */
    private static final int PLANS_KEPT = 8;

    private record Known(Schema stored, Plan plan) {
        /** Equal schemas may still differ in earlier names, which the saved form holds. */
        @SuppressWarnings("ReferenceEquality") // A caller passes the same earlier schema with every message.
        boolean isFrom(Schema other) {
            return stored == other || (stored.equals(other) && Arrays.equals(stored.toBytes(), other.toBytes()));
        }
    }

    private final Headers headers;

    /** It is immutable, so a race only repeats work. */
    private List<Known> recent = List.of();

    public Migrations(Headers headers) {
        this.headers = headers;
    }

    /** The body of a message as the current type has it, converted only if it must be. */
    public Span toMemory(Bytes message, Schema[] earlier) {
        StoredHeader header = HeaderParser.parse(message).requireWholeBody();
        Known known = planFor(header, earlier);
        if (known.plan().opens()) {
            return header.body(headers.schema().layout());
        }
        try (OutputLease lease = OutputLease.take()) {
            known.plan().migrate(header.body(known.stored().layout()), lease.output());
            return Span.of(headers.schema().layout(), lease.output().toArray());
        }
    }

    public void toFile(Path from, Path to, Schema[] earlier) throws IOException {
        try (MappedFile source = MappedFile.open(from, false)) {
            StoredHeader header = HeaderParser.parse(source.bytes()).requireWholeBody();
            Known known = planFor(header, earlier);
            Span body = header.body(known.stored().layout());
            headers.template(Header.NAMED).toFile(to, out -> known.plan().migrate(body, out));
        }
    }

    private Known planFor(StoredHeader header, Schema[] earlier) {
        Schema stored = headers.storedSchema(header, List.of(earlier));
        List<Known> all = recent;
        Known known =
                all.stream().filter(each -> each.isFrom(stored)).findFirst().orElse(null);
        if (known == null) {
            known = new Known(stored, Plan.between(stored, headers.schema()));
            recent = Stream.concat(Stream.of(known), all.stream())
                    .limit(PLANS_KEPT)
                    .toList();
        }
        known.plan().requireMigrates();
        return known;
    }
}
