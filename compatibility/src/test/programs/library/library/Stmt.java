package library;

import dev.serialised.Serialised;
import java.util.Optional;
import java.util.Set;

@Serialised
public record Stmt(Point at, Optional<Expr> value, Set<Stmt> others) {}
