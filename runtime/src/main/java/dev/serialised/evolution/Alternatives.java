package dev.serialised.evolution;

import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares the constructors of two sealed interfaces, or the constants of two enums. A stored record is one constructor. */
final class Alternatives {
    private final Comparison comparison;
    private final Bridge bridge;
    private final Members stored;
    private final Members current;
    private final Matching matching;
    private final String noun;

    private Alternatives(Comparison comparison, Bridge bridge) {
        this.comparison = comparison;
        this.bridge = bridge;
        this.stored = Members.alternativesOf(bridge.from, comparison.budget);
        this.current = Members.alternativesOf(bridge.to, comparison.budget);
        this.matching = new Matching(stored, current);
        this.noun = noun(bridge.to);
    }

    static void compare(Comparison comparison, Bridge bridge) {
        new Alternatives(comparison, bridge).compare();
    }

    static String noun(Layout type) {
        return type.kind() == Layout.Kind.ENUM ? "constant" : "constructor";
    }

    private void compare() {
        bridge.tags = IntStream.range(0, stored.count()).map(matching::target).toArray();
        bridge.layers = new LayerBridge[bridge.from.layerCount()];
        Supplier<String> ambiguity = comparison.differences.addNaming(bridge, Suffix.NONE, matching, noun);
        if (ambiguity != null) {
            matching.doubtful().forEach(tag -> bridge.refuse(tag, ambiguity));
        }
        if (bridge.from.kind() != bridge.to.kind()) {
            note(Effect.CONVERTS, Suffix.NONE, () -> Comparison.change(bridge));
        } else if (bridge.from.width() != bridge.to.width()) {
            note(
                    Effect.CONVERTS,
                    Suffix.NONE,
                    () -> "changed from " + stored.count() + " to " + current.count()
                            + " constants, and more than 256 take a second byte");
        }
        listAdded();
        Kinship kinship = new Kinship();
        for (int tag = 0; tag < stored.count(); tag++) {
            int target = matching.target(tag);
            if (target == Matching.NONE) {
                remove(tag);
            } else if (bridge.layers.length > 0) {
                Components.compare(comparison, bridge, tag, target, Suffix.NONE.into(current, target), kinship);
            }
        }
        if (bridge.from.kind() == Layout.Kind.SEALED) {
            kinship.check(comparison.differences, bridge);
        }
    }

    private void listAdded() {
        int lastKept = Arrays.stream(bridge.tags).max().orElse(Matching.NONE);
        for (int tag = 0; tag < current.count() && bridge.from.kind() == bridge.to.kind(); tag++) {
            if (matching.source(tag) == Matching.NONE && tag > lastKept) {
                note(Effect.EXTENDS, Suffix.NONE.into(current, tag), () -> noun + " appended");
            } else if (matching.source(tag) == Matching.NONE) {
                note(Effect.CONVERTS, Suffix.NONE.into(current, tag), () -> noun + " inserted before others");
            }
        }
    }

    private void remove(int tag) {
        Suffix path = Suffix.NONE.into(stored, tag);
        if (bridge.layers.length > 0 && new Conversions(comparison, bridge, tag, path).replaceRemoved()) {
            return;
        }
        if (bridge.from.kind() == Layout.Kind.RECORD) {
            comparison.differences.refuse(
                    bridge,
                    tag,
                    path,
                    () -> "there is no constructor for the stored record. If one is, mark it @Formerly(\""
                            + stored.printed(tag) + "\")");
            return;
        }
        Effect effect = comparison.drops(bridge.to, stored.get(tag).name()) ? Effect.CONVERTS : Effect.LOSES;
        String name = bridge.reader == null ? null : bridge.reader.unadapted().fallback();
        int fallback = name == null ? Matching.NONE : current.indexOf(name);
        if (fallback == Matching.NONE) {
            note(effect, path, () -> noun + " removed, so the data must hold none");
            return;
        }
        note(effect, path, () -> noun + " removed, and read as " + current.printed(fallback));
        bridge.mark(Bridge.Trait.REORDERS);
        bridge.tags[tag] = fallback;
        if (bridge.layers.length > 0) {
            bridge.layers[tag] = LayerBridge.of(bridge.from.layer(tag), bridge.to.layer(fallback), List.of());
        }
    }

    private void note(Effect effect, Suffix path, Supplier<String> text) {
        comparison.differences.add(effect, bridge, path, text);
    }
}
