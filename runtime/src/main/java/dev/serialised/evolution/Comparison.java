package dev.serialised.evolution;

import dev.serialised.engine.Tables;
import dev.serialised.evolution.Bridge.Trait;
import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Layout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Walks two schemas side by side, breadth first, and builds the bridges between their types. */
final class Comparison {
    private record Pair(Layout from, Layout to) {}

    final Differences differences = new Differences();
    final Budget budget = new Budget();
    final Bridge root;

    private final List<Bridge> bridges = new ArrayList<>();
    private final Map<Pair, Bridge> shared = new HashMap<>();

    private Comparison(Layout stored, Layout current) {
        root = new Bridge(stored, current, null, Suffix.NONE);
        bridges.add(root);
        shared.put(new Pair(stored, current), root);
    }

    static Comparison of(Layout stored, Layout current) {
        Comparison comparison = new Comparison(stored, current);
        comparison.run();
        return comparison;
    }

    private void run() {
        try {
            // Comparing one pair may add more.
            for (int next = 0; next < bridges.size(); next++) {
                compare(bridges.get(next));
            }
        } catch (Budget.Exhausted limit) {
            differences.add(Effect.REFUSES, root, () -> "comparing takes more than the limit of " + limit.getMessage());
        }
        if (!differences.any(Effect.REFUSES)) {
            spread(Trait.CONVERTS);
            spread(Trait.REORDERS);
            bridges.stream().filter(Bridge::needsSorting).forEach(bridge -> bridge.mark(Trait.HOLDS_UNSORTED));
            spread(Trait.HOLDS_UNSORTED);
        }
    }

    /** The bridge for a part of {@code parent}. If it is new, it is compared later. */
    Bridge bridge(Layout from, Layout to, Bridge parent, Suffix suffix) {
        Pair pair = new Pair(from, to);
        Bridge bridge = shared.get(pair);
        if (bridge == null) {
            budget.spendOnPair();
            bridge = new Bridge(from, to, parent, suffix);
            bridges.add(bridge);
            // A change of kind or scalar belongs to one component, and is listed for each.
            if (from.kind() == to.kind() && (to.kind() != Layout.Kind.SCALAR || from.scalar() == to.scalar())) {
                shared.put(pair, bridge);
            }
        }
        bridge.users.add(parent);
        return bridge;
    }

    private void compare(Bridge bridge) {
        Layout from = bridge.from;
        Layout to = bridge.to;
        if (bridge.wraps()) {
            differences.add(Effect.CONVERTS, bridge, () -> change(bridge));
            bridge.content = bridge(from, to.element(), bridge, Suffix.NONE);
        } else if (from.kind() != to.kind()) {
            differences.add(Effect.REFUSES, bridge, () -> change(bridge));
        } else {
            switch (to.kind()) {
                case SCALAR -> compareScalars(bridge);
                case ENUM, SEALED -> Alternatives.compare(this, bridge);
                case RECORD -> {
                    bridge.tags = new int[] {0};
                    bridge.layers = new LayerBridge[] {Components.compare(this, bridge, 0, 0, Suffix.NONE)};
                }
                case OPTIONAL -> compareOptionals(bridge);
                case LIST, SET, MAP -> compareCollections(bridge);
            }
        }
    }

    private void compareScalars(Bridge bridge) {
        if (Widening.isLossless(bridge.from.scalar(), bridge.to.scalar())) {
            differences.add(Effect.CONVERTS, bridge, () -> change(bridge));
        } else if (bridge.from.scalar() != bridge.to.scalar()) {
            differences.add(Effect.REFUSES, bridge, () -> change(bridge) + ", which is no lossless widening");
        }
    }

    private void compareCollections(Bridge bridge) {
        if (bridge.from.isCompact() != bridge.to.isCompact() && Tables.strideOf(bridge.from) <= 0) {
            differences.add(Effect.CONVERTS, bridge, () -> changeOfLayout(bridge));
        }
        bridge.content = bridge(bridge.from.element(), bridge.to.element(), bridge, Suffix.ELEMENT);
    }

    static String changeOfLayout(Bridge bridge) {
        return bridge.to.isCompact() ? "changed from plain to compact" : "changed from compact to plain";
    }

    private void compareOptionals(Bridge bridge) {
        Layout from = bridge.from.element();
        Layout to = bridge.to.element();
        if (to.kind() == Layout.Kind.OPTIONAL && from.kind() != Layout.Kind.OPTIONAL) {
            differences.add(Effect.REFUSES, bridge, () -> change(bridge) + ", which can be absent in two ways");
        } else {
            bridge.content = bridge(from, to, bridge, Suffix.NONE);
        }
    }

    private static String change(Bridge bridge) {
        return "changed from " + describe(bridge.from) + " to " + describe(bridge.to);
    }

    private static String describe(Layout type) {
        return switch (type.kind()) {
            case RECORD -> "record " + type;
            case SEALED -> "sealed interface " + type;
            case ENUM -> "enum " + type;
            default -> type.toString();
        };
    }

    private void spread(Trait trait) {
        Deque<Bridge> marked = new ArrayDeque<>();
        bridges.stream().filter(bridge -> bridge.has(trait)).forEach(marked::add);
        while (!marked.isEmpty()) {
            for (Bridge user : marked.remove().users) {
                if (!user.has(trait)) {
                    user.mark(trait);
                    marked.add(user);
                }
            }
        }
    }
}
