package dev.serialised.engine;

import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;

/** A hash of all that generated code assumes about a layer beyond {@link Layer#signature()}: what lies inside its containers. */
public final class Signature {
    private Signature() {}

    public static int ofParts(Layer layer) {
        int hash = 0;
        for (int i = 0; i < layer.componentCount(); i++) {
            hash = 31 * hash + of(layer.component(i));
        }
        return hash;
    }

    private static int of(Layout type) {
        int own = 2 * type.width() + (type.acceptsAnyBits() ? 1 : 0);
        if (type.kind() == Layout.Kind.MAP) {
            Layer entry = type.element().layer(0);
            return 31 * entry.signature() + ofParts(entry);
        }
        return type.layerCount() > 0 || type.height() == 0 ? own : 31 * of(type.element()) + own;
    }
}
