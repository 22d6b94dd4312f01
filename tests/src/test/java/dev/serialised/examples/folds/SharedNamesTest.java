package dev.serialised.examples.folds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.examples.folds.syntax.Expr;
import dev.serialised.examples.folds.syntax.ExprFold;
import dev.serialised.examples.folds.syntax.ExprPointer;
import dev.serialised.examples.folds.syntax.ExprSerialiser;
import dev.serialised.examples.folds.syntax.Stmt;
import dev.serialised.examples.folds.syntax.StmtFold;
import dev.serialised.examples.folds.syntax.StmtPointer;
import dev.serialised.examples.folds.syntax.StmtSerialiser;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The members of a recursive group name their folds' methods differently. These folds are in another package. */
class SharedNamesTest {
    private static final Stmt SKIP = new Stmt.Skip();
    private static final Expr ONE = new Expr.Literal(1);

    /** It has 1 {@code Expr.Switch}, 2 {@code Stmt.Switch}, 3 {@code Expr.Block} and 4 {@code Stmt.Block}. */
    private static Expr level(Stmt inner) {
        Stmt blocks = new Stmt.Block(new Stmt.Block(new Stmt.Block(new Stmt.Block(inner))));
        return new Expr.Switch(
                new Expr.Block(SKIP),
                List.of(
                        new Stmt.Switch(new Expr.Block(SKIP), List.of()),
                        new Stmt.Switch(new Expr.Block(blocks), List.of())));
    }

    /** Each level adds one more {@code Stmt.Switch}, and so does the root. */
    private static Stmt program(int depth, int width) {
        Stmt chain = SKIP;
        for (int i = 0; i < depth; i++) {
            chain = new Stmt.Switch(level(chain), List.of(SKIP, SKIP));
        }
        return new Stmt.Switch(ONE, Collections.nCopies(width, chain));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 1000", "300, 1", "300, 4"})
    @SuppressWarnings("unchecked") // The folds are proxies.
    void eachFoldCallsItsOwnNames(int depth, int width) {
        int n = depth * width;
        int skips = 4 * n + width;
        Stmt stmt = program(depth, width);
        Expr expr = new Expr.Block(stmt);
        StmtPointer storedStmt = StmtSerialiser.serialise(stmt);
        ExprPointer storedExpr = ExprSerialiser.serialise(expr);
        Map<String, Integer> ofStmt = Map.of(
                "literal", 1, "skip", skips, "switch__", n, "switch_", 3 * n + 1, "exprBlock", 3 * n, "block", 4 * n);
        Map<String, Integer> ofExpr = Map.of(
                "literal",
                1,
                "skip",
                skips,
                "switch_",
                n,
                "switch__",
                3 * n + 1,
                "block",
                3 * n + 1,
                "stmtBlock",
                4 * n);

        assertCalls(ofStmt, StmtFold.class, fold -> (Long) storedStmt.fold(fold));
        assertCalls(ofStmt, StmtFold.class, fold -> (Long) storedStmt.foldParallel(fold));
        assertCalls(ofStmt, StmtFold.class, fold -> (Long) StmtSerialiser.fold(stmt, fold));
        assertCalls(ofStmt, StmtFold.OfLong.class, storedStmt::foldToLong);
        assertCalls(ofStmt, StmtFold.OfLong.class, storedStmt::foldToLongParallel);
        assertCalls(ofStmt, StmtFold.OfLong.class, fold -> StmtSerialiser.foldToLong(stmt, fold));
        assertCalls(ofStmt, StmtFold.OfDouble.class, storedStmt::foldToDouble);
        assertCalls(ofStmt, StmtFold.OfDouble.class, storedStmt::foldToDoubleParallel);
        assertCalls(ofStmt, StmtFold.OfDouble.class, fold -> StmtSerialiser.foldToDouble(stmt, fold));
        assertCalls(ofExpr, ExprFold.class, fold -> (Long) storedExpr.fold(fold));
        assertCalls(ofExpr, ExprFold.class, fold -> (Long) storedExpr.foldParallel(fold));
        assertCalls(ofExpr, ExprFold.class, fold -> (Long) ExprSerialiser.fold(expr, fold));
        assertCalls(ofExpr, ExprFold.OfLong.class, storedExpr::foldToLong);
        assertCalls(ofExpr, ExprFold.OfLong.class, storedExpr::foldToLongParallel);
        assertCalls(ofExpr, ExprFold.OfLong.class, fold -> ExprSerialiser.foldToLong(expr, fold));
        assertCalls(ofExpr, ExprFold.OfDouble.class, storedExpr::foldToDouble);
        assertCalls(ofExpr, ExprFold.OfDouble.class, storedExpr::foldToDoubleParallel);
        assertCalls(ofExpr, ExprFold.OfDouble.class, fold -> ExprSerialiser.foldToDouble(expr, fold));
    }

    /** Runs a fold that counts the nodes, and the calls to each of its methods. */
    private static <F> void assertCalls(Map<String, Integer> expected, Class<F> type, Function<F, Number> run) {
        Map<String, Integer> calls = new ConcurrentHashMap<>();
        Object fold = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, parts) -> {
            calls.merge(method.getName(), 1, Integer::sum);
            long nodes = 1
                    + (parts == null || method.getName().equals("literal") ? Stream.of() : Stream.of(parts))
                            .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                            .mapToLong(part -> ((Number) part).longValue())
                            .sum();
            return method.getReturnType() == double.class ? (Object) (double) nodes : (Object) nodes;
        });

        int nodes = run.apply(type.cast(fold)).intValue();

        assertThat(calls).as(type.getName()).isEqualTo(expected);
        assertThat(nodes).isEqualTo(expected.values().stream().mapToInt(n -> n).sum());
    }

    @Test
    void oneClassMayImplementTheFoldsOfTwoMembers() {
        Expr expr = new Expr.Switch(new Expr.Block(SKIP), List.of(new Stmt.Switch(ONE, List.of(new Stmt.Block(SKIP)))));
        Stmt stmt = new Stmt.Switch(expr, List.of());

        assertThat(List.of(ExprSerialiser.serialise(expr).fold(new Trace()), ExprSerialiser.fold(expr, new Trace())))
                .containsOnly("own(block(skip), [other(1, [stmtBlock(skip)])])");
        assertThat(List.of(StmtSerialiser.serialise(stmt).fold(new Trace()), StmtSerialiser.fold(stmt, new Trace())))
                .containsOnly("own(other(exprBlock(skip), [own(1, [block(skip)])]), [])");
    }

    @Test
    void aFoldsMethodsCanBeCalledFromAnotherPackage() throws Exception {
        ExprFold<String> fold = new Trace();
        Function<Integer, String> literal = fold::literal;

        assertThat(fold.block(literal.apply(7))).isEqualTo("block(7)");
        assertThat(ExprFold.class.getMethod("skip").invoke(fold)).isEqualTo("skip");
    }

    private static final class Trace implements ExprFold<String>, StmtFold<String> {
        @Override
        public String literal(int value) {
            return Integer.toString(value);
        }

        @Override
        public String skip() {
            return "skip";
        }

        @Override
        public String switch_(String subject, List<String> arms) {
            return "own(" + subject + ", " + arms + ")";
        }

        @Override
        public String switch__(String subject, List<String> arms) {
            return "other(" + subject + ", " + arms + ")";
        }

        @Override
        public String block(String body) {
            return "block(" + body + ")";
        }

        @Override
        public String stmtBlock(String body) {
            return "stmtBlock(" + body + ")";
        }

        @Override
        public String exprBlock(String body) {
            return "exprBlock(" + body + ")";
        }
    }
}
