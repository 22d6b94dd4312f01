package dev.serialised.evolution;

import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Layout;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Compares the constructors of two sealed interfaces, or the constants of two enums. */
final class Alternatives {
    private Alternatives() {}

    static void compare(Comparison comparison, Bridge bridge) {
        Members stored = Members.of(bridge.from, comparison.budget);
        Members current = Members.of(bridge.to, comparison.budget);
        Matching matching = new Matching(stored, current);
        bridge.tags = IntStream.range(0, stored.count()).map(matching::target).toArray();
        comparison.differences.addNaming(bridge, Suffix.NONE, matching, noun(bridge.to));
        listAddedAndRemoved(comparison.differences, bridge, matching);
        if (bridge.from.width() != bridge.to.width()) {
            comparison.differences.add(
                    Effect.CONVERTS,
                    bridge,
                    () -> "changed from " + stored.count() + " to " + current.count()
                            + " constants, and more than 256 take a second byte");
        }
        bridge.layers = new LayerBridge[bridge.from.layerCount()];
        for (int tag = 0; tag < bridge.layers.length; tag++) {
            int target = bridge.tags[tag];
            if (target != Matching.NONE) {
                bridge.layers[tag] =
                        Components.compare(comparison, bridge, tag, target, Suffix.NONE.into(current, target));
            }
        }
    }

    static String noun(Layout type) {
        return type.kind() == Layout.Kind.ENUM ? "constant" : "constructor";
    }

    private static void listAddedAndRemoved(Differences differences, Bridge bridge, Matching matching) {
        String noun = noun(bridge.to);
        for (int tag = 0; tag < bridge.tags.length; tag++) {
            if (bridge.tags[tag] == Matching.NONE) {
                Suffix suffix = Suffix.NONE.into(matching.stored(), tag);
                differences.add(Effect.CONVERTS, bridge, suffix, () -> noun + " removed, so the data must hold none");
            }
        }
        int lastKept = Arrays.stream(bridge.tags).max().orElse(Matching.NONE);
        for (int tag = 0; tag < matching.current().count(); tag++) {
            if (matching.source(tag) == Matching.NONE) {
                Suffix suffix = Suffix.NONE.into(matching.current(), tag);
                if (tag > lastKept) {
                    differences.add(Effect.EXTENDS, bridge, suffix, () -> noun + " appended");
                } else {
                    differences.add(Effect.CONVERTS, bridge, suffix, () -> noun + " inserted before others");
                }
            }
        }
    }
}
