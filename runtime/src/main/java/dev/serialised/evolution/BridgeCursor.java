package dev.serialised.evolution;

import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.evolution.LayerBridge.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through a stored value in the order that its parts will have once it is converted. */
final class BridgeCursor {
    /** One is kept for each depth, and used again. */
    private static final class Level {
        Bridge bridge;
        KeySorter.Order order = KeySorter.Order.STORED;

        /** Null for anything but a record or constructor. */
        @Nullable
        List<? extends Origin> components;

        long next;
        long count;

        Level(Bridge bridge) {
            this.bridge = bridge;
        }
    }

    final Cursor stored;
    private final boolean withAdded;
    private final List<Level> levels = new ArrayList<>();
    private int depth;
    private Bridge bridge;
    private @Nullable Origin added;

    /** It also stops at the components that the stored value lacks, if {@code withAdded}. */
    BridgeCursor(Bridge root, Span value, boolean withAdded) {
        this.stored = new Cursor(value);
        this.bridge = root;
        this.withAdded = withAdded;
    }

    /** The bridge of the value that the cursor stands on. */
    Bridge bridge() {
        return bridge;
    }

    /** Where the component comes from, if not from the stored value. */
    @Nullable
    Origin added() {
        return added;
    }

    int depth() {
        return depth;
    }

    /** How many parts the value has that was entered last. */
    long count() {
        return levels.get(depth - 1).count;
    }

    /** Returns the stored tag. A plain value that becomes optional is its own one part, and a removed constructor has none. */
    int enter(KeySorter.Order order) {
        if (depth == levels.size()) {
            levels.add(new Level(bridge));
        }
        Level level = levels.get(depth++);
        level.bridge = bridge;
        level.order = order;
        level.components = null;
        level.next = 0;
        level.count = 1;
        if (bridge.wraps()) {
            return 0;
        }
        stored.enter();
        level.count = stored.count();
        if (bridge.layers.length > 0) {
            LayerBridge layer = bridge.layers[stored.tag()];
            List<? extends Origin> components =
                    layer == null ? List.of() : withAdded ? layer.components() : layer.kept();
            level.components = components;
            level.count = components.size();
        }
        return stored.tag();
    }

    boolean next() {
        Level level = levels.get(depth - 1);
        if (level.next == level.count) {
            return false;
        }
        long index = level.next++;
        added = level.components == null ? null : level.components.get((int) index);
        if (added instanceof LayerBridge.Kept kept) {
            added = null;
            bridge = kept.bridge();
            stored.seek(kept.storedIndex());
        } else if (added == null) {
            bridge = level.bridge.content();
            if (!level.bridge.wraps()) {
                stored.seek(level.order.storedIndex(index));
            }
        }
        return true;
    }

    void leave() {
        if (!levels.get(--depth).bridge.wraps()) {
            stored.leave();
        }
    }
}
