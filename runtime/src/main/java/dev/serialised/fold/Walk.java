package dev.serialised.fold;

import dev.serialised.binding.CycleGuard;
import dev.serialised.binding.Parts;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.spi.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes a result from the leaves up, on an explicit stack, over a stored value or one on the heap. */
public abstract class Walk {
    /** Deserialises. */
    public static final Walk LOAD = new Walk() {
        @Override
        boolean enters(Form<?, ?> parent, long index, Form<?, ?> child) {
            return !child.isShallow();
        }

        @Override
        @Nullable
        Object finish(Form<?, ?> form, int tag, @Nullable Object[] results) {
            return form.assemble(tag, results);
        }

        @Override
        boolean keepsKeys(Form<?, ?> form) {
            return form.layout().layerCount() == 0;
        }
    };

    /** Whether to go into a part. If not, its result is its value. */
    abstract boolean enters(Form<?, ?> parent, long index, Form<?, ?> child);

    abstract @Nullable Object finish(Form<?, ?> form, int tag, @Nullable Object[] results);

    /** Whether the results for a value of this type may become the keys of a set or map. */
    boolean keepsKeys(Form<?, ?> form) {
        return form.isMap();
    }

    /** Deserialises a record or constructor part by part, for a form with no code of its own for that. */
    public static @Nullable Object loadParts(Form<?, ?> form, Span value, int depth) {
        if (Form.tooDeep(depth)) {
            return LOAD.overStored(form, value);
        }
        Cursor cursor = Cursor.inside(value);
        @Nullable Object[] parts = new Object[(int) cursor.count()];
        for (int i = 0; cursor.next(); i++) {
            parts[i] = load(form.child(cursor.tag(), i), cursor, depth + 2);
        }
        return form.assemble(cursor.tag(), parts);
    }

    static @Nullable Object load(Form<?, ?> form, Cursor cursor, int depth) {
        return form.loadFlat(cursor.bytes(), cursor.sizes(), cursor.start(), cursor.end(), depth);
    }

    public final @Nullable Object overStored(Form<?, ?> root, Span value) {
        Cursor cursor = Cursor.inside(value);
        Deque<Form<?, ?>> open = new ArrayDeque<>();
        List<@Nullable Object> results = new ArrayList<>();
        Form<?, ?> form = root;
        while (true) {
            if (cursor.nextInOrder()) {
                Form<?, ?> child = form.child(cursor.tag(), cursor.index());
                if (enters(form, cursor.index(), child)) {
                    cursor.enter();
                    open.push(form);
                    form = child;
                } else {
                    results.add(load(child, cursor, 0));
                }
                continue;
            }
            @Nullable Object[] parts = new Object[(int) cursor.count()];
            for (int i = parts.length - 1; i >= 0; i--) {
                parts[i] = results.remove(results.size() - 1);
            }
            if (keepsKeys(form)) {
                form.requireDistinct(
                        parts,
                        cursor.bytes(),
                        cursor.collection().start(),
                        cursor.collection().end());
            }
            Object result = finish(form, cursor.tag(), parts);
            if (open.isEmpty()) {
                return result;
            }
            results.add(result);
            cursor.leave();
            form = open.pop();
        }
    }

    private static final class Frame {
        final Form<?, ?> form;
        final @Nullable Object value;
        final Parts parts;
        final @Nullable Object[] results;
        int done;

        Frame(Form<?, ?> form, @Nullable Object value) {
            this.form = form;
            this.value = value;
            this.parts = form.inStoredOrder(value);
            this.results = new Object[parts.count()];
        }
    }

    final @Nullable Object overHeap(Form<?, ?> root, Object value) {
        Deque<Frame> open = new ArrayDeque<>();
        CycleGuard guard = new CycleGuard();
        Frame frame = new Frame(root, value);
        while (true) {
            if (frame.done < frame.results.length) {
                Form<?, ?> child = frame.form.child(frame.parts.tag(), frame.done);
                Object item = frame.parts.items().next();
                if (enters(frame.form, frame.done, child)) {
                    open.push(frame);
                    guard.enter(frame.form, frame.value, 0);
                    frame = new Frame(child, item);
                } else {
                    frame.results[frame.done++] = item;
                }
            } else {
                Object result = finish(frame.form, frame.parts.tag(), frame.results);
                if (open.isEmpty()) {
                    return result;
                }
                guard.leave();
                frame = open.pop();
                frame.results[frame.done++] = result;
            }
        }
    }
}
