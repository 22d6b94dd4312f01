package dev.serialised.evolution;

import dev.serialised.schema.Layout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds whether any stored value avoids every difference that cannot be bridged, in time linear in the bridges. */
final class Survivors {
    /** One constructor, whose values cross once a value crosses each of its parts. */
    private static final class Way {
        final Bridge owner;
        int missing;

        Way(Bridge owner, int missing) {
            this.owner = owner;
            this.missing = missing;
        }
    }

    private Survivors() {}

    /** The first bridge is the root. */
    static boolean exist(List<Bridge> bridges) {
        Map<Bridge, List<Way>> waiting = new HashMap<>();
        Deque<Bridge> crossed = new ArrayDeque<>();
        for (Bridge bridge : bridges) {
            for (List<Bridge> parts : waysAcross(bridge)) {
                Way way = new Way(bridge, parts.size());
                parts.forEach(part -> waiting.computeIfAbsent(part, unused -> new ArrayList<>())
                        .add(way));
                if (parts.isEmpty()) {
                    crossed.add(bridge);
                }
            }
        }
        while (!crossed.isEmpty() && !crossed.element().equals(bridges.get(0))) {
            for (Way way : Objects.requireNonNullElse(waiting.remove(crossed.remove()), List.<Way>of())) {
                if (--way.missing == 0) {
                    crossed.add(way.owner);
                }
            }
        }
        return !crossed.isEmpty();
    }

    private static List<List<Bridge>> waysAcross(Bridge bridge) {
        if (bridge.layers.length > 0) {
            return Stream.of(bridge.layers)
                    .flatMap(layer -> layer == null ? Stream.empty() : Stream.of(layer.crossed()))
                    .toList();
        }
        boolean isClosed = bridge.refusal(Bridge.EVERY_TAG) != null
                || (bridge.to.kind() == Layout.Kind.ENUM
                        && Arrays.stream(bridge.tags).allMatch(tag -> tag == Matching.NONE));
        // What is neither closed nor wrapped is a leaf, or can be empty.
        return isClosed ? List.of() : List.of(bridge.wraps ? List.of(bridge.content()) : List.of());
    }
}
