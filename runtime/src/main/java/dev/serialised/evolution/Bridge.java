package dev.serialised.evolution;

import dev.serialised.engine.Keys;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a stored type becomes a current one. Bridges form a cyclic graph, which {@link Comparison} fills in; nothing
 * changes it afterwards.
 */
final class Bridge {
    static final int EVERY_TAG = -1;

    private static final int[] NO_TAGS = {};
    private static final LayerBridge[] NO_LAYERS = {};

    /** What holds for a bridge holds for every bridge that contains it. */
    enum Trait {
        /** The bytes differ, so a raw copy will not do. */
        CONVERTS(1),
        /** Two values may compare otherwise afterwards, or become equal. */
        REORDERS(2),
        /** A component is removed. */
        DROPS(4),
        /** A user's conversion takes part. */
        RUNS_CODE(8),
        /** A value may hold a set or map that has to be sorted again. */
        HOLDS_UNSORTED(16);

        private final int bit;

        Trait(int bit) {
            this.bit = bit;
        }
    }

    final Layout from;
    final Layout to;

    /** The bridges that contain this one. */
    final List<Bridge> users = new ArrayList<>(1);

    /** For each stored tag or ordinal the current one, or {@link Matching#NONE}. A record has the one tag 0. */
    int[] tags = NO_TAGS;

    /** By stored tag; null where no value migrates. */
    @Nullable
    LayerBridge[] layers = NO_LAYERS;

    @Nullable
    Bridge content;

    /** Whether the value becomes the one part of an optional, list or set. */
    boolean wraps;

    /** The current type's form, until the comparison ends. One plan serves forms whose adapters are different objects. */
    @Nullable
    Form<?, ?> reader;

    private final @Nullable Bridge parent;
    private final Suffix suffix;
    private int traits;
    private @Nullable Map<Integer, Supplier<String>> refusals;

    Bridge(Layout from, Layout to, @Nullable Bridge parent, Suffix suffix) {
        this.from = from;
        this.to = to;
        this.parent = parent;
        this.suffix = suffix;
    }

    boolean has(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    void mark(Trait trait) {
        traits |= trait.bit;
    }

    /** Notes the difference that stops values with this stored tag, or with {@link #EVERY_TAG}. */
    void refuse(int storedTag, Supplier<String> difference) {
        refusals = refusals != null ? refusals : new HashMap<>();
        refusals.putIfAbsent(storedTag, difference);
    }

    @Nullable
    Supplier<String> refusal(int storedTag) {
        return refusals == null ? null : refusals.getOrDefault(storedTag, refusals.get(EVERY_TAG));
    }

    /** Leaves no way across for the tags that are refused. */
    void closeRefused() {
        for (int tag = 0; refusals != null && tag < tags.length; tag++) {
            if (refusal(tag) != null) {
                tags[tag] = Matching.NONE;
                if (layers.length > 0) {
                    layers[tag] = null;
                }
            }
        }
    }

    /** The form of a part of the current type, if the type has one. */
    @Nullable
    Form<?, ?> readerOf(int tag, int index) {
        return reader == null ? null : reader.child(tag, index);
    }

    /** The bridge of an optional's content, a collection's element, or a map's entry. */
    Bridge content() {
        return Objects.requireNonNull(content);
    }

    /** The bridge of a set's element or a map's key. */
    Bridge key() {
        return to.kind() == Layout.Kind.MAP
                ? Objects.requireNonNull(content().layers[0]).kept().get(0).bridge()
                : content();
    }

    /** Whether this is a set or map whose keys may change their order, in a way that their bytes tell. */
    boolean needsSorting() {
        return isKeyed() && key().has(Trait.REORDERS) && !key().has(Trait.RUNS_CODE);
    }

    /** Whether this is a set or map whose order is known only once its keys are converted. */
    boolean sortsOnHeap() {
        return isKeyed() && key().has(Trait.RUNS_CODE);
    }

    private boolean isKeyed() {
        return Keys.areIn(to) && from.kind() == to.kind() && content != null;
    }

    /** Whether both types are declared ones whose members are compared. */
    boolean pairsDeclarations() {
        return switch (from.kind()) {
            case RECORD -> to.kind() == Layout.Kind.RECORD || to.kind() == Layout.Kind.SEALED;
            case SEALED, ENUM -> to.kind() == from.kind();
            default -> false;
        };
    }

    /** The way here from the declaration that a user would edit: {@code Order.tags[]}. */
    String path() {
        List<Suffix> outwards = new ArrayList<>();
        Bridge bridge = this;
        while (bridge.parent != null && (!bridge.pairsDeclarations() || bridge.parent.isMap())) {
            outwards.add(bridge.suffix);
            bridge = bridge.parent;
        }
        return Text.path(
                bridge.to.toString(),
                outwards.size(),
                index -> outwards.get(outwards.size() - 1 - index).printed().get());
    }

    private boolean isMap() {
        return to.kind() == Layout.Kind.MAP;
    }
}
