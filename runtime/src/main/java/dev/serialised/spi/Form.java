package dev.serialised.spi;

import dev.serialised.Codec;
import dev.serialised.Serialising;
import dev.serialised.binding.Rules;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Span;
import dev.serialised.fold.Walk;
import dev.serialised.support.Depth;
import dev.serialised.support.Unchecked;
import dev.serialised.write.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one Java type meets its bytes. Generated code has a form for each annotated type, and {@link Forms} has the rest.
 *
 * <p>Each operation comes twice. The plain one is for a value that stands alone in one range. The {@code Flat} one is
 * for a component of a layer, where a record's sizes lie apart from its slots, at {@code sizes}; for other kinds the
 * two are the same. The caller has checked that the range of a fixed type has its width.
 *
 * <p>{@code depth} counts the levels on the Java stack. Once it is {@link #tooDeep}, an explicit stack takes over.
 *
 * @param <T> the type on the heap
 * @param <P> what it reads as
 */
public abstract non-sealed class Form<T extends @Nullable Object, P extends @Nullable Object> extends FormCodec<T, P> {

    /** Keeps a generic type's form among its {@link Instances} for as long as it lives. */
    Instances.@Nullable Instance instance;

    /** Only the library's own forms call this. */
    protected Form() {}

    /** Every codec is a form. */
    public static <T extends @Nullable Object, P extends @Nullable Object> Form<T, P> of(Codec<T, P> codec) {
        return (Form<T, P>) Objects.requireNonNull(codec, "codec");
    }

    /** Whether recursion should stop here. */
    public static boolean tooDeep(int depth) {
        return depth > Depth.MOST;
    }

    /** What an accessor returns. */
    public abstract P read(Bytes bytes, long start, long end);

    public P readFlat(Bytes bytes, long sizes, long start, long end) {
        return read(bytes, start, end);
    }

    /** Deserialises, checking all that {@link #check} does. */
    public abstract T load(Bytes bytes, long start, long end, int depth);

    public T loadFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        return load(bytes, start, end, depth);
    }

    /** Validates. The fault need not have a path. */
    public abstract void check(Bytes bytes, long start, long end, int depth);

    public void checkFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        check(bytes, start, end, depth);
    }

    /** Serialises, or throws {@link WriteFault}. */
    public abstract void write(Output out, @Nullable T value, int depth);

    /** Writes a small record of scalars and enums into room that is claimed. Most generated forms have a quicker way. */
    public void writeAt(Output out, int at, @Nullable T value, int depth) {
        int end = out.moveTo(at);
        write(out, value, depth);
        out.moveTo(end);
    }

    /** Returns where the value's last slot starts, since the layer around it may store that slot's size. */
    public long writeFlat(Output out, long sizes, @Nullable T value, int depth) {
        long start = out.position();
        write(out, value, depth);
        return start;
    }

    /** Runs a process that writes a {@code T}. A null process stands for a null value. */
    public final void run(Output out, @Nullable Serialising<?> process, int depth) {
        runFlat(out, reserveSizes(out), process, depth);
    }

    public final long runFlat(Output out, long sizes, @Nullable Serialising<?> process, int depth) {
        return Writer.run(this, out, sizes, process, depth);
    }

    /** What an editor's accessor returns: an editor where there is one, else what {@link #readFlat} does. */
    public @Nullable Object edit(Scope scope, long sizes, long start, long end) {
        return readFlat(scope.bytes(), sizes, start, end);
    }

    /** {@link #loadFlat} on an explicit stack. */
    public final T loadDeep(Bytes bytes, long sizes, long start, long end) {
        return Unchecked.cast(Walk.LOAD.overStored(this, span(bytes, sizes, start, end)));
    }

    /** {@link #checkFlat} on an explicit stack. */
    public final void checkDeep(Bytes bytes, long sizes, long start, long end) {
        Rules.validate(this, span(bytes, sizes, start, end));
    }

    /** {@link #writeFlat} on an explicit stack. */
    public final long writeDeep(Output out, long sizes, @Nullable T value) {
        return Writer.runInParts(this, out, sizes, value, Depth.MOST + 1);
    }

    /** Leaves room for the sizes of a record that stands alone, and returns their position. */
    long reserveSizes(Output out) {
        return out.reserveSizes(layout().sizeCount());
    }

    final P read(Span value) {
        return readFlat(value.bytes(), value.sizes(), value.start(), value.end());
    }
}
