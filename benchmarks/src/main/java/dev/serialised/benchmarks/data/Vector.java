package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;

@Serialised
public record Vector(float x, float y, float z) {}
