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

        /** Null for anything but a record, a constructor or a conversion's arguments. */
        @Nullable
        List<? extends Origin> components;

        boolean isEntered;
        long next;
        long count;

        Level(Bridge bridge) {
            this.bridge = bridge;
        }
    }

    final Cursor stored;
    private final boolean withAdded;
    private final List<Level> levels = new ArrayList<>();
    private Level level;
    private int depth;
    private Bridge bridge;
    private @Nullable Origin origin;

    /** It also stops at the components that the stored value lacks, if {@code withAdded}. */
    BridgeCursor(Bridge root, Span value, boolean withAdded) {
        this.stored = new Cursor(value);
        this.bridge = root;
        this.withAdded = withAdded;
        this.level = new Level(root);
        levels.add(level);
    }

    /** The bridge of the stored value that the cursor stands on. */
    Bridge bridge() {
        return bridge;
    }

    /** Where the part comes from, if it is a component or an argument. */
    @Nullable
    Origin origin() {
        return origin;
    }

    /** Which part of the current value the cursor stands on. */
    long index() {
        return origin != null ? origin.index() : level.next - 1;
    }

    int depth() {
        return depth;
    }

    /** How many parts the value has that was entered last. */
    long count() {
        return level.count;
    }

    /** Returns the stored tag. A value that is wrapped is its own one part, and a removed constructor has none. */
    int enter(KeySorter.Order order) {
        push(!bridge.wraps, null, 1);
        level.order = order;
        if (bridge.wraps) {
            return 0;
        }
        stored.enter();
        level.count = order.count(stored.count());
        if (bridge.layers.length > 0) {
            LayerBridge layer = bridge.layers[stored.tag()];
            List<? extends Origin> components =
                    layer == null ? List.of() : withAdded ? layer.components() : layer.kept();
            level.components = components;
            level.count = components.size();
        }
        return stored.tag();
    }

    /** Takes the arguments of a component's conversion as its parts. */
    void enterArguments(LayerBridge.Computed component) {
        push(false, component.arguments(), component.arguments().size());
    }

    private void push(boolean isEntered, @Nullable List<Origin> components, int count) {
        if (depth == levels.size()) {
            levels.add(new Level(bridge));
        }
        level = levels.get(depth++);
        level.bridge = bridge;
        level.isEntered = isEntered;
        level.components = components;
        level.next = 0;
        level.count = count;
    }

    boolean next() {
        if (level.next == level.count) {
            return false;
        }
        long index = level.next++;
        origin = level.components == null ? null : level.components.get((int) index);
        if (origin instanceof LayerBridge.Kept kept) {
            bridge = kept.bridge();
            moveTo(kept.storedIndex());
        } else if (origin instanceof LayerBridge.Unconverted argument) {
            moveTo(argument.storedIndex);
        } else if (origin == null) {
            bridge = level.bridge.content();
            if (level.isEntered) {
                moveTo(level.order.storedIndex(index));
            }
        }
        return true;
    }

    /** Stepping to a neighbour spares adding up sizes, and at the last component it checks that no byte is spare. */
    void moveTo(long storedIndex) {
        if (storedIndex == stored.index() + 1) {
            stored.next();
        } else if (storedIndex > 0 && storedIndex + 1 == stored.count()) {
            stored.seek(storedIndex - 1);
            stored.next();
        } else {
            stored.seek(storedIndex);
        }
    }

    void leave() {
        if (level.isEntered) {
            stored.leave();
        }
        if (--depth > 0) {
            level = levels.get(depth - 1);
        }
    }
}
