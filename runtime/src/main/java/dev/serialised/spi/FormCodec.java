package dev.serialised.spi;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Mapped;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.binding.Binding;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Span;
import dev.serialised.header.Headers;
import dev.serialised.header.Template;
import dev.serialised.io.Inputs;
import dev.serialised.io.MappedFile;
import dev.serialised.io.Migrations;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The half of a {@link Form} that deals with whole messages and files. */
@SuppressWarnings("exports") // The superclass is the side of a form that only the runtime sees.
public abstract sealed class FormCodec<T extends @Nullable Object, P extends @Nullable Object> extends Binding<T>
        implements Codec<T, P> permits Form {
    /** It is thread-safe and has final fields, so a race only repeats work. */
    private @Nullable Headers headers;

    FormCodec() {}

    private Form<T, P> form() {
        return (Form<T, P>) this;
    }

    final Headers headers() {
        Headers known = headers;
        if (known == null) {
            known = form().description().headers();
            headers = known;
        }
        return known;
    }

    @Override
    public final Schema schema() {
        return form().description().schema();
    }

    @Override
    public final P from(byte[] bytes) {
        return root(Bytes.of(bytes), headers().bodyStart(bytes, form()));
    }

    @Override
    public final P from(byte[] bytes, int offset, int length) {
        return from(ByteBuffer.wrap(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length));
    }

    @Override
    public final P from(ByteBuffer buffer) {
        return open(Bytes.of(buffer));
    }

    @Override
    public final P read(Path file) throws IOException {
        return open(Inputs.read(file));
    }

    @Override
    public final P read(InputStream in, long maxBytes) throws IOException {
        return open(Inputs.readOne(in, maxBytes));
    }

    @Override
    public final Optional<@NonNull P> readNext(InputStream in, long maxBytes) throws IOException {
        Bytes bytes = Inputs.readOne(in, maxBytes);
        return bytes.end() == 0 ? Optional.empty() : present(open(bytes));
    }

    @Override
    public final Optional<@NonNull P> readNext(ByteBuffer buffer) {
        if (!buffer.hasRemaining()) {
            return Optional.empty();
        }
        Bytes bytes = Inputs.first(buffer);
        Optional<@NonNull P> next = present(open(bytes));
        buffer.position(buffer.position() + (int) (bytes.end() - bytes.start()));
        return next;
    }

    private Optional<@NonNull P> present(P root) {
        if (root == null) {
            throw new SerialisedException(
                    "The next value is null, which readNext could not tell from the end. Use Codecs.optional in place of Codecs.nullable.");
        }
        return Optional.of(root);
    }

    @Override
    public final Mapped<P> map(Path file) throws IOException {
        MappedFile mapping = MappedFile.open(file, false);
        try {
            return mapping.<P>holding(open(mapping.bytes()));
        } catch (Throwable failure) {
            mapping.close();
            throw failure;
        }
    }

    private P open(Bytes bytes) {
        return root(bytes, headers().bodyStart(bytes, form()));
    }

    final P root(Bytes bytes, long start) {
        Layout layout = form().layout();
        if (layout.isFixed()) {
            bytes.exactly(start, bytes.end(), layout.width());
        }
        return form().read(bytes, start, bytes.end());
    }

    @Override
    public final P serialise(T value) {
        return run(Step.value(value));
    }

    @Override
    public final P run(Serialising<T> process) {
        return root(Bytes.of(body(process)), 0);
    }

    /** The bytes that a process writes, without a header. */
    final byte[] body(Serialising<?> process) {
        try (OutputLease lease = OutputLease.take()) {
            runRoot(lease.output(), process);
            return lease.output().toArray();
        }
    }

    @Override
    public final void run(Serialising<T> process, Path file, Header header) throws IOException {
        headers().template(header).toFile(file, out -> runRoot(out, process));
    }

    private void runRoot(Output out, Serialising<?> process) {
        try {
            form().run(out, process, 0);
        } catch (WriteFault fault) {
            throw fault.atRoot(form().layout().toString());
        }
    }

    @Override
    public final byte[] toBytes(T value, Header header) {
        try (OutputLease lease = OutputLease.take()) {
            writeMessage(lease.output(), value, header);
            return lease.output().toArray();
        }
    }

    @Override
    public final int writeInto(T value, Header header, byte[] target, int offset) {
        try (OutputLease lease = OutputLease.take()) {
            lease.output().directTo(target, offset);
            writeMessage(lease.output(), value, header);
            return lease.output().finish();
        }
    }

    @Override
    public final int writeInto(T value, Header header, ByteBuffer target) {
        try (OutputLease lease = OutputLease.take()) {
            lease.output().directTo(target);
            writeMessage(lease.output(), value, header);
            int length = lease.output().finish();
            target.position(target.position() + length);
            return length;
        }
    }

    private void writeMessage(Output out, T value, Header header) {
        Template template = headers().template(header);
        template.begin(out);
        try {
            form().write(out, value, 0);
        } catch (WriteFault fault) {
            throw fault.atRoot(form().layout().toString());
        }
        template.end(out);
    }

    @Override
    public final P migrate(byte[] bytes, Schema... earlier) {
        return migrate(Bytes.of(bytes), earlier);
    }

    @Override
    public final P migrate(ByteBuffer buffer, Schema... earlier) {
        return migrate(Bytes.of(buffer), earlier);
    }

    @Override
    public final Optional<@NonNull P> migrateNext(InputStream in, long maxBytes, Schema... earlier) throws IOException {
        Bytes bytes = Inputs.readOne(in, maxBytes);
        return bytes.end() == 0 ? Optional.empty() : present(migrate(bytes, earlier));
    }

    @Override
    public final Optional<@NonNull P> migrateNext(ByteBuffer buffer, Schema... earlier) {
        if (!buffer.hasRemaining()) {
            return Optional.empty();
        }
        Bytes bytes = Inputs.first(buffer);
        int after = buffer.position() + (int) (bytes.end() - bytes.start());
        try {
            Optional<@NonNull P> next = present(migrate(bytes, earlier));
            buffer.position(after);
            return next;
        } catch (SerialisedException fault) {
            // A catch of the subclass would make every new JVM load it.
            if (fault instanceof SchemaMismatchException) {
                buffer.position(after);
            }
            throw fault;
        }
    }

    private P migrate(Bytes bytes, Schema[] earlier) {
        if (headers().isOwn(bytes)) {
            return open(bytes);
        }
        Span body = Migrations.toMemory(bytes, earlier, headers(), form());
        return root(body.bytes(), body.sizes());
    }

    @Override
    public final void migrate(Path from, Path to, Schema... earlier) throws IOException {
        Migrations.toFile(from, to, earlier, headers(), form());
    }
}
