package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public sealed interface Member {
    record Constant(String name, List<Expression> arguments) implements Member {}

    record Field(int modifiers, TypeName type, String name, Optional<Expression> value) implements Member {}

    record Method(
            List<Annotation> annotations,
            int modifiers,
            List<TypeParameter> variables,
            TypeName result,
            String name,
            List<Parameter> parameters,
            List<Statement> body)
            implements Member {}

    record Constructor(int modifiers, List<Parameter> parameters, List<Statement> body) implements Member {}

    record Nested(Declaration declaration) implements Member {}
}
