package dev.serialised.examples.expr;

import dev.serialised.Serialising;
import java.util.List;
import java.util.function.ToLongFunction;

/** The functions of {@link OnRecords}, on an expression that stays in its bytes. Like them, they recurse on the stack. */
public final class OnPointers {
    private OnPointers() {}

    /** The value of an expression, given those of its variables. */
    public static long evaluate(ExprPointer expr, ToLongFunction<String> variables) {
        return switch (expr.view()) {
            case ExprView.Num(var value) -> value;
            case ExprView.Var(var name) -> variables.applyAsLong(name);
            case ExprView.Neg(var operand) -> -evaluate(operand, variables);
            case ExprView.Add(var left, var right) -> evaluate(left, variables) + evaluate(right, variables);
            case ExprView.Mul(var left, var right) -> evaluate(left, variables) * evaluate(right, variables);
        };
    }

    /** The names of the variables, from left to right. Unlike {@link #evaluate}, it works at any depth. */
    public static List<String> variables(ExprPointer expr) {
        return expr.findAll(ExprPointer.Var.class).map(ExprPointer.Var::name).toList();
    }

    /** Puts an expression in the place of a variable, at any depth. */
    public static Serialising<Expr> substitute(ExprPointer expr, String name, ExprPointer value) {
        return expr.rewrite(
                ExprPointer.Var.class, each -> each.nameUtf8().contentEquals(name), each -> Serialising.copy(value));
    }

    /**
     * Simplifies, and writes each largest subtree that no rule touches with one raw copy.
     *
     * <p>It takes linear time. Each node is visited once and tells its parent whether it changed. Asking at every level
     * whether anything below will change would be quadratic. That rules out {@code rewrite}, which decides on a parent before its
     * children.
     */
    public static Serialising<Expr> simplify(ExprPointer expr) {
        return visit(expr).process();
    }

    /** A simplified subtree, not yet written. */
    private record Result(Serialising<Expr> process, boolean changed, boolean isConstant, long value) {
        static Result untouched(ExprPointer expr) {
            return new Result(Serialising.copy(expr), false, false, 0);
        }

        static Result rewritten(Serialising<Expr> process) {
            return new Result(process, true, false, 0);
        }

        static Result computed(long value) {
            return new Result(ExprSerialiser.num(value), true, true, value);
        }

        boolean is(long constant) {
            return isConstant && value == constant;
        }

        Result inPlaceOfParent() {
            return new Result(process, true, isConstant, value);
        }
    }

    private static Result visit(ExprPointer expr) {
        return switch (expr) {
            case ExprPointer.Num num -> new Result(Serialising.copy(num), false, true, num.value());
            case ExprPointer.Var variable -> Result.untouched(variable);
            case ExprPointer.Neg neg -> negate(neg, visit(neg.operand()));
            case ExprPointer.Add add -> add(add, visit(add.left()), visit(add.right()));
            case ExprPointer.Mul mul -> multiply(mul, visit(mul.left()), visit(mul.right()));
        };
    }

    private static Result negate(ExprPointer original, Result operand) {
        if (operand.isConstant()) {
            return Result.computed(-operand.value());
        }
        return operand.changed() ? Result.rewritten(ExprSerialiser.neg(operand.process())) : Result.untouched(original);
    }

    private static Result add(ExprPointer original, Result left, Result right) {
        if (left.isConstant() && right.isConstant()) {
            return Result.computed(left.value() + right.value());
        }
        if (left.is(0) || right.is(0)) {
            return (left.is(0) ? right : left).inPlaceOfParent();
        }
        return left.changed() || right.changed()
                ? Result.rewritten(ExprSerialiser.add(left.process(), right.process()))
                : Result.untouched(original);
    }

    private static Result multiply(ExprPointer original, Result left, Result right) {
        if (left.isConstant() && right.isConstant()) {
            return Result.computed(left.value() * right.value());
        }
        if (left.is(0) || right.is(0)) {
            return Result.computed(0);
        }
        if (left.is(1) || right.is(1)) {
            return (left.is(1) ? right : left).inPlaceOfParent();
        }
        return left.changed() || right.changed()
                ? Result.rewritten(ExprSerialiser.mul(left.process(), right.process()))
                : Result.untouched(original);
    }
}
