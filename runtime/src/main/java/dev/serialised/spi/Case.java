package dev.serialised.spi;

import dev.serialised.engine.Signature;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One constructor of a sealed interface, or the content of a record: its description, and how the explicit-stack
 * walks take it apart and put it together.
 *
 * @param <V> the constructor's class
 */
public abstract class Case<V> {
    private static final @Nullable Object[] ONE_BY_ONE = {};

    private final String name;
    private final Field[] fields;
    private List<String> formerly = List.of();
    private List<String> dropped = List.of();
    private @Nullable Integer signature;
    private @Nullable Integer partsSignature;
    private boolean constant;

    protected Case(String name, Field... fields) {
        this.name = name;
        this.fields = fields.clone();
    }

    /** Notes the constructor's earlier names. */
    protected final void formerly(String... names) {
        formerly = List.of(names);
    }

    /** Notes the components that were removed on purpose. */
    protected final void dropped(String... names) {
        dropped = List.of(names);
    }

    /** Notes the {@link Layer#signature()} that the constant offsets were computed for. */
    protected final void compiledFor(int layerSignature) {
        signature = layerSignature;
    }

    /** The same, for code that also has constants for what lies inside its collections and optionals. */
    protected final void compiledFor(int layerSignature, int signatureOfParts) {
        signature = layerSignature;
        partsSignature = signatureOfParts;
    }

    /** Notes that this is an enum constant, which prints without brackets. */
    protected final void enumConstant() {
        constant = true;
    }

    protected abstract V construct(Values values);

    /** All the components at once. Override this or {@link #component}. */
    protected @Nullable Object[] components(V value) {
        return ONE_BY_ONE;
    }

    /** One component. It is asked for when the one before has been written, since accessors may share a scratch array. */
    protected @Nullable Object component(V value, int index) {
        throw new IndexOutOfBoundsException(index);
    }

    @SuppressWarnings("ReferenceEquality") // The empty array is a marker.
    final Parts takeApart(int tag, V value) {
        @Nullable Object[] all = components(value);
        if (all != ONE_BY_ONE) {
            return Parts.of(tag, all);
        }
        return new Parts(tag, fields.length, new Iterator<@Nullable Object>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < fields.length;
            }

            @Override
            public @Nullable Object next() {
                return component(value, index++);
            }
        });
    }

    final String name() {
        return name;
    }

    final boolean isEnumConstant() {
        return constant;
    }

    final int fieldCount() {
        return fields.length;
    }

    final Field field(int index) {
        return fields[index];
    }

    final Constructor describe(SchemaBuilder schema) {
        List<Component> components = new ArrayList<>();
        for (Field field : fields) {
            components.add(field.describe(schema));
        }
        return new Constructor(name, components, formerly, dropped);
    }

    final void requireOffsetsOf(Layer layer, Layout owner) {
        if ((signature != null && signature != layer.signature())
                || (partsSignature != null && partsSignature != Signature.ofParts(layer))) {
            throw new IllegalStateException("The code for " + owner + " was generated against another version of a type"
                    + " among the components of " + name + ". Recompile " + owner + ".");
        }
    }
}
