package dev.serialised.examples.folds.syntax;

import dev.serialised.Serialised;
import java.util.List;

/** Two of its constructors have the names and components of {@link Stmt}'s, so a mix-up would still compile. */
@Serialised
public sealed interface Expr {
    record Literal(int value) implements Expr {}

    record Switch(Expr subject, List<Stmt> arms) implements Expr {}

    record Block(Stmt body) implements Expr {}
}
