package dev.serialised.examples.evolution;

import dev.serialised.Serialised;

/** Two versions of a recursive type. */
final class Trees {
    private Trees() {}

    @Serialised
    sealed interface First {
        record Leaf() implements First {}

        record Node(First left, byte value, First right) implements First {}
    }

    @Serialised
    sealed interface Second {
        record Node(int value, Second left, Second right) implements Second {}

        record Leaf() implements Second {}
    }
}
