package dev.serialised.examples.folds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.examples.folds.Trees.Binding;
import dev.serialised.examples.folds.Trees.Block;
import dev.serialised.examples.folds.Trees.Expr;
import dev.serialised.examples.folds.Trees.Let;
import dev.serialised.examples.folds.Trees.Literal;
import dev.serialised.examples.folds.Trees.Minus;
import dev.serialised.examples.folds.Trees.Skip;
import dev.serialised.examples.folds.Trees.Stmt;
import dev.serialised.examples.types.RoundTrip;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One fold covers a whole group of types that contain each other. */
class MutualFoldTest {
    /** Rebuilding is the fold that loses nothing, so it shows any part that arrives in the wrong place. */
    private static final class Rebuild implements ExprFold<Object>, StmtFold<Object>, BindingFold<Object> {
        @Override
        public Object literal(int value) {
            return new Literal(value);
        }

        @Override
        public Object minus(Object left, Object right) {
            return new Minus((Expr) left, (Expr) right);
        }

        @Override
        public Object block(List<Object> steps, Object result) {
            return new Block(steps.stream().map(Stmt.class::cast).toList(), (Expr) result);
        }

        @Override
        public Object skip() {
            return new Skip();
        }

        @Override
        public Object let(Object early, Object late) {
            return new Let((Binding) early, (Binding) late);
        }

        @Override
        public Object binding(String name, Object bound) {
            return new Binding(name, (Expr) bound);
        }
    }

    private static final class AsLong implements ExprFold.OfLong {
        @Override
        public long literal(int value) {
            return value;
        }

        @Override
        public long minus(long left, long right) {
            return left - right;
        }

        @Override
        public long block(List<Long> steps, long result) {
            return steps.get(0) - steps.get(1) + result;
        }

        @Override
        public long skip() {
            return 1;
        }

        @Override
        public long let(long early, long late) {
            return early - late;
        }

        @Override
        public long binding(String name, long bound) {
            return name.length() + bound;
        }
    }

    private static final class AsDouble implements ExprFold.OfDouble {
        @Override
        public double literal(int value) {
            return value / 4.0;
        }

        @Override
        public double minus(double left, double right) {
            return left - right;
        }

        @Override
        public double block(List<Double> steps, double result) {
            return steps.get(0) - steps.get(1) + result;
        }

        @Override
        public double skip() {
            return 0.25;
        }

        @Override
        public double let(double early, double late) {
            return early - late;
        }

        @Override
        public double binding(String name, double bound) {
            return name.length() / 4.0 + bound;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 10_000})
    void fromEveryMemberOfTheGroup(int size) {
        Expr expr = Trees.expr(new Random(size), size);
        Binding binding = new Binding("b", expr);
        Stmt stmt = new Let(binding, new Binding("c", new Literal(1)));
        StmtPointer.Let pointer = (StmtPointer.Let) StmtSerialiser.serialise(stmt);
        Rebuild rebuild = new Rebuild();

        assertThat(List.of(pointer.fold(rebuild), pointer.foldParallel(rebuild), StmtSerialiser.fold(stmt, rebuild)))
                .containsOnly(stmt);
        assertThat(List.of(
                        pointer.early().fold(rebuild),
                        pointer.early().foldParallel(rebuild),
                        BindingSerialiser.fold(binding, rebuild)))
                .containsOnly(binding);
        assertThat(List.of(
                        pointer.early().bound().fold(rebuild),
                        pointer.early().bound().foldParallel(rebuild),
                        ExprSerialiser.fold(expr, rebuild)))
                .containsOnly(expr);
        assertEvaluatesTo(pointer.early().bound(), evaluate(expr));
    }

    @Test
    void theGroupRoundTrips() {
        Expr expr = Trees.expr(new Random(3), 50);

        assertThat(RoundTrip.check(ExprSerialiser.CODEC, expr)).isEqualTo(ExprSerialiser.serialise(expr));
    }

    @Test
    void aDeepValueThatAlternatesBetweenTheTypes() {
        Expr expr = new Literal(0);
        long expected = 0;
        for (int i = 0; i < 20_000; i++) {
            expr = new Block(
                    List.of(new Skip(), new Let(new Binding("", expr), new Binding("", new Literal(0)))),
                    new Literal(i));
            expected = 1 - expected + i;
        }

        ExprPointer pointer = RoundTrip.checkDeep(ExprSerialiser.CODEC, expr);

        assertEvaluatesTo(pointer, expected);
        RoundTrip.assertSameBytes(ExprSerialiser.toBytes((Expr) pointer.fold(new Rebuild())), pointer.toBytes());
        RoundTrip.assertSameBytes(
                ExprSerialiser.toBytes((Expr) ExprSerialiser.fold(expr, new Rebuild())), pointer.toBytes());
    }

    private static void assertEvaluatesTo(ExprPointer pointer, long expected) {
        assertThat(pointer.foldToLong(new AsLong())).isEqualTo(expected);
        assertThat(pointer.foldToLongParallel(new AsLong())).isEqualTo(expected);
        assertThat(pointer.foldToDouble(new AsDouble())).isEqualTo(expected / 4.0);
        assertThat(pointer.foldToDoubleParallel(new AsDouble())).isEqualTo(expected / 4.0);
    }

    private static long evaluate(Expr expr) {
        return switch (expr) {
            case Literal literal -> literal.value();
            case Minus minus -> evaluate(minus.left()) - evaluate(minus.right());
            case Block block -> {
                Let let = (Let) block.steps().get(1);
                yield 1 - (evaluate(let.early()) - evaluate(let.late())) + evaluate(block.result());
            }
        };
    }

    private static long evaluate(Binding binding) {
        return binding.name().length() + evaluate(binding.bound());
    }
}
