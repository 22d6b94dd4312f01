package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public record Annotation(String name, List<Expression> arguments) {}
