package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public record TypeParameter(String name, List<TypeName> bounds) {}
