package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;

@Serialised
public record Tag(String text, int offset) {}
