package dev.serialised.benchmarks.syntax;

import java.util.List;
import java.util.Optional;

/** Counts the calls in place, by hand. It reads no component that cannot hold one. */
final class CallWalk {
    private CallWalk() {}

    private static long walk(ExpressionPointer node) {
        return switch (node) {
            case ExpressionPointer.Name _ -> 0L;
            case ExpressionPointer.Whole _ -> 0L;
            case ExpressionPointer.Text _ -> 0L;
            case ExpressionPointer.Truth _ -> 0L;
            case ExpressionPointer.This _ -> 0L;
            case ExpressionPointer.Unary it -> walk(it.operand());
            case ExpressionPointer.Binary it -> walk(it.left()) + walk(it.right());
            case ExpressionPointer.Assign it -> walk(it.target()) + walk(it.value());
            case ExpressionPointer.Conditional it -> walk(it.condition()) + walk(it.then()) + walk(it.otherwise());
            case ExpressionPointer.Select it -> walk(it.target());
            case ExpressionPointer.Call it -> 1 + expressionIfAny(it.target()) + expressions(it.arguments());
            case ExpressionPointer.Index it -> walk(it.array()) + walk(it.index());
            case ExpressionPointer.New it -> walk(it.type()) + expressions(it.arguments()) + members(it.body());
            case ExpressionPointer.NewArray it -> walk(it.element()) + expressions(it.values());
            case ExpressionPointer.Cast it -> walk(it.type()) + walk(it.operand());
            case ExpressionPointer.InstanceOf it -> walk(it.operand()) + walk(it.pattern());
            case ExpressionPointer.Lambda it -> parameters(it.parameters()) + walk(it.body());
            case ExpressionPointer.MethodReference it -> walk(it.owner());
            case ExpressionPointer.ClassLiteral it -> walk(it.type());
            case ExpressionPointer.Choice it -> walk(it.selector()) + cases(it.cases());
        };
    }

    private static long walk(StatementPointer node) {
        return switch (node) {
            case StatementPointer.Break _ -> 0L;
            case StatementPointer.Continue _ -> 0L;
            case StatementPointer.Evaluate it -> walk(it.expression());
            case StatementPointer.Block it -> statements(it.statements());
            case StatementPointer.Local it -> walk(it.type()) + expressionIfAny(it.value());
            case StatementPointer.LocalType it -> walk(it.declaration());
            case StatementPointer.If it -> walk(it.condition()) + walk(it.then()) + statementIfAny(it.otherwise());
            case StatementPointer.While it -> walk(it.condition()) + walk(it.body());
            case StatementPointer.DoWhile it -> walk(it.body()) + walk(it.condition());
            case StatementPointer.For it ->
                statements(it.start()) + expressionIfAny(it.condition()) + expressions(it.steps()) + walk(it.body());
            case StatementPointer.ForEach it -> walk(it.variable()) + walk(it.source()) + walk(it.body());
            case StatementPointer.Switch it -> walk(it.selector()) + cases(it.cases());
            case StatementPointer.Return it -> expressionIfAny(it.value());
            case StatementPointer.Produce it -> walk(it.value());
            case StatementPointer.Throw it -> walk(it.failure());
            case StatementPointer.Try it -> walk(it.body()) + catches(it.catches()) + statementIfAny(it.last());
            case StatementPointer.Assert it -> walk(it.condition()) + expressionIfAny(it.message());
        };
    }

    private static long walk(TypeNamePointer node) {
        return switch (node) {
            case TypeNamePointer.Simple _ -> 0L;
            case TypeNamePointer.Applied it -> typeNames(it.arguments());
            case TypeNamePointer.ArrayOf it -> walk(it.element());
            case TypeNamePointer.Wildcard it -> typeNameIfAny(it.bound());
            case TypeNamePointer.Annotated it -> walk(it.annotation()) + walk(it.type());
        };
    }

    private static long walk(MemberPointer node) {
        return switch (node) {
            case MemberPointer.Constant it -> expressions(it.arguments());
            case MemberPointer.Field it -> walk(it.type()) + expressionIfAny(it.value());
            case MemberPointer.Method it ->
                annotations(it.annotations())
                        + typeParameters(it.variables())
                        + walk(it.result())
                        + parameters(it.parameters())
                        + statements(it.body());
            case MemberPointer.Constructor it -> parameters(it.parameters()) + statements(it.body());
            case MemberPointer.Nested it -> walk(it.declaration());
        };
    }

    static long walk(DeclarationPointer node) {
        return switch (node) {
            case DeclarationPointer.OfClass it ->
                typeParameters(it.variables()) + typeNameIfAny(it.parent()) + members(it.members());
            case DeclarationPointer.OfInterface it -> typeNames(it.parents()) + members(it.members());
            case DeclarationPointer.OfRecord it -> parameters(it.components()) + members(it.members());
            case DeclarationPointer.OfEnum it -> members(it.members());
        };
    }

    private static long walk(PatternPointer node) {
        return switch (node) {
            case PatternPointer.Any _ -> 0L;
            case PatternPointer.Binding it -> walk(it.type());
            case PatternPointer.Deconstruction it -> walk(it.type()) + patterns(it.parts());
        };
    }

    private static long walk(CasePointer node) {
        return switch (node) {
            case CasePointer.Constants it -> expressions(it.labels()) + walk(it.body());
            case CasePointer.Guarded it -> walk(it.pattern()) + expressionIfAny(it.guard()) + walk(it.body());
        };
    }

    private static long walk(AnnotationPointer node) {
        return expressions(node.arguments());
    }

    private static long walk(ParameterPointer node) {
        return annotations(node.annotations()) + walk(node.type());
    }

    private static long walk(CatchPointer node) {
        return walk(node.failure()) + walk(node.body());
    }

    private static long walk(TypeParameterPointer node) {
        return typeNames(node.bounds());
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

    private static long catches(List<CatchPointer> nodes) {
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
