package dev.serialised.examples.editing;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class Editable {
    private Editable() {}

    @Serialised(name = "Tree", editable = true)
    sealed interface Tree permits Leaf, Node {}

    record Leaf() implements Tree {}

    record Node(Tree left, byte value, Tree right) implements Tree {}

    @Serialised(name = "Point", editable = true)
    record Point(int x, int y) {}

    @Serialised(name = "Label", editable = true)
    record Label(String text, int size, String font) {}

    @Serialised(name = "Slot", editable = true)
    record Slot(Optional<Point> point) {}

    @Serialised(name = "Pair", editable = true)
    record Pair<A, B>(A first, B second) {}

    @Serialised(name = "Board", editable = true)
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Board(
            Label label,
            List<Point> path,
            Map<Point, Point> moves,
            Set<Point> walls,
            Optional<Point> goal,
            @Nullable Point start,
            Slot slot,
            Pair<Point, Optional<Point>> pair,
            int[] scores,
            Tree tree) {}

    static Board board() {
        Point p = new Point(1, 1);
        return new Board(
                new Label("text", 1, "font"),
                List.of(p, p),
                Map.of(p, p, new Point(2, 2), p),
                Set.of(p),
                Optional.of(p),
                p,
                new Slot(Optional.of(p)),
                new Pair<>(p, Optional.of(p)),
                new int[] {1, 1},
                new Node(new Leaf(), (byte) 1, new Leaf()));
    }
}
