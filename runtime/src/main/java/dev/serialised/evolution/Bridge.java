package dev.serialised.evolution;

import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a stored type becomes a current one. Bridges form a cyclic graph, which {@link Comparison} fills in; nothing
 * changes it afterwards.
 */
final class Bridge {
    private static final int[] NO_TAGS = {};
    private static final LayerBridge[] NO_LAYERS = {};

    /** What holds for a bridge holds for every bridge that contains it. */
    enum Trait {
        /** The bytes differ, so a raw copy will not do. */
        CONVERTS,
        /** Two values may compare otherwise afterwards, or become equal. */
        REORDERS,
        /** A value may hold a set or map that has to be sorted again. */
        HOLDS_UNSORTED
    }

    final Layout from;
    final Layout to;

    /** The bridges that contain this one. */
    final List<Bridge> users = new ArrayList<>(1);

    /** For each stored tag or ordinal the current one, or {@link Matching#NONE}. A record has the one tag 0. */
    int[] tags = NO_TAGS;

    /** By stored tag. */
    @Nullable
    LayerBridge[] layers = NO_LAYERS;

    @Nullable
    Bridge content;

    private final @Nullable Bridge parent;
    private final Suffix suffix;
    private final Set<Trait> traits = new HashSet<>();

    Bridge(Layout from, Layout to, @Nullable Bridge parent, Suffix suffix) {
        this.from = from;
        this.to = to;
        this.parent = parent;
        this.suffix = suffix;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    void mark(Trait trait) {
        traits.add(trait);
    }

    /** The bridge of an optional's content, a collection's element, or a map's entry. */
    Bridge content() {
        return Objects.requireNonNull(content);
    }

    private LayerBridge layer(int storedTag) {
        return Objects.requireNonNull(layers[storedTag]);
    }

    /** Whether a plain value becomes the content of an optional. */
    boolean wraps() {
        return to.kind() == Layout.Kind.OPTIONAL && from.kind() != Layout.Kind.OPTIONAL;
    }

    /** The bridge of a set's element or a map's key. */
    Bridge key() {
        return to.kind() == Layout.Kind.MAP ? content().layer(0).kept().get(0).bridge() : content();
    }

    /** Whether this is a set or map whose keys may change their order. */
    boolean needsSorting() {
        return (to.kind() == Layout.Kind.SET || to.kind() == Layout.Kind.MAP) && key().has(Trait.REORDERS);
    }

    /** The shortest way here from the root: {@code Order.lines[].sku}. */
    String path() {
        List<Suffix> outwards = new ArrayList<>();
        Bridge bridge = this;
        for (; bridge.parent != null; bridge = bridge.parent) {
            if (!bridge.suffix.equals(Suffix.NONE)) {
                outwards.add(bridge.suffix);
            }
        }
        return Text.path(
                bridge.to.toString(),
                outwards.size(),
                index -> outwards.get(outwards.size() - 1 - index).printed().get());
    }
}
