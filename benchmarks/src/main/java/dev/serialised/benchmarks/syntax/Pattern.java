package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public sealed interface Pattern {
    record Any() implements Pattern {}

    record Binding(TypeName type, String name) implements Pattern {}

    record Deconstruction(TypeName type, List<Pattern> parts) implements Pattern {}
}
