package dev.serialised.schema;

import java.util.BitSet;
import java.util.List;

/** A schema's definitions, with the layout of each. */
final class Definitions {
    private final List<Definition> all;
    private final BitSet compact;

    Definitions(List<Definition> all, BitSet compact) {
        this.all = all;
        this.compact = compact;
    }

    List<Definition> all() {
        return all;
    }

    boolean isCompact(int index) {
        return compact.get(index);
    }

    boolean isCompact(Desc type) {
        return type instanceof Desc.Ref ref && ref.index() >= 0 && compact.get(ref.index());
    }

    boolean hasCompact() {
        return !compact.isEmpty();
    }
}
