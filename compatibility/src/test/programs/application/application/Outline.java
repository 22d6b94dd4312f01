package application;

import dev.serialised.Serialised;
import java.util.List;
import library.*;

/** Recursive, with the library's types beside the recursion. */
@Serialised
public sealed interface Outline {
    record Item(Person owner, Tree tree, Expr expr) implements Outline {}

    record Section(Point at, List<Outline> parts, Person editor) implements Outline {}
}
