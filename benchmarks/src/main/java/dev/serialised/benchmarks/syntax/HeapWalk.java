package dev.serialised.benchmarks.syntax;

import static dev.serialised.benchmarks.Amounts.amount;

import java.util.List;
import java.util.Optional;

/** Counts the nodes and adds up their components, on records. */
final class HeapWalk {
    private HeapWalk() {}

    private static long walk(Expression node) {
        return 1
                + switch (node) {
                    case Expression.Name it -> amount(it.identifier());
                    case Expression.Whole it -> it.value();
                    case Expression.Text it -> amount(it.value());
                    case Expression.Truth it -> amount(it.value());
                    case Expression.This _ -> 0L;
                    case Expression.Unary it -> it.operator().name().length() + walk(it.operand());
                    case Expression.Binary it ->
                        walk(it.left()) + it.operator().name().length() + walk(it.right());
                    case Expression.Assign it -> walk(it.target()) + walk(it.value());
                    case Expression.Conditional it -> walk(it.condition()) + walk(it.then()) + walk(it.otherwise());
                    case Expression.Select it -> walk(it.target()) + amount(it.field());
                    case Expression.Call it ->
                        expressionIfAny(it.target()) + amount(it.method()) + expressions(it.arguments());
                    case Expression.Index it -> walk(it.array()) + walk(it.index());
                    case Expression.New it -> walk(it.type()) + expressions(it.arguments()) + members(it.body());
                    case Expression.NewArray it -> walk(it.element()) + expressions(it.values());
                    case Expression.Cast it -> walk(it.type()) + walk(it.operand());
                    case Expression.InstanceOf it -> walk(it.operand()) + walk(it.pattern());
                    case Expression.Lambda it -> parameters(it.parameters()) + walk(it.body());
                    case Expression.MethodReference it -> walk(it.owner()) + amount(it.method());
                    case Expression.ClassLiteral it -> walk(it.type());
                    case Expression.Choice it -> walk(it.selector()) + cases(it.cases());
                };
    }

    private static long walk(Statement node) {
        return 1
                + switch (node) {
                    case Statement.Break it -> amount(it.label());
                    case Statement.Continue it -> amount(it.label());
                    case Statement.Evaluate it -> walk(it.expression());
                    case Statement.Block it -> statements(it.statements());
                    case Statement.Local it -> walk(it.type()) + amount(it.name()) + expressionIfAny(it.value());
                    case Statement.LocalType it -> walk(it.declaration());
                    case Statement.If it -> walk(it.condition()) + walk(it.then()) + statementIfAny(it.otherwise());
                    case Statement.While it -> walk(it.condition()) + walk(it.body());
                    case Statement.DoWhile it -> walk(it.body()) + walk(it.condition());
                    case Statement.For it ->
                        statements(it.start())
                                + expressionIfAny(it.condition())
                                + expressions(it.steps())
                                + walk(it.body());
                    case Statement.ForEach it -> walk(it.variable()) + walk(it.source()) + walk(it.body());
                    case Statement.Switch it -> walk(it.selector()) + cases(it.cases());
                    case Statement.Return it -> expressionIfAny(it.value());
                    case Statement.Produce it -> walk(it.value());
                    case Statement.Throw it -> walk(it.failure());
                    case Statement.Try it -> walk(it.body()) + catchs(it.catches()) + statementIfAny(it.last());
                    case Statement.Assert it -> walk(it.condition()) + expressionIfAny(it.message());
                };
    }

    private static long walk(TypeName node) {
        return 1
                + switch (node) {
                    case TypeName.Simple it -> amount(it.name());
                    case TypeName.Applied it -> amount(it.name()) + typeNames(it.arguments());
                    case TypeName.ArrayOf it -> walk(it.element());
                    case TypeName.Wildcard it -> typeNameIfAny(it.bound());
                    case TypeName.Annotated it -> walk(it.annotation()) + walk(it.type());
                };
    }

    private static long walk(Member node) {
        return 1
                + switch (node) {
                    case Member.Constant it -> amount(it.name()) + expressions(it.arguments());
                    case Member.Field it ->
                        it.modifiers() + walk(it.type()) + amount(it.name()) + expressionIfAny(it.value());
                    case Member.Method it ->
                        annotations(it.annotations())
                                + it.modifiers()
                                + typeParameters(it.variables())
                                + walk(it.result())
                                + amount(it.name())
                                + parameters(it.parameters())
                                + statements(it.body());
                    case Member.Constructor it -> it.modifiers() + parameters(it.parameters()) + statements(it.body());
                    case Member.Nested it -> walk(it.declaration());
                };
    }

    static long walk(Declaration node) {
        return 1
                + switch (node) {
                    case Declaration.OfClass it ->
                        amount(it.name())
                                + typeParameters(it.variables())
                                + typeNameIfAny(it.parent())
                                + members(it.members());
                    case Declaration.OfInterface it ->
                        amount(it.name()) + typeNames(it.parents()) + members(it.members());
                    case Declaration.OfRecord it ->
                        amount(it.name()) + parameters(it.components()) + members(it.members());
                    case Declaration.OfEnum it -> amount(it.name()) + members(it.members());
                };
    }

    private static long walk(Pattern node) {
        return 1
                + switch (node) {
                    case Pattern.Any _ -> 0L;
                    case Pattern.Binding it -> walk(it.type()) + amount(it.name());
                    case Pattern.Deconstruction it -> walk(it.type()) + patterns(it.parts());
                };
    }

    private static long walk(Case node) {
        return 1
                + switch (node) {
                    case Case.Constants it -> expressions(it.labels()) + walk(it.body());
                    case Case.Guarded it -> walk(it.pattern()) + expressionIfAny(it.guard()) + walk(it.body());
                };
    }

    private static long walk(Annotation node) {
        return 1 + amount(node.name()) + expressions(node.arguments());
    }

    private static long walk(Parameter node) {
        return 1 + annotations(node.annotations()) + walk(node.type()) + amount(node.name());
    }

    private static long walk(Catch node) {
        return 1 + walk(node.failure()) + walk(node.body());
    }

    private static long walk(TypeParameter node) {
        return 1 + amount(node.name()) + typeNames(node.bounds());
    }

    private static long annotations(List<Annotation> nodes) {
        long sum = 0;
        for (Annotation node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long cases(List<Case> nodes) {
        long sum = 0;
        for (Case node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long catchs(List<Catch> nodes) {
        long sum = 0;
        for (Catch node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long expressions(List<Expression> nodes) {
        long sum = 0;
        for (Expression node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long members(List<Member> nodes) {
        long sum = 0;
        for (Member node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long parameters(List<Parameter> nodes) {
        long sum = 0;
        for (Parameter node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long patterns(List<Pattern> nodes) {
        long sum = 0;
        for (Pattern node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long statements(List<Statement> nodes) {
        long sum = 0;
        for (Statement node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long typeNames(List<TypeName> nodes) {
        long sum = 0;
        for (TypeName node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long typeParameters(List<TypeParameter> nodes) {
        long sum = 0;
        for (TypeParameter node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long expressionIfAny(Optional<Expression> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }

    private static long statementIfAny(Optional<Statement> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }

    private static long typeNameIfAny(Optional<TypeName> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }
}
