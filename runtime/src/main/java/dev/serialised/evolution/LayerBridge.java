package dev.serialised.evolution;

import dev.serialised.buffer.Bytes;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where each component of a current constructor or record comes from.
 *
 * @param components in the order of their bytes
 * @param kept in the order of their declarations, which is the one that keys are compared in
 * @param skipped the stored components that are not kept
 * @param whole the conversion that gives the value in place of its components
 */
record LayerBridge(
        List<Origin> components,
        List<Kept> kept,
        List<Integer> skipped,
        @Nullable Computed whole) {
    sealed interface Origin {
        /** The current component that it fills, or the parameter of a conversion. */
        int index();
    }

    /** A stored component. */
    record Kept(int index, int storedIndex, Bridge bridge) implements Origin {}

    /** A stored component that a conversion takes as a generic pointer. */
    static final class Unconverted implements Origin {
        final int storedIndex;
        private final int index;
        private volatile @Nullable Form<?, ?> form;

        Unconverted(int index, int storedIndex) {
            this.index = index;
            this.storedIndex = storedIndex;
        }

        @Override
        public int index() {
            return index;
        }

        /** Making it takes time, which a header alone must not be able to cost. */
        Form<?, ?> form(Layout stored) {
            Form<?, ?> known = form;
            if (known == null) {
                known = Form.of(GenericSerialiser.codec(stored.schema()));
                form = known;
            }
            return known;
        }
    }

    /** A default, an absent optional or an empty collection: so many zeros, and then these bytes. */
    record Added(int index, int zeros, Bytes value) implements Origin {
        static Added empty(int index, Layout type) {
            return new Added(index, Math.max(type.width(), 0), Bytes.of(new byte[0]));
        }
    }

    /** The result of the conversion that has this number among those of the current type. */
    record Computed(int index, int converter, List<Origin> arguments) implements Origin {}

    static LayerBridge of(Layer stored, Layer current, List<Origin> components) {
        BitSet skipped = new BitSet();
        skipped.set(0, stored.componentCount());
        keptAmong(components).forEach(kept -> skipped.clear(kept.storedIndex()));
        return new LayerBridge(
                IntStream.range(0, components.size())
                        .mapToObj(place -> components.get(current.indexAt(place)))
                        .toList(),
                keptAmong(components),
                skipped.stream().boxed().toList(),
                null);
    }

    static LayerBridge of(Computed whole) {
        return new LayerBridge(whole.arguments(), List.of(), List.of(), whole);
    }

    /** The bridges that a value has to cross, those of conversions' arguments included. */
    List<Bridge> crossed() {
        List<Origin> all = new ArrayList<>(components);
        for (Origin origin : components) {
            if (origin instanceof Computed computed) {
                all.addAll(computed.arguments());
            }
        }
        return keptAmong(all).stream().map(Kept::bridge).toList();
    }

    private static List<Kept> keptAmong(List<Origin> origins) {
        return origins.stream()
                .filter(Kept.class::isInstance)
                .map(Kept.class::cast)
                .toList();
    }
}
