package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Children;
import dev.serialised.schema.Definition;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The form of a type whose layout is known only at run time, such as one with type parameters. */
public abstract class GenericForm<T, P> extends FlatForm<T, P> {
    private final List<Form<?, ?>> arguments;

    protected GenericForm(Definition.Kind kind, String name, Form<?, ?>... arguments) {
        super(kind, name);
        this.arguments = List.of(arguments);
    }

    @Override
    final String typeName() {
        StringJoiner names = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (Form<?, ?> argument : arguments) {
            names.add(Text.name(argument.typeName()));
        }
        return super.typeName() + names;
    }

    @Override
    final Object typeKey() {
        List<Object> key = new ArrayList<>(List.of(getClass()));
        for (Form<?, ?> argument : arguments) {
            key.add(argument.typeKey());
        }
        return arguments.isEmpty() ? this : key;
    }

    /** The pointer to a value whose tag and least length are checked. */
    protected abstract P pointer(int tag, Bytes bytes, long sizes, long start, long end);

    /** Checks a value's tag and least length, and returns the tag. */
    public final int tagAt(Bytes bytes, long sizes, long start, long end) {
        return Children.of(span(bytes, sizes, start, end)).tag();
    }

    @Override
    public final P readFlat(Bytes bytes, long sizes, long start, long end) {
        return pointer(tagAt(bytes, sizes, start, end), bytes, sizes, start, end);
    }

    @Override
    public final T loadFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        return loadParts(span(bytes, sizes, start, end), depth);
    }

    @Override
    public final void checkFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        checkDeep(bytes, sizes, start, end);
    }

    @Override
    public final long writeFlat(Output out, long sizes, @Nullable T value, int depth) {
        return Writer.runInParts(this, out, sizes, Step.<@Nullable T>value(value), depth);
    }
}
