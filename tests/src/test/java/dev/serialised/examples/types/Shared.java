package dev.serialised.examples.types;

import dev.serialised.Serialised;

/** Small types that several tests use. */
final class Shared {
    private Shared() {}

    enum Colour {
        RED,
        GREEN {
            @Override
            public String toString() {
                return "a constant with a body";
            }
        },
        BLUE
    }

    @Serialised(name = "Point")
    record Point(int x, int y) {}

    @Serialised(name = "Name")
    record Name(String first, String last) {}

    @Serialised(name = "Unit")
    record Unit() {}

    @Serialised(name = "Shape")
    sealed interface Shape permits Dot, Circle, Label {}

    record Dot() implements Shape {}

    record Circle(Point centre, double radius) implements Shape {}

    record Label(Name name, String text) implements Shape {}

    @Serialised(name = "Both")
    record Both<A, B>(A first, B second) {}
}
