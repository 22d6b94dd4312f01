package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Cursor;
import dev.serialised.fold.Walk;
import dev.serialised.schema.Definition;
import dev.serialised.support.Unchecked;
import dev.serialised.write.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The form of a type whose layout is known only at run time, such as one with type parameters. */
public abstract class GenericForm<T, P> extends FlatForm<T, P> {
    private final List<Form<?, ?>> arguments;

    protected GenericForm(Definition.Kind kind, String name, Form<?, ?>... arguments) {
        super(kind, name);
        this.arguments = List.of(arguments);
    }

    @Override
    protected final List<Form<?, ?>> arguments() {
        return arguments;
    }

    @Override
    public final boolean writesInParts() {
        return true;
    }

    /** The pointer to a value whose tag and least length are checked. */
    protected abstract P pointer(int tag, Bytes bytes, long sizes, long start, long end);

    /** Checks a value's tag and least length, and returns the tag. */
    public final int tagAt(Bytes bytes, long sizes, long start, long end) {
        return Cursor.inside(span(bytes, sizes, start, end)).tag();
    }

    @Override
    public final P readFlat(Bytes bytes, long sizes, long start, long end) {
        return pointer(tagAt(bytes, sizes, start, end), bytes, sizes, start, end);
    }

    @Override
    public final T loadFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        return Unchecked.<T>cast(Walk.loadParts(this, span(bytes, sizes, start, end), depth));
    }

    @Override
    public final void checkFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        checkDeep(bytes, sizes, start, end);
    }

    @Override
    public final long writeFlat(Output out, long sizes, @Nullable T value, int depth) {
        return Writer.runInParts(this, out, sizes, value, depth);
    }
}
