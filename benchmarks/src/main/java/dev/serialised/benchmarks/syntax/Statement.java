package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Serialised
public sealed interface Statement {
    record Break(@Nullable String label) implements Statement {}

    record Continue(@Nullable String label) implements Statement {}

    record Evaluate(Expression expression) implements Statement {}

    record Block(List<Statement> statements) implements Statement {}

    record Local(TypeName type, String name, Optional<Expression> value) implements Statement {}

    record LocalType(Declaration declaration) implements Statement {}

    record If(Expression condition, Statement then, Optional<Statement> otherwise) implements Statement {}

    record While(Expression condition, Statement body) implements Statement {}

    record DoWhile(Statement body, Expression condition) implements Statement {}

    record For(List<Statement> start, Optional<Expression> condition, List<Expression> steps, Statement body)
            implements Statement {}

    record ForEach(Parameter variable, Expression source, Statement body) implements Statement {}

    record Switch(Expression selector, List<Case> cases) implements Statement {}

    record Return(Optional<Expression> value) implements Statement {}

    record Produce(Expression value) implements Statement {}

    record Throw(Expression failure) implements Statement {}

    record Try(Statement body, List<Catch> catches, Optional<Statement> last) implements Statement {}

    record Assert(Expression condition, Optional<Expression> message) implements Statement {}
}
