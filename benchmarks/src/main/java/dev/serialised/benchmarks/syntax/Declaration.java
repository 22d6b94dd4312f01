package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public sealed interface Declaration {
    record OfClass(String name, List<TypeParameter> variables, Optional<TypeName> parent, List<Member> members)
            implements Declaration {}

    record OfInterface(String name, List<TypeName> parents, List<Member> members) implements Declaration {}

    record OfRecord(String name, List<Parameter> components, List<Member> members) implements Declaration {}

    record OfEnum(String name, List<Member> members) implements Declaration {}
}
