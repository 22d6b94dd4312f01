package dev.serialised.examples.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.examples.expr.Expr.Add;
import dev.serialised.examples.expr.Expr.Mul;
import dev.serialised.examples.expr.Expr.Neg;
import dev.serialised.examples.expr.Expr.Num;
import dev.serialised.examples.expr.Expr.Var;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import java.util.function.ToLongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 300)
class ExprTest {
    private static final ToLongFunction<String> VARIABLES = String::hashCode;

    @Provide
    Arbitrary<Expr> exprs() {
        Arbitrary<Expr> atoms = Arbitraries.oneOf(
                Arbitraries.of(0L, 1L, -1L, 7L, Long.MIN_VALUE).map(Num::new),
                Arbitraries.of("x", "y", "größe", "").map(Var::new));
        Arbitrary<Expr> exprs = atoms;
        for (int depth = 0; depth < 6; depth++) {
            Arbitrary<Expr> negations = exprs.map(Neg::new);
            Arbitrary<Expr> sums = Combinators.combine(exprs, exprs).as(Add::new);
            Arbitrary<Expr> products = Combinators.combine(exprs, exprs).as(Mul::new);
            exprs = Arbitraries.oneOf(atoms, negations, sums, products).withoutEdgeCases();
        }
        return exprs;
    }

    @Property(seed = "1")
    void evaluationEqualsThePureVersion(@ForAll("exprs") Expr expr) {
        assertThat(OnPointers.evaluate(ExprSerialiser.serialise(expr), VARIABLES))
                .isEqualTo(OnRecords.evaluate(expr, VARIABLES));
    }

    @Property(seed = "2")
    void simplificationEqualsThePureVersionAndKeepsTheValue(@ForAll("exprs") Expr expr) {
        ExprPointer simplified = simplify(ExprSerialiser.serialise(expr));
        assertThat(simplified.deserialise()).isEqualTo(OnRecords.simplify(expr));
        assertThat(OnPointers.evaluate(simplified, VARIABLES)).isEqualTo(OnRecords.evaluate(expr, VARIABLES));
        assertThat(simplify(simplified)).isEqualTo(simplified);
    }

    @Property(seed = "3")
    void genericLayerReadsAndWritesTheSameBytes(@ForAll("exprs") Expr expr) {
        byte[] bytes = ExprSerialiser.toBytes(expr);
        assertThat(GenericPointer.from(bytes).deserialise()).isEqualTo(generic(expr));
        assertThat(GenericSerialiser.codec(ExprSerialiser.CODEC.schema()).toBytes(generic(expr)))
                .isEqualTo(bytes);
    }

    @Property(seed = "4")
    void substitutionIsEvaluationWithAnotherValue(@ForAll("exprs") Expr expr) {
        ExprPointer original = ExprSerialiser.serialise(expr);
        ExprPointer result = ExprSerialiser.run(
                OnPointers.substitute(original, "x", ExprSerialiser.serialise(new Neg(new Var("z")))));

        assertThat(OnPointers.evaluate(result, VARIABLES))
                .isEqualTo(OnRecords.evaluate(expr, name -> name.equals("x") ? -"z".hashCode() : name.hashCode()));
        assertThat(OnPointers.variables(result))
                .isEqualTo(OnPointers.variables(original).stream()
                        .map(name -> name.equals("x") ? "z" : name)
                        .toList());
    }

    /** A name that is not UTF-8 survives only if nothing decodes it. */
    @Example
    void anUntouchedSubtreeIsCopiedRaw() {
        Expr untouched = new Mul(new Num(3), new Neg(new Var("x")));
        byte[] input = ExprSerialiser.toBytes(new Mul(new Add(new Num(2), new Neg(new Num(1))), untouched));
        byte[] expected = ExprSerialiser.toBytes(untouched);
        input[input.length - 1] = (byte) 0xff;
        expected[expected.length - 1] = (byte) 0xff;
        assertThat(simplify(ExprPointer.from(input)).toBytes()).isEqualTo(expected);
    }

    private static ExprPointer simplify(ExprPointer expr) {
        return ExprSerialiser.run(OnPointers.simplify(expr));
    }

    private static GenericValue generic(Expr expr) {
        return switch (expr) {
            case Num(var value) -> GenericValue.of("Num", value);
            case Var(var name) -> GenericValue.of("Var", name);
            case Neg(var operand) -> GenericValue.of("Neg", generic(operand));
            case Add(var left, var right) -> GenericValue.of("Add", generic(left), generic(right));
            case Mul(var left, var right) -> GenericValue.of("Mul", generic(left), generic(right));
        };
    }
}
