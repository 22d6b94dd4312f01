package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public record Parameter(List<Annotation> annotations, TypeName type, String name) {}
