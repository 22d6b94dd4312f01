package library;

import dev.serialised.Serialised;
import java.util.List;

@Serialised(editable = true)
public sealed interface Shape {
    record Circle(Point centre, double radius) implements Shape {}

    record Label(Person author, String text) implements Shape {}

    record Group(List<Shape> shapes) implements Shape {}

    enum Blank implements Shape {
        NOTHING,
        UNKNOWN
    }
}
