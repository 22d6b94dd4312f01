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
import dev.serialised.spi.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Brings messages and files of other versions of a type up to the reader's. */
public final class Migrations {
    private Migrations() {}

    /** The body of a message as the current type has it, converted only if it must be. */
    public static Span toMemory(Bytes message, Schema[] earlier, Headers headers, Form<?, ?> reader) {
        StoredHeader header = HeaderParser.parse(message).requireWholeBody();
        Plan plan = headers.planFor(header, Arrays.asList(earlier), reader);
        if (plan.opens()) {
            return header.body(headers.schema().layout());
        }
        try (OutputLease lease = OutputLease.take()) {
            plan.migrate(header.body(plan.stored().layout()), reader, lease.output());
            return Span.of(headers.schema().layout(), lease.output().toArray());
        }
    }

    public static void toFile(Path from, Path to, Schema[] earlier, Headers headers, Form<?, ?> reader)
            throws IOException {
        try (MappedFile source = MappedFile.open(from, false)) {
            StoredHeader header = HeaderParser.parse(source.bytes()).requireWholeBody();
            Plan plan = headers.planFor(header, Arrays.asList(earlier), reader);
            Span body = header.body(plan.stored().layout());
            headers.template(Header.NAMED).toFile(to, out -> plan.migrate(body, reader, out));
        }
    }
}
