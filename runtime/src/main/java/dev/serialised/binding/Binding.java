package dev.serialised.binding;

import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Converter;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The side of a {@link Form} that only the runtime sees: how its type is described, taken apart and put together. Parts
 * are numbered as a {@link Cursor} numbers them. A type that an adapter stores has the parts of its stored type.
 */
public abstract class Binding<T extends @Nullable Object> {
    /** A type this low is safe for recursion whatever the value. */
    private static final int SHALLOW_HEIGHT = 16;

    /** Whether this type or one inside it has a rule. A race only repeats work. */
    @Nullable
    Boolean holdsRules;

    private volatile @Nullable Layout layout;
    private volatile @Nullable Description description;

    private volatile @Nullable Map<Object, Object> routes;

    /** The type in a schema. */
    public abstract Desc describe(SchemaBuilder schema);

    /** The name that a generic type shows for this argument. */
    public abstract String typeName();

    /** The definition of a type that {@link #describe} has referred to. */
    public Definition define(SchemaBuilder schema) {
        throw lacks("definition");
    }

    /** Equal for forms that are one type in a schema. Unlike the forms themselves, it knows an adapter only by its class. */
    public Object typeKey() {
        return this;
    }

    /** Whether a record or sealed interface has the compact layout, or the collections in a container do. */
    public boolean isCompact() {
        return false;
    }

    /** This type as a component of a compact or a plain type. Only collections, and what wraps them, take that layout. */
    public Form<T, ?> inLayout(boolean compact) {
        return (Form<T, ?>) this;
    }

    /** Checks that generated code has the offsets of this layout. */
    public void requireOffsetsOf(Layout computed) {}

    /** The form whose bytes this one has, if it is adapted. */
    public @Nullable Form<?, ?> adapts() {
        return null;
    }

    /** The form at the end of {@link #adapts()}. */
    public final Form<?, ?> unadapted() {
        Form<?, ?> stored = adapts();
        return stored == null ? (Form<?, ?>) this : stored.unadapted();
    }

    /** This form's value for a record or constructor of the {@link #unadapted()} one. */
    public final @Nullable Object fromUnadapted(Object value) {
        if (adapts() == null) {
            return value;
        }
        Parts parts = unadapted().takeApart(value);
        @Nullable Object[] items = new Object[parts.count()];
        Arrays.setAll(items, unused -> parts.items().next());
        return assemble(parts.tag(), items);
    }

    /** The user's conversions from other versions of a record or sealed interface. */
    public List<? extends Converter> converters() {
        return List.of();
    }

    /** The name of the constant or constructor that stands for unknown ones. */
    public @Nullable String fallback() {
        return null;
    }

    public Form<?, ?> child(int tag, long index) {
        throw lacks("parts");
    }

    /** The parts of a value on the heap. A set's or map's come in its own order. */
    public Parts takeApart(@Nullable Object value) {
        throw lacks("parts");
    }

    /** The same, all in stored order. */
    public Parts inStoredOrder(@Nullable Object value) {
        return takeApart(value);
    }

    /** The processes for the parts of what an action builds, or a {@link WriteFault} if it builds another kind of value. */
    public Parts takeApartProcess(Serialising<?> action) {
        throw new WriteFault(
                "is stored as " + layout() + ", which this process does not write. Use Serialising.of or copy.");
    }

    /** The inverse of {@link #takeApart}. It may keep the array. */
    public T assemble(int tag, @Nullable Object[] parts) {
        throw lacks("parts");
    }

    /** Refuses deserialised parts that cannot stand together in the value that was stored here. */
    public void requireDistinct(@Nullable Object[] parts, Bytes bytes, long start, long end) {}

    /** Whether the Java type refuses some bytes that its layout allows, as a {@code Year} does some {@code int}s. */
    public boolean hasOwnRule() {
        return false;
    }

    /** Refuses those bytes. It leaves the rules of the parts to their forms. */
    public void checkOwnRule(Span value) {}

    /** Whether this is a map, however it is stored. */
    public final boolean isMap() {
        return layout().layerCount() == 0
                && layout().height() > 0
                && child(0, 0).isEntry();
    }

    /** What a fold is given for a container whose parts are results. */
    public @Nullable Object gather(@Nullable Object[] results) {
        return assemble(0, results);
    }

    /** The form of the parts that a fold looks into, if this is a container. */
    public @Nullable Form<?, ?> foldedChild() {
        return null;
    }

    /** A key on the heap, given one that may be, or hold, what this form reads as. Anything else stays as it is. */
    public @Nullable Object onHeap(@Nullable Object key) {
        return key instanceof Pointer<?> pointer ? pointer.deserialise() : key;
    }

    /** Whether null is a value. */
    public boolean isNullable() {
        return false;
    }

    /** Whether this is a map's record of key and value. */
    public boolean isEntry() {
        return false;
    }

    /** The name that a constructor or record prints with. */
    public String constructorName(int tag) {
        throw lacks("constructors");
    }

    /** Whether a constructor is an enum constant, which prints without brackets. */
    public boolean isEnumConstant(int tag) {
        return false;
    }

    /** Whether {@link Form#write} has no code of its own, and asks the writer to take the value apart. */
    public boolean writesInParts() {
        return false;
    }

    public final boolean isShallow() {
        return layout().height() <= SHALLOW_HEIGHT;
    }

    public final Layout layout() {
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

    public final Description description() {
        Description known = description;
        if (known == null) {
            known = SchemaBuilder.describe(this);
            description = known;
        }
        return known;
    }

    /** Whether the bytes of the other form's values are this form's bytes for the same values. */
    public final boolean encodesLike(Binding<?> other) {
        return equals(other) || description().encodesLike(other.description());
    }

    /** Where searches keep their way through this type, by what they look for. A race only repeats work. */
    public final Map<Object, Object> routes() {
        Map<Object, Object> known = routes;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            routes = known;
        }
        return known;
    }

    public final Span span(Bytes bytes, long sizes, long start, long end) {
        return new Span(layout(), bytes, sizes, start, end);
    }

    /** A value's bytes. */
    public final Span encode(@Nullable Object value) {
        Output out = new Output();
        Unchecked.<Form<@Nullable Object, ?>>cast(this).write(out, value, 0);
        return Span.of(layout(), out.toArray());
    }

    private IllegalStateException lacks(String what) {
        return new IllegalStateException(typeName() + " has no " + what);
    }
}
