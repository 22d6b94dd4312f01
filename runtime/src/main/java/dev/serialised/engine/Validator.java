package dev.serialised.engine;

import dev.serialised.MalformedDataException;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;

/** Accepts exactly the canonical encodings, and names the path of a fault. */
public final class Validator {
    private record Frame(Children children, int depth) {}

    private final Deque<Frame> open = new ArrayDeque<>();
    private final Trail trail;

    private Validator(Layout root) {
        this.trail = new Trail(root);
    }

    public static void validate(Span value) {
        validate(value, position -> {});
    }

    /** Tells {@code progress} where each part starts, counted from the start of the value. */
    public static void validate(Span value, LongConsumer progress) {
        Validator validator = new Validator(value.layout());
        try {
            validator.walk(value, progress);
        } catch (MalformedDataException fault) {
            throw new MalformedDataException(fault.position(), fault.reason(), validator.trail.toString());
        }
    }

    /** The path of the set or map that starts at this position, and has several keys. */
    public static String pathOfCollection(Span root, long position) {
        Trail trail = new Trail(root.layout());
        Cursor cursor = new Cursor(root);
        String found = trail.toString();
        while (cursor.layout().height() > 0) {
            Layout.Kind kind = cursor.layout().kind();
            boolean startsHere = cursor.start() == position;
            cursor.enter();
            if (startsHere && cursor.count() > 1 && (kind == Layout.Kind.SET || kind == Layout.Kind.MAP)) {
                found = trail.toString();
            }
            while (cursor.next() && cursor.end() <= position) {
                // An earlier part.
            }
            if (cursor.index() < 0 || cursor.start() > position || cursor.end() <= position) {
                break;
            }
            trail.enter(cursor.tag(), cursor.index());
        }
        return found;
    }

    private void walk(Span root, LongConsumer progress) {
        enter(root);
        while (!open.isEmpty()) {
            Frame frame = open.element();
            Children children = frame.children();
            trail.returnTo(frame.depth());
            trail.enter(children.tag(), children.nextIndex());
            Span child = children.next();
            // Dropping a frame before its last part keeps a long right spine cheap.
            if (!children.hasNext()) {
                open.pop();
            }
            progress.accept(child.start() - root.start());
            enter(child);
        }
    }

    private void enter(Span value) {
        Layout layout = value.layout();
        if (layout.kind() == Layout.Kind.SCALAR) {
            ScalarKind.of(layout.scalar()).check(value.bytes(), value.start(), value.end());
        } else if (layout.kind() == Layout.Kind.ENUM) {
            value.ordinal();
        } else {
            Children children = Children.checkingOrder(value);
            if (children.hasNext() && !isListOfAnyBits(layout)) {
                open.push(new Frame(children, trail.depth()));
            }
        }
    }

    private static boolean isListOfAnyBits(Layout layout) {
        return layout.kind() == Layout.Kind.LIST && layout.element().acceptsAnyBits();
    }
}
