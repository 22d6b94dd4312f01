package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Signature;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Values;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One constructor of a sealed interface, or the content of a record: its description, and how the runtime takes it apart
 * and puts it together.
 */
public abstract class CaseBinding<V> {
    private static final @Nullable Object[] ONE_BY_ONE = {};

    final String name;
    final CaseMember[] members;
    boolean isEnumConstant;
    private List<String> formerly = List.of();
    private List<String> dropped = List.of();
    private @Nullable Integer signature;
    private @Nullable Integer partsSignature;

    protected CaseBinding(String name, CaseMember[] members) {
        this.name = name;
        this.members = members;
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
        isEnumConstant = true;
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
            return checked(Parts.of(tag, all));
        }
        return Parts.of(tag, members.length, index -> component(value, index));
    }

    /** Gives the components' collections the layout of the type that declares them, which a type argument may lack. */
    final void layOut(boolean compact) {
        for (int i = 0; i < members.length; i++) {
            members[i] = members[i].inLayout(compact);
        }
    }

    final Parts checked(Parts parts) {
        if (parts.count() != members.length) {
            throw new WriteFault(
                    "has " + parts.count() + " components, but " + Text.name(name) + " has " + members.length + ".");
        }
        return parts;
    }

    final Constructor describe(SchemaBuilder schema) {
        List<Component> components = new ArrayList<>();
        for (CaseMember member : members) {
            components.add(new Component(
                    member.name(), member.form().describe(schema), member.formerly(), member.defaultLiteral()));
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
