package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.util.Optional;

@Serialised
public record Item(String kind, byte slot, short count, Optional<Integer> wear) {}
