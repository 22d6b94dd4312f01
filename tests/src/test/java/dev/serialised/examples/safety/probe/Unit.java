package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;

@Serialised
public record Unit() {}
