package dev.serialised.spi;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Children;
import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.support.Depth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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

    /** A type this low is safe for recursion whatever the value. */
    private static final int SHALLOW_HEIGHT = 16;

    private volatile @Nullable Layout layout;
    private volatile @Nullable Description description;

    /** Keeps a generic type's form among its {@link Instances} for as long as it lives. */
    Instances.@Nullable Instance instance;

    Form() {}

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
        Step<?> step = Step.reach(process, out);
        if (step instanceof Construction<?> construction && construction.isFor(this) && !tooDeep(depth)) {
            return construction.write(out, sizes, depth);
        }
        return Writer.run(this, out, sizes, step, depth);
    }

    /** What an editor's accessor returns: an editor where there is one, else what {@link #readFlat} does. */
    public @Nullable Object edit(Scope scope, long sizes, long start, long end) {
        return readFlat(scope.bytes(), sizes, start, end);
    }

    /** {@link #loadFlat} on an explicit stack. */
    public final T loadDeep(Bytes bytes, long sizes, long start, long end) {
        return cast(Walk.LOAD.over(this, span(bytes, sizes, start, end)));
    }

    /** {@link #checkFlat} on an explicit stack. */
    public final void checkDeep(Bytes bytes, long sizes, long start, long end) {
        Validator.validate(span(bytes, sizes, start, end));
    }

    /** {@link #writeFlat} on an explicit stack. */
    public final long writeDeep(Output out, long sizes, @Nullable T value) {
        return Writer.runDeep(this, out, sizes, Step.<@Nullable T>value(value));
    }

    /** The type in a schema. */
    abstract Desc describe(SchemaBuilder schema);

    /** The definition of a type that {@link #describe} has referred to. */
    Definition define(SchemaBuilder schema) {
        throw new IllegalStateException(typeName() + " has no definition");
    }

    /** Equal for forms that are one type in a schema. Unlike the forms themselves, it knows an adapter only by its class. */
    Object typeKey() {
        return this;
    }

    /** The order of a collection's items, if this is their key and has no parts. It checks the class of each key. */
    @Nullable
    Comparator<@Nullable Object> leafOrder(KeyedForm<?, ?> owner, List<@Nullable Object> items) {
        return null;
    }

    static void requireKeys(KeyedForm<?, ?> owner, List<@Nullable Object> items, Consumer<@Nullable Object> check) {
        for (Object item : items) {
            try {
                check.accept(owner.keyOf(item));
            } catch (WriteFault fault) {
                throw fault.inKey(owner.keyOf(item));
            }
        }
    }

    /** Refuses deserialised parts that cannot stand together in a value, which was stored at {@code start}. */
    void requireDistinct(@Nullable Object[] parts, long start) {}

    /** A value's bytes. */
    final Span encode(@Nullable Object value) {
        Output out = new Output();
        Form.<Form<@Nullable Object, ?>>cast(this).write(out, value, 0);
        return Span.of(layout(), out.toArray());
    }

    /** The name that a generic type shows for this argument. */
    abstract String typeName();

    /** The form of a part, as {@link Children} numbers them. */
    Form<?, ?> child(int tag, long index) {
        throw new IllegalStateException(typeName() + " has no parts");
    }

    /** The parts of a stored value, as spans. */
    Parts open(Span value) {
        Children children = Children.checkingOrder(value);
        return new Parts(children.tag(), Bytes.arrayLength(children.count()), children);
    }

    /** The parts of a value on the heap. */
    Parts takeApart(@Nullable Object value) {
        throw new IllegalStateException(typeName() + " has no parts");
    }

    /** The inverse of {@link #takeApart}. It may keep the array. */
    T assemble(int tag, @Nullable Object[] parts) {
        throw new IllegalStateException(typeName() + " has no parts");
    }

    /** What a fold is given for a container whose parts are results. */
    @Nullable
    Object gather(@Nullable Object[] results) {
        return assemble(0, results);
    }

    /** The form of the parts that a fold looks into, if this is a container. */
    @Nullable
    Form<?, ?> foldedChild() {
        return null;
    }

    /** Starts to write a step part by part. */
    WriteFrame frame(Output out, long sizes, Step<?> step) {
        throw step.unfitFor(this);
    }

    /** Leaves room for the sizes of a record that stands alone, and returns their position. */
    long reserveSizes(Output out) {
        return 0;
    }

    /** A key on the heap, given one that may be, or hold, what this form reads as. Anything else stays as it is. */
    @Nullable
    Object onHeap(@Nullable Object key) {
        return key instanceof Pointer<?> pointer ? pointer.deserialise() : key;
    }

    /** Whether null is a value. */
    boolean isNullable() {
        return false;
    }

    final boolean isShallow() {
        return layout().height() <= SHALLOW_HEIGHT;
    }

    final Layout layout() {
        Layout known = layout;
        return known != null ? known : description().schema().layout();
    }

    final boolean isBound() {
        return layout != null;
    }

    /** Keeps a layout that was computed for a type that holds this one. */
    final void bind(Layout computed) {
        layout = computed;
    }

    final Description description() {
        Description known = description;
        if (known == null) {
            known = SchemaBuilder.describe(this);
            description = known;
        }
        return known;
    }

    /** Whether the bytes of the other form's values are this form's bytes for the same values. */
    final boolean encodesLike(Form<?, ?> other) {
        return equals(other) || description().encodesLike(other.description());
    }

    final Span span(Bytes bytes, long sizes, long start, long end) {
        return new Span(layout(), bytes, sizes, start, end);
    }

    final P read(Span value) {
        return readFlat(value.bytes(), value.sizes(), value.start(), value.end());
    }

    final T load(Span value, int depth) {
        return loadFlat(value.bytes(), value.sizes(), value.start(), value.end(), depth);
    }

    /** Deserialises part by part, for a form with no code of its own for that. */
    final T loadParts(Span value, int depth) {
        if (tooDeep(depth)) {
            return cast(Walk.LOAD.over(this, value));
        }
        Children children = Children.checkingOrder(value);
        @Nullable Object[] parts = new Object[Bytes.arrayLength(children.count())];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = child(children.tag(), i).load(children.next(), depth + 1);
        }
        return assemble(children.tag(), parts);
    }

    /** The one unchecked cast: the processor has matched each form with its Java type. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    static <V extends @Nullable Object> V cast(@Nullable Object value) {
        return (V) value;
    }
}
