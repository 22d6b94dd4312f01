package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Pair<A, B>(A first, B second) {}
