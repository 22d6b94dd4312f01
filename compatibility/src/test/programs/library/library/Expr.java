package library;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** With {@link Stmt}, a recursive group that passes through every kind of container. */
@Serialised
public sealed interface Expr {
    record Literal(int value) implements Expr {}

    record Minus(Expr left, Expr right) implements Expr {}

    record Block(List<Stmt> body, @Nullable Expr result) implements Expr {}

    record Call(String target, Map<String, Expr> named, Expr[] rest) implements Expr {}
}
