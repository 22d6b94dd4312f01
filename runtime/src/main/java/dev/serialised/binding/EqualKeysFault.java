package dev.serialised.binding;

import dev.serialised.SerialisedException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;

/** Two stored keys are equal on the heap. Only the code that knows the root can add the path. */
public final class EqualKeysFault extends SerialisedException {
    private static final long serialVersionUID = 1;

    private final long start;
    private final long end;

    /** The fault of the collection in this range. */
    public EqualKeysFault(long start, long end, String message) {
        super(message);
        this.start = start;
        this.end = end;
    }

    /** The exception for the caller. */
    public SerialisedException inside(Span root) {
        Cursor cursor = new Cursor(root);
        while (!cursor.isLeaf()
                && (cursor.start() != start
                        || cursor.end() != end
                        || cursor.layout().layerCount() > 0)) {
            cursor.enter();
            boolean more = cursor.next();
            while (more && cursor.end() < end) {
                more = cursor.next();
            }
            if (!more) {
                return this;
            }
        }
        return new SerialisedException(cursor.path() + ": " + getMessage());
    }
}
