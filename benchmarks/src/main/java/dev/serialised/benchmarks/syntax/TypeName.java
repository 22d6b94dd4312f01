package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public sealed interface TypeName {
    record Simple(String name) implements TypeName {}

    record Applied(String name, List<TypeName> arguments) implements TypeName {}

    record ArrayOf(TypeName element) implements TypeName {}

    record Wildcard(Optional<TypeName> bound) implements TypeName {}

    record Annotated(Annotation annotation, TypeName type) implements TypeName {}
}
