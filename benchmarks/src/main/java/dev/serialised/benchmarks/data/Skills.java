package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;

@Serialised
public record Skills(boolean swims, boolean climbs, boolean rides, float pace) {}
