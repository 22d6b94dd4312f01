package dev.serialised.schema;

import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One type of a {@link Schema}, with references resolved and offsets computed. A recursive type's layout is a cyclic
 * graph. It does not change once its schema exists.
 */
public final class Layout {
    /** The {@link #width()} of a type whose values differ in length. */
    public static final int VARIABLE = -1;

    /** The ways in which a value is laid out. */
    public enum Kind {
        SCALAR,
        ENUM,
        RECORD,
        SEALED,
        OPTIONAL,
        LIST,
        SET,
        MAP
    }

    private final Kind kind;
    private final Desc desc;
    private final boolean isCompact;
    private final Definitions definitions;

    // LayoutSolver fills these in, since a cyclic graph cannot be built by constructors alone.
    @Nullable
    Definition definition;

    @Nullable
    Layout element;

    Layer[] layers = {};
    int width = VARIABLE;
    int sizeCount;
    boolean acceptsAnyBits;
    int height = Integer.MAX_VALUE;

    private volatile @Nullable Schema schema;

    Layout(Kind kind, Desc desc, boolean isCompact, Definitions definitions) {
        this.isCompact = isCompact;
        this.kind = kind;
        this.desc = desc;
        this.definitions = definitions;
    }

    /** Which way this type is laid out. */
    public Kind kind() {
        return kind;
    }

    /** The length of every value, or {@link #VARIABLE}. */
    public int width() {
        return width;
    }

    /** Whether every value has the same length. */
    public boolean isFixed() {
        return width != VARIABLE;
    }

    /** Whether this type has a width above 0, and any bytes of that width are a value, so that it needs no validation. */
    public boolean acceptsAnyBits() {
        return acceptsAnyBits;
    }

    /** Whether a record or sealed interface is declared compact, or a container stands in such a type. */
    public boolean isCompact() {
        return isCompact;
    }

    /** Whether this is a record whose slots become those of a plain layer that holds it. */
    public boolean isFlattened() {
        return kind == Kind.RECORD && !layers[0].isCompact();
    }

    /** How many sizes a plain record stores when it stands alone; 0 for every other type. */
    public int sizeCount() {
        return sizeCount;
    }

    /** The most levels that a value can have below itself; {@code Integer.MAX_VALUE} if there is no bound. */
    public int height() {
        return height;
    }

    /**
     * Which scalar this is.
     *
     * @throws IllegalStateException for any other kind
     */
    public Scalar scalar() {
        if (desc instanceof Scalar scalar) {
            return scalar;
        }
        throw lacks("scalar");
    }

    /**
     * The definition of a record, sealed interface or enum.
     *
     * @throws IllegalStateException for any other kind
     */
    public Definition definition() {
        if (definition == null) {
            throw lacks("definition");
        }
        return definition;
    }

    /**
     * The content of an optional, the element of a list or set, or the entry of a map: a record of key and value.
     *
     * @throws IllegalStateException for any other kind
     */
    public Layout element() {
        if (element == null) {
            throw lacks("element");
        }
        return element;
    }

    /** The number of constructors of a sealed interface; 1 for a record; 0 for every other kind. */
    public int layerCount() {
        return layers.length;
    }

    /** The layer of the constructor with this tag. A record has one, at 0. */
    public Layer layer(int tag) {
        return layers[tag];
    }

    /** The schema that has this type as its root. */
    public Schema schema() {
        Schema known = schema;
        if (known == null) {
            List<Definition> all = new ArrayList<>(definitions.all());
            if (desc instanceof Desc.Ref ref && ref.index() == all.size()) {
                all.add(definition()); // A map's entry is not in the table.
            }
            known = Schema.of(desc, all, type -> type.equals(desc) ? isCompact : definitions.isCompact(type));
            schema = known;
        }
        return known;
    }

    /** The type as Java would name it: {@code List<Optional<Shape>>}. Safe to print, whatever a header held. */
    @Override
    public String toString() {
        return definition != null ? Text.name(definition.name()) : SchemaText.name(desc, definitions.all());
    }

    private IllegalStateException lacks(String part) {
        return new IllegalStateException(this + " has no " + part);
    }
}
