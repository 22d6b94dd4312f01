package dev.serialised.benchmarks.syntax;

import static dev.serialised.benchmarks.Amounts.amount;

import java.util.List;
import java.util.Optional;

/** Counts the nodes and adds up their components, in place, where a string counts its bytes. */
final class PointerWalk {
    private PointerWalk() {}

    private static long walk(ExpressionPointer node) {
        return 1
                + switch (node) {
                    case ExpressionPointer.Name it -> amount(it.identifierUtf8());
                    case ExpressionPointer.Whole it -> it.value();
                    case ExpressionPointer.Text it -> amount(it.valueUtf8());
                    case ExpressionPointer.Truth it -> amount(it.value());
                    case ExpressionPointer.This _ -> 0L;
                    case ExpressionPointer.Unary it -> it.operator().name().length() + walk(it.operand());
                    case ExpressionPointer.Binary it ->
                        walk(it.left()) + it.operator().name().length() + walk(it.right());
                    case ExpressionPointer.Assign it -> walk(it.target()) + walk(it.value());
                    case ExpressionPointer.Conditional it ->
                        walk(it.condition()) + walk(it.then()) + walk(it.otherwise());
                    case ExpressionPointer.Select it -> walk(it.target()) + amount(it.fieldUtf8());
                    case ExpressionPointer.Call it ->
                        expressionIfAny(it.target()) + amount(it.methodUtf8()) + expressions(it.arguments());
                    case ExpressionPointer.Index it -> walk(it.array()) + walk(it.index());
                    case ExpressionPointer.New it -> walk(it.type()) + expressions(it.arguments()) + members(it.body());
                    case ExpressionPointer.NewArray it -> walk(it.element()) + expressions(it.values());
                    case ExpressionPointer.Cast it -> walk(it.type()) + walk(it.operand());
                    case ExpressionPointer.InstanceOf it -> walk(it.operand()) + walk(it.pattern());
                    case ExpressionPointer.Lambda it -> parameters(it.parameters()) + walk(it.body());
                    case ExpressionPointer.MethodReference it -> walk(it.owner()) + amount(it.methodUtf8());
                    case ExpressionPointer.ClassLiteral it -> walk(it.type());
                    case ExpressionPointer.Choice it -> walk(it.selector()) + cases(it.cases());
                };
    }

    private static long walk(StatementPointer node) {
        return 1
                + switch (node) {
                    case StatementPointer.Break it -> amount(it.labelUtf8());
                    case StatementPointer.Continue it -> amount(it.labelUtf8());
                    case StatementPointer.Evaluate it -> walk(it.expression());
                    case StatementPointer.Block it -> statements(it.statements());
                    case StatementPointer.Local it ->
                        walk(it.type()) + amount(it.nameUtf8()) + expressionIfAny(it.value());
                    case StatementPointer.LocalType it -> walk(it.declaration());
                    case StatementPointer.If it ->
                        walk(it.condition()) + walk(it.then()) + statementIfAny(it.otherwise());
                    case StatementPointer.While it -> walk(it.condition()) + walk(it.body());
                    case StatementPointer.DoWhile it -> walk(it.body()) + walk(it.condition());
                    case StatementPointer.For it ->
                        statements(it.start())
                                + expressionIfAny(it.condition())
                                + expressions(it.steps())
                                + walk(it.body());
                    case StatementPointer.ForEach it -> walk(it.variable()) + walk(it.source()) + walk(it.body());
                    case StatementPointer.Switch it -> walk(it.selector()) + cases(it.cases());
                    case StatementPointer.Return it -> expressionIfAny(it.value());
                    case StatementPointer.Produce it -> walk(it.value());
                    case StatementPointer.Throw it -> walk(it.failure());
                    case StatementPointer.Try it -> walk(it.body()) + catchs(it.catches()) + statementIfAny(it.last());
                    case StatementPointer.Assert it -> walk(it.condition()) + expressionIfAny(it.message());
                };
    }

    private static long walk(TypeNamePointer node) {
        return 1
                + switch (node) {
                    case TypeNamePointer.Simple it -> amount(it.nameUtf8());
                    case TypeNamePointer.Applied it -> amount(it.nameUtf8()) + typeNames(it.arguments());
                    case TypeNamePointer.ArrayOf it -> walk(it.element());
                    case TypeNamePointer.Wildcard it -> typeNameIfAny(it.bound());
                    case TypeNamePointer.Annotated it -> walk(it.annotation()) + walk(it.type());
                };
    }

