package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;

@Serialised
public record Triangle(Vector normal, Vector a, Vector b, Vector c) {}
