package dev.serialised.examples.folds.syntax;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public sealed interface Stmt {
    record Skip() implements Stmt {}

    record Switch(Expr subject, List<Stmt> arms) implements Stmt {}

    record Block(Stmt body) implements Stmt {}
}
