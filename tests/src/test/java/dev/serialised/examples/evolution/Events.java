package dev.serialised.examples.evolution;

import dev.serialised.Fallback;
import dev.serialised.Serialised;
import java.util.Map;
import java.util.Set;

/** Versions of an event store's type. */
final class Events {
    private Events() {}

    @Serialised
    sealed interface First {
        record Placed(long id) implements First {}

        record Shipped(int weight) implements First {}
    }

    @Serialised
    sealed interface Stricter {
        record Placed(long id) implements Stricter {}

        record Shipped(int weight, String carrier) implements Stricter {}
    }

    @Serialised
    sealed interface Tolerant {
        @Fallback
        record Unknown() implements Tolerant {}

        record Placed(long id) implements Tolerant {}
    }

    @Serialised
    record Placed(int id) {}

    @Serialised
    record Returned(int id) {}

    enum Right {
        READ,
        WRITE,
        SHARE,
        DELETE
    }

    enum KnownRight {
        @Fallback
        OTHER,
        READ,
        WRITE
    }

    @Serialised
    record Grant(Right last, Set<Right> all, Map<Right, String> reasons) {}

    @Serialised
    record KnownGrant(KnownRight last, Set<KnownRight> all, Map<KnownRight, String> reasons) {}
}
