package dev.serialised.evolution;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each component of a current constructor or record comes from.
 *
 * @param components in the order of their bytes
 * @param kept in the order of their declarations, which is the one that keys are compared in
 */
record LayerBridge(List<Origin> components, List<Kept> kept) {
    sealed interface Origin {}

    /** The stored component at this index. */
    record Kept(int storedIndex, Bridge bridge) implements Origin {}

    /** A default, an absent optional or an empty collection: so many zeros, and then these bytes. */
    record Added(int zeros, Bytes value) implements Origin {
        static Added empty(Layout type) {
            return new Added(Math.max(type.width(), 0), Bytes.of(new byte[0]));
        }
    }

    static LayerBridge of(Layer current, List<Origin> components) {
        return new LayerBridge(
                IntStream.range(0, components.size())
                        .mapToObj(place -> components.get(current.indexAt(place)))
                        .toList(),
                components.stream()
                        .filter(Kept.class::isInstance)
                        .map(Kept.class::cast)
                        .toList());
    }
}
