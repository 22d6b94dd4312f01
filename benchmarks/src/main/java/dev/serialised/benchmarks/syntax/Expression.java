package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public sealed interface Expression {
    record Name(String identifier) implements Expression {}

    record Whole(long value) implements Expression {}

    record Text(String value) implements Expression {}

    record Truth(boolean value) implements Expression {}

    record This() implements Expression {}

    record Unary(Operator operator, Expression operand) implements Expression {}

    record Binary(Expression left, Operator operator, Expression right) implements Expression {}

    record Assign(Expression target, Expression value) implements Expression {}

    record Conditional(Expression condition, Expression then, Expression otherwise) implements Expression {}

    record Select(Expression target, String field) implements Expression {}

    record Call(Optional<Expression> target, String method, List<Expression> arguments) implements Expression {}

    record Index(Expression array, Expression index) implements Expression {}

    record New(TypeName type, List<Expression> arguments, List<Member> body) implements Expression {}

    record NewArray(TypeName element, List<Expression> values) implements Expression {}

    record Cast(TypeName type, Expression operand) implements Expression {}

    record InstanceOf(Expression operand, Pattern pattern) implements Expression {}

    record Lambda(List<Parameter> parameters, Statement body) implements Expression {}

    record MethodReference(TypeName owner, String method) implements Expression {}

    record ClassLiteral(TypeName type) implements Expression {}

    record Choice(Expression selector, List<Case> cases) implements Expression {}
}
