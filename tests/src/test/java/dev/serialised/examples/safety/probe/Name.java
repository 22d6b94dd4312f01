package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import org.jspecify.annotations.Nullable;

@Serialised
public record Name(String first, @Nullable String last) {}
