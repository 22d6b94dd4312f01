package dev.serialised.evolution;

import dev.serialised.engine.Tables;
import dev.serialised.evolution.Bridge.Trait;
import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks two schemas side by side, breadth first, and builds the bridges between their types. */
final class Comparison {
    private record Pair(Layout from, Layout to) {}

    final Differences differences = new Differences();
    final Budget budget = new Budget();
    /** The first is the root. */
    final List<Bridge> bridges = new ArrayList<>();

    private final Schema current;
    private final Map<Pair, Bridge> shared = new HashMap<>();
    private @Nullable Set<String> droppedAnywhere;

    private Comparison(Schema current) {
        this.current = current;
    }

    /** Conversions and fallbacks count only if the current schema comes with its form. */
    static Comparison of(Schema stored, Schema current, @Nullable Form<?, ?> reader) {
        Comparison comparison = new Comparison(current);
        Bridge root = new Bridge(stored.layout(), current.layout(), null, Suffix.NONE);
        comparison.bridges.add(root);
        // Equality is not enough: it ignores defaults and dropped components.
        if (!Arrays.equals(stored.toBytes(), current.toBytes())) {
            root.reader = reader;
            comparison.run(root);
        }
        return comparison;
    }

    private void run(Bridge root) {
        shared.put(new Pair(root.from, root.to), root);
        try {
            // Comparing one pair may add more.
            for (int next = 0; next < bridges.size(); next++) {
                compare(bridges.get(next));
                bridges.get(next).closeRefused();
            }
            Stream.of(Trait.CONVERTS, Trait.REORDERS, Trait.DROPS, Trait.RUNS_CODE)
                    .forEach(this::spread);
            bridges.stream().filter(Bridge::needsSorting).forEach(bridge -> bridge.mark(Trait.HOLDS_UNSORTED));
            spread(Trait.HOLDS_UNSORTED);
        } catch (Budget.Exhausted limit) {
            refuse(root, () -> "comparing takes more than the limit of " + limit.getMessage());
            root.closeRefused();
        }
        bridges.forEach(bridge -> bridge.reader = null);
    }

    /** The bridge for a part of {@code parent}. If it is new, it is compared later. */
    Bridge bridge(Layout from, Layout to, @Nullable Form<?, ?> reader, Bridge parent, Suffix suffix) {
        Pair pair = new Pair(from, to);
        Bridge bridge = shared.get(pair);
        if (bridge == null) {
            budget.spendOnPair();
            bridge = new Bridge(from, to, parent, suffix);
            bridge.reader = reader;
            bridges.add(bridge);
            // A change of kind or scalar belongs to one component, and is listed for each.
            if (bridge.pairsDeclarations()
                    || (from.kind() == to.kind()
                            && (to.kind() != Layout.Kind.SCALAR || from.scalar() == to.scalar()))) {
                shared.put(pair, bridge);
            }
        }
        bridge.users.add(parent);
        return bridge;
    }

    /** Whether {@code dropped} lists a constructor of a sealed interface. An enum has no list, so any type's serves. */
    boolean drops(Layout type, String alternative) {
        if (type.kind() == Layout.Kind.SEALED) {
            budget.spendOnNames(type.layerCount());
            return droppedIn(type.definition()).anyMatch(alternative::equals);
        }
        if (droppedAnywhere == null) {
            droppedAnywhere = current.definitions().stream()
                    .flatMap(Comparison::droppedIn)
                    .collect(Collectors.toSet());
        }
        return droppedAnywhere.contains(alternative);
    }

    private static Stream<String> droppedIn(Definition definition) {
        return definition.constructors().stream().flatMap(constructor -> constructor.dropped().stream());
    }

    private void compare(Bridge bridge) {
        Layout from = bridge.from;
        Layout to = bridge.to;
        if (from.kind() == Layout.Kind.RECORD && to.kind() == Layout.Kind.RECORD) {
            compareRecords(bridge);
        } else if (bridge.pairsDeclarations()) {
            Alternatives.compare(this, bridge);
        } else if (from.kind() != to.kind()) {
            compareKinds(bridge);
        } else if (to.kind() == Layout.Kind.SCALAR) {
            compareScalars(bridge);
        } else {
            compareContainers(bridge);
        }
    }

    private void compareRecords(Bridge bridge) {
        Kinship kinship = new Kinship();
        bridge.tags = new int[] {0};
        bridge.layers = new LayerBridge[1];
        Components.compare(this, bridge, 0, 0, Suffix.NONE, kinship);
        kinship.check(differences, bridge);
    }

    private void compareKinds(Bridge bridge) {
        Layout from = bridge.from;
        Layout to = bridge.to;
        boolean keepsParts = (from.kind() == Layout.Kind.SET && to.kind() == Layout.Kind.LIST)
                || (from.kind() == Layout.Kind.OPTIONAL && Likeness.isSequence(to) && Likeness.fits(from, to, budget));
        bridge.wraps = !keepsParts
                && (to.kind() == Layout.Kind.OPTIONAL || (Likeness.isSequence(to) && Likeness.fits(from, to, budget)));
        if (keepsParts || bridge.wraps) {
            differences.add(Effect.CONVERTS, bridge, Suffix.NONE, () -> change(bridge));
            bridgeContent(bridge);
        } else {
            refuse(bridge, () -> change(bridge));
        }
    }

    private void compareScalars(Bridge bridge) {
        if (Widening.isLossless(bridge.from.scalar(), bridge.to.scalar())) {
            differences.add(Effect.CONVERTS, bridge, Suffix.NONE, () -> change(bridge));
        } else if (bridge.from.scalar() != bridge.to.scalar()) {
            refuse(bridge, () -> change(bridge) + ", which is no lossless widening");
        }
    }

    private void compareContainers(Bridge bridge) {
        boolean isOptional = bridge.to.kind() == Layout.Kind.OPTIONAL;
        if (isOptional
                && bridge.to.element().kind() == Layout.Kind.OPTIONAL
                && bridge.from.element().kind() != Layout.Kind.OPTIONAL) {
            refuse(bridge, () -> change(bridge) + ", which can be absent in two ways");
            return;
        }
        if (!isOptional && bridge.from.isCompact() != bridge.to.isCompact() && Tables.strideOf(bridge.from) <= 0) {
            differences.add(Effect.CONVERTS, bridge, Suffix.NONE, () -> changeOfLayout(bridge));
        }
        bridgeContent(bridge);
    }

    private void bridgeContent(Bridge bridge) {
        Layout from = bridge.wraps ? bridge.from : bridge.from.element();
        Layout to = bridge.to.element();
        if (Likeness.isSequence(bridge.from) && !bridge.wraps && Likeness.isSequence(to) && isSingle(from)) {
            refuse(bridge, () -> change(bridge) + ", which could wrap the whole or each element");
        } else {
            Suffix suffix = bridge.to.kind() == Layout.Kind.OPTIONAL ? Suffix.NONE : Suffix.ELEMENT;
            bridge.content = bridge(from, to, bridge.readerOf(0, 0), bridge, suffix);
        }
    }

    private static boolean isSingle(Layout type) {
        return !Likeness.isSequence(type) && type.kind() != Layout.Kind.OPTIONAL;
    }

    private void refuse(Bridge bridge, Supplier<String> text) {
        differences.refuse(bridge, Bridge.EVERY_TAG, Suffix.NONE, text);
    }

    static String changeOfLayout(Bridge bridge) {
        return bridge.to.isCompact() ? "changed from plain to compact" : "changed from compact to plain";
    }

    static String change(Bridge bridge) {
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
