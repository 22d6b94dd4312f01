package dev.serialised.jackson.dump;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.serialised.MalformedDataException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;

/** Writes a stored value as JSON, and checks it on the way. Its stack is on the heap, so depth is no limit. */
public final class JsonDump {
    /** Beyond this, a reader that parses numbers as doubles would round. */
    private static final long SAFE_INTEGER = (1L << 53) - 1;

    private final Cursor cursor;
    private final JsonOutput json;

    /** The depths at which a dictionary's entry is open. It has no brackets of its own. */
    private final BitSet entries = new BitSet();

    private JsonDump(Cursor cursor, JsonOutput json) {
        this.cursor = cursor;
        this.json = json;
    }

    /** Prints the value that the cursor stands on, and ends the line. */
    public static void print(Cursor cursor, Writer out, boolean inOneLine) throws IOException {
        try (TextOutput text = new TextOutput(out, inOneLine)) {
            new JsonDump(cursor, text).run();
        }
    }

    public static void generate(Span value, JsonGenerator generator) throws IOException {
        new JsonDump(new Cursor(value), new GeneratorOutput(generator)).run();
    }

    private void run() throws IOException {
        int rootDepth = cursor.depth();
        try {
            visit();
            while (cursor.depth() > rootDepth) {
                Shape shape = Shape.of(cursor.parent());
                if (cursor.index() + 1 < cursor.count()) {
                    enterPart(shape);
                    visit();
                } else {
                    leave(shape);
                }
            }
        } catch (MalformedDataException fault) {
            throw cursor.locate(fault);
        }
    }

    private void visit() throws IOException {
        if (cursor.isLeaf()) {
            leaf(cursor.span());
            return;
        }
        Layout type = cursor.layout();
        cursor.enter();
        if (type.kind() == Layout.Kind.OPTIONAL && cursor.count() == 0) {
            json.literal(null);
            cursor.leave();
        } else if (Shape.of(type) != Shape.CONTENT) {
            json.begin(Shape.of(type) == Shape.ARRAY);
        }
        if (type.kind() == Layout.Kind.SEALED) {
            json.member(Shape.CONSTRUCTOR);
            json.string(type.layer(cursor.tag()).constructor().name());
        }
    }

    private void enterPart(Shape shape) throws IOException {
        if (shape == Shape.OBJECT) {
            Constructor constructor = cursor.parent().layer(cursor.tag()).constructor();
            json.member(Shape.memberOf(constructor.components().get((int) cursor.index() + 1)));
        } else if (shape == Shape.ARRAY) {
            json.element();
        }
        cursor.nextInOrder();
        if (shape == Shape.DICTIONARY) {
            entries.set(cursor.depth());
            cursor.enter();
            cursor.next();
            json.member(cursor.span());
            cursor.next();
        }
    }

    private void leave(Shape shape) throws IOException {
        cursor.leave();
        if (entries.get(cursor.depth())) {
            entries.clear(cursor.depth());
        } else if (shape != Shape.CONTENT) {
            json.end(shape == Shape.ARRAY);
        }
    }

    private void leaf(Span value) throws IOException {
        Layout type = value.layout();
        if (type.kind() == Layout.Kind.ENUM) {
            json.string(type.definition().constructors().get(value.ordinal()).name());
        } else if (Shape.isString(type)) {
            json.string(value);
        } else {
            Object scalar = value.scalar();
            if (needsNoQuotes(type.scalar(), scalar)) {
                json.literal(scalar);
            } else {
                json.string(scalar.toString());
            }
        }
    }

    private static boolean needsNoQuotes(Scalar type, Object value) {
        return switch (type) {
            case BOOLEAN, BYTE, SHORT, INT -> true;
            case LONG -> (Long) value >= -SAFE_INTEGER && (Long) value <= SAFE_INTEGER;
            case FLOAT, DOUBLE -> Double.isFinite(((Number) value).doubleValue());
            default -> false;
        };
    }
}
