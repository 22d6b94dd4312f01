package dev.serialised.engine;

import dev.serialised.MalformedDataException;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layout;
import java.util.function.LongConsumer;

/** Accepts exactly the canonical encodings, and names the path of a fault. */
public final class Validator {
    private Validator() {}

    public static void validate(Span value) {
        validate(value, position -> {});
    }

    /** Tells {@code progress} where each part starts, counted from the start of the value. */
    public static void validate(Span value, LongConsumer progress) {
        Cursor cursor = new Cursor(value);
        try {
            visit(cursor);
            while (cursor.depth() > 0) {
                if (cursor.nextInOrder()) {
                    progress.accept(cursor.start() - value.start());
                    visit(cursor);
                } else {
                    cursor.leave();
                }
            }
        } catch (MalformedDataException fault) {
            throw cursor.locate(fault);
        }
    }

    private static void visit(Cursor cursor) {
        Layout type = cursor.layout();
        if (type.acceptsAnyBits()) {
            return;
        } else if (type.kind() == Layout.Kind.SCALAR) {
            ScalarKind.of(type.scalar()).check(cursor.bytes(), cursor.start(), cursor.end());
        } else if (type.kind() == Layout.Kind.ENUM) {
            cursor.bytes()
                    .getOrdinal(cursor.start(), type.definition().constructors().size());
        } else {
            cursor.enter();
            if (type.kind() == Layout.Kind.LIST && type.element().acceptsAnyBits()) {
                cursor.leave();
            }
        }
    }
}
