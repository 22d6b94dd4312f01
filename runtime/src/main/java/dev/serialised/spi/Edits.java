package dev.serialised.spi;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Plan;
import dev.serialised.header.HeaderParser;
import dev.serialised.io.MappedFile;
import dev.serialised.schema.Schema;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Runs edits. {@code E} is the editor that the form's {@link Form#edit} returns. */
public final class Edits {
    private Edits() {}

    /** Edits a private copy of a value, and returns the pointer to it. */
    public static <P extends BasePointer<?>, E> P ofCopy(P pointer, Consumer<? super E> edit) {
        StoredValue<?> source = pointer.stored();
        Span span = source.span();
        Bytes copy = Bytes.of(
                span.layout().sizeCount() == 0
                        ? span.bytes().toArray(span.start(), span.end())
                        : source.form().body(Step.copy(source)));
        run(source.form(), Span.of(span.layout(), copy, 0, copy.end()), edit);
        return Unchecked.<P>cast(source.form().root(copy, 0));
    }

    public static <E> void inPlace(Form<?, ?> form, byte[] message, Consumer<? super E> edit) {
        run(form, body(form, Bytes.of(message)), edit);
    }

    public static <E> void inPlace(Form<?, ?> form, ByteBuffer message, Consumer<? super E> edit) {
        if (message.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        run(form, body(form, Bytes.of(message)), edit);
    }

    public static <E> void inPlace(Form<?, ?> form, Path file, Consumer<? super E> edit) throws IOException {
        try (MappedFile mapping = MappedFile.open(file, true)) {
            run(form, body(form, mapping.bytes()), edit);
            mapping.force();
        }
    }

    /** The header stays as it is, so it must describe whatever a setter can write, such as a new enum constant. */
    private static Span body(Form<?, ?> form, Bytes bytes) {
        long start = form.headers().bodyStart(bytes, form);
        if (!form.headers().isOwn(bytes)) {
            Schema stored = form.headers().storedSchema(HeaderParser.parse(bytes), List.of());
            if (!Plan.between(stored, form.schema()).differsInNamesOnly()) {
                throw new SchemaMismatchException(
                        "The data was stored when " + form.layout() + " had fewer constructors or"
                                + " enum constants, so an edit could contradict its header. Migrate it first.");
            }
        }
        return Span.of(form.layout(), bytes, start, bytes.end());
    }

    private static <E> void run(Form<?, ?> form, Span value, Consumer<? super E> edit) {
        Scope scope = new Scope(value.bytes());
        try {
            edit.accept(scope.<E>edit(form, value.sizes(), value.start(), value.end()));
        } finally {
            scope.end();
        }
    }
}
