package dev.serialised.spi;

import dev.serialised.engine.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Computes a result from the leaves up, on an explicit stack, over a stored value or one on the heap. */
abstract class Walk {
    /** Deserialises. */
    static final Walk LOAD = new Walk() {
        @Override
        boolean enters(Form<?, ?> parent, int index, Form<?, ?> child) {
            return !child.isShallow();
        }

        @Override
        @Nullable
        Object finish(Form<?, ?> form, int tag, @Nullable Object[] results) {
            return form.assemble(tag, results);
        }
    };

    private static final class Frame {
        final Form<?, ?> form;
        final Parts parts;
        final long start;
        final @Nullable Object[] results;
        int done;

        Frame(Form<?, ?> form, Parts parts, long start) {
            this.start = start;
            this.form = form;
            this.parts = parts;
            this.results = new Object[parts.count()];
        }
    }

    /** Whether to go into a part. If not, its result is its value. */
    abstract boolean enters(Form<?, ?> parent, int index, Form<?, ?> child);

    abstract @Nullable Object finish(Form<?, ?> form, int tag, @Nullable Object[] results);

    /** The root is a {@link Span}, or else a value on the heap. */
    final @Nullable Object over(Form<?, ?> form, @Nullable Object root) {
        Deque<Frame> open = new ArrayDeque<>();
        CycleGuard guard = root instanceof Span ? null : new CycleGuard();
        Frame frame = frame(form, root);
        while (true) {
            if (frame.done < frame.results.length) {
                Form<?, ?> child = frame.form.child(frame.parts.tag(), frame.done);
                Object item = frame.parts.items().next();
                if (enters(frame.form, frame.done, child)) {
                    if (guard != null) {
                        guard.enter(child, item, open.size());
                    }
                    open.push(frame);
                    frame = frame(child, item);
                } else {
                    frame.results[frame.done++] = item instanceof Span stored ? child.load(stored, 0) : item;
                }
            } else {
                if (guard == null && (this == LOAD || frame.form instanceof MapForm<?, ?>)) {
                    frame.form.requireDistinct(frame.results, frame.start);
                }
                Object result = finish(frame.form, frame.parts.tag(), frame.results);
                if (open.isEmpty()) {
                    return result;
                }
                frame = open.pop();
                frame.results[frame.done++] = result;
            }
        }
    }

    private static Frame frame(Form<?, ?> form, @Nullable Object item) {
        return item instanceof Span stored
                ? new Frame(form, form.open(stored), stored.start())
                : new Frame(form, form.takeApart(item), 0);
    }
}
