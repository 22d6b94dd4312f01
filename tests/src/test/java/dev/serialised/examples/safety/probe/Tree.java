package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;

@Serialised(editable = true)
public sealed interface Tree {
    record Leaf() implements Tree {}

    record Node(Tree left, byte value, Tree right) implements Tree {}
}
