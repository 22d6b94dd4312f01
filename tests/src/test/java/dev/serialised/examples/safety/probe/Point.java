package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Point(int x, boolean seen) {}