    private static long walk(MemberPointer node) {
        return 1
                + switch (node) {
                    case MemberPointer.Constant it -> amount(it.nameUtf8()) + expressions(it.arguments());
                    case MemberPointer.Field it ->
                        it.modifiers() + walk(it.type()) + amount(it.nameUtf8()) + expressionIfAny(it.value());
                    case MemberPointer.Method it ->
                        annotations(it.annotations())
                                + it.modifiers()
                                + typeParameters(it.variables())
                                + walk(it.result())
                                + amount(it.nameUtf8())
                                + parameters(it.parameters())
                                + statements(it.body());
                    case MemberPointer.Constructor it ->
                        it.modifiers() + parameters(it.parameters()) + statements(it.body());
                    case MemberPointer.Nested it -> walk(it.declaration());
                };
    }

    static long walk(DeclarationPointer node) {
        return 1
                + switch (node) {
                    case DeclarationPointer.OfClass it ->
                        amount(it.nameUtf8())
                                + typeParameters(it.variables())
                                + typeNameIfAny(it.parent())
                                + members(it.members());
                    case DeclarationPointer.OfInterface it ->
                        amount(it.nameUtf8()) + typeNames(it.parents()) + members(it.members());
                    case DeclarationPointer.OfRecord it ->
                        amount(it.nameUtf8()) + parameters(it.components()) + members(it.members());
                    case DeclarationPointer.OfEnum it -> amount(it.nameUtf8()) + members(it.members());
                };
    }

    private static long walk(PatternPointer node) {
        return 1
                + switch (node) {
                    case PatternPointer.Any _ -> 0L;
                    case PatternPointer.Binding it -> walk(it.type()) + amount(it.nameUtf8());
                    case PatternPointer.Deconstruction it -> walk(it.type()) + patterns(it.parts());
                };
    }

    private static long walk(CasePointer node) {
        return 1
                + switch (node) {
                    case CasePointer.Constants it -> expressions(it.labels()) + walk(it.body());
                    case CasePointer.Guarded it -> walk(it.pattern()) + expressionIfAny(it.guard()) + walk(it.body());
                };
    }

    private static long walk(AnnotationPointer node) {
        return 1 + amount(node.nameUtf8()) + expressions(node.arguments());
    }

    private static long walk(ParameterPointer node) {
        return 1 + annotations(node.annotations()) + walk(node.type()) + amount(node.nameUtf8());
    }

    private static long walk(CatchPointer node) {
        return 1 + walk(node.failure()) + walk(node.body());
    }

    private static long walk(TypeParameterPointer node) {
        return 1 + amount(node.nameUtf8()) + typeNames(node.bounds());
    }

    private static long annotations(List<AnnotationPointer> nodes) {
        long sum = 0;
        for (AnnotationPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long cases(List<CasePointer> nodes) {
        long sum = 0;
        for (CasePointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long catchs(List<CatchPointer> nodes) {
        long sum = 0;
        for (CatchPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long expressions(List<ExpressionPointer> nodes) {
        long sum = 0;
        for (ExpressionPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long members(List<MemberPointer> nodes) {
        long sum = 0;
        for (MemberPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long parameters(List<ParameterPointer> nodes) {
        long sum = 0;
        for (ParameterPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long patterns(List<PatternPointer> nodes) {
        long sum = 0;
        for (PatternPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long statements(List<StatementPointer> nodes) {
        long sum = 0;
        for (StatementPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long typeNames(List<TypeNamePointer> nodes) {
        long sum = 0;
        for (TypeNamePointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long typeParameters(List<TypeParameterPointer> nodes) {
        long sum = 0;
        for (TypeParameterPointer node : nodes) {
            sum += walk(node);
        }
        return sum;
    }

    private static long expressionIfAny(Optional<ExpressionPointer> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }

    private static long statementIfAny(Optional<StatementPointer> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }

    private static long typeNameIfAny(Optional<TypeNamePointer> node) {
        return node.isPresent() ? walk(node.get()) : 0;
    }
}
