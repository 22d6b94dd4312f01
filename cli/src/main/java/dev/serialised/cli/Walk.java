package dev.serialised.cli;

import dev.serialised.MalformedDataException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.io.IOException;

/** Visits a value in the order of its bytes, checking it on the way. Its stack is on the heap, so depth is no limit. */
final class Walk {
    /** What a walk reports to. */
    interface Visitor {
        /** A scalar or an enum constant. */
        void leaf(Span value) throws IOException;

        /** The start of any other value. Returns whether to go on to its parts, and then to close it. */
        boolean open(Span value, int tag, long partCount) throws IOException;

        /** Comes before each part. */
        void part(Layout parent, int tag, long index) throws IOException;

        /** The cursor is still inside the value. */
        void close(Cursor inside) throws IOException;

        /** Whether to end the walk early. */
        boolean isFull();
    }

    private Walk() {}

    /** Visits the value that the cursor stands on. */
    static void over(Cursor cursor, Visitor visitor) throws IOException {
        int rootDepth = cursor.depth();
        try {
            visit(cursor, visitor);
            while (cursor.depth() > rootDepth && !visitor.isFull()) {
                long next = nextIndex(cursor);
                if (next < cursor.count()) {
                    visitor.part(cursor.parent(), cursor.tag(), next);
                    if (next == cursor.index() + 1) {
                        cursor.nextInOrder();
                    } else {
                        cursor.seek(next);
                    }
                    visit(cursor, visitor);
                } else {
                    visitor.close(cursor);
                    cursor.leave();
                }
            }
        } catch (MalformedDataException fault) {
            throw cursor.locate(fault);
        }
    }

    private static long nextIndex(Cursor cursor) {
        if (cursor.parent().layerCount() == 0) {
            return cursor.index() + 1;
        }
        Layer layer = cursor.parent().layer(cursor.tag());
        int place = cursor.index() < 0 ? 0 : layer.placeOf((int) cursor.index()) + 1;
        return place < cursor.count() ? layer.indexAt(place) : place;
    }

    private static void visit(Cursor cursor, Visitor visitor) throws IOException {
        Span value = cursor.span();
        if (value.isLeaf()) {
            visitor.leaf(value);
            return;
        }
        cursor.enter();
        if (!visitor.open(value, cursor.tag(), cursor.count())) {
            cursor.leave();
        }
    }
}
