package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public sealed interface Case {
    record Constants(List<Expression> labels, Statement body) implements Case {}

    record Guarded(Pattern pattern, Optional<Expression> guard, Statement body) implements Case {}
}
