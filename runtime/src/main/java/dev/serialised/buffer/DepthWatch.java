package dev.serialised.buffer;

import dev.serialised.support.Depth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a recursive writer hands over to the explicit stack, which also finds cycles. A cycle with much data in
 * it would fill the heap long before the usual depth. So once the output is large, each value that lies deeper than
 * any before is noted, and one that turns up twice is handed over at once.
 */
final class DepthWatch {
    private int deepest = Depth.MOST;
    private @Nullable List<Object> firstAtEachDepth;

    boolean stopsAt(Object value, int depth) {
        return depth > deepest && stopsAtNewDepth(value, depth);
    }

    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    private boolean stopsAtNewDepth(Object value, int depth) {
        if (depth > Depth.MOST || firstAtEachDepth == null) {
            return true;
        }
        for (Object earlier : firstAtEachDepth) {
            if (earlier == value) {
                return true;
            }
        }
        firstAtEachDepth.add(value);
        deepest = depth;
        return false;
    }

    void watch() {
        if (firstAtEachDepth == null) {
            firstAtEachDepth = new ArrayList<>();
            deepest = 0;
        }
    }

    void reset() {
        firstAtEachDepth = null;
        deepest = Depth.MOST;
    }
}
