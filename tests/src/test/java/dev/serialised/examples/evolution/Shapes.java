package dev.serialised.examples.evolution;

import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;

/** Versions of one sealed interface, each an edit of {@link First}. */
final class Shapes {
    private Shapes() {}

    @Serialised
    sealed interface First {
        record Circle(int radius) implements First {}

        record Square(int side) implements First {}
    }

    @Serialised
    sealed interface Renamed {
        @Formerly("Circle")
        record Disc(int radius) implements Renamed {}

        record Square(@Formerly("side") int width) implements Renamed {}
    }

    @Serialised
    sealed interface Appended {
        record Circle(int radius) implements Appended {}

        record Square(int side) implements Appended {}

        record Dot() implements Appended {}
    }

    @Serialised
    sealed interface Shuffled {
        record Dot() implements Shuffled {}

        record Square(int side) implements Shuffled {}

        record Circle(int radius) implements Shuffled {}
    }

    @Serialised(dropped = {"Circle.radius", "side"})
    sealed interface Redrawn {
        record Circle(@Default("2") int diameter) implements Redrawn {}

        record Square(@Default("4") int area) implements Redrawn {}
    }

    @Serialised(dropped = "Square.radius")
    sealed interface Misdrawn {
        record Circle(@Default("2") int diameter) implements Misdrawn {}

        record Square(int side) implements Misdrawn {}
    }
}
