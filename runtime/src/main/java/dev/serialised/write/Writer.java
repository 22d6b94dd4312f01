package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.binding.CycleGuard;
import dev.serialised.binding.Parts;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Builder;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.schema.Layout;
import dev.serialised.spi.DefinedForm;
import dev.serialised.spi.Form;
import dev.serialised.support.Depth;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs processes, and writes what has no straight-line code or lies too deep for it. It hands each part to such code
 * while that is safe, and takes the others apart for a {@link Builder}.
 */
public final class Writer {
    private static final long NOT_WRITTEN = -1;

    /** A level here takes about three times the stack of a generated one. */
    private static final int LEVELS = 3;

    /** A value that is half written. */
    private static final class Frame {
        final Form<?, ?> form;
        final @Nullable Object value;
        final Builder builder;
        final int tag;
        Iterator<? extends @Nullable Object> items;
        boolean hasProcesses;
        long place = -1;

        /** Of a set or map. Its keys are written first, to be sorted. */
        @Nullable
        SortedKeys keys;

        /** Takes the start of the last slot, once the value has ended. */
        @Nullable
        LongConsumer onEnd;

        Frame(Form<?, ?> form, @Nullable Object value, Builder builder, Parts parts) {
            this.form = form;
            this.value = value;
            this.builder = builder;
            this.tag = parts.tag();
            this.items = parts.inByteOrder(form.layout());
        }

        /** The index of the part that is being written. */
        long index() {
            return form.layout().layerCount() > 0 ? form.layout().layer(tag).indexAt((int) place) : place;
        }
    }

    private final Deque<Frame> open = new ArrayDeque<>();
    private final CycleGuard guard = new CycleGuard();
    private final int depth;
    private long bytesWritten;

    /** Inside a key, each level has an output of its own, so only this writer can see a cycle in time. */
    private int openKeys;

    private Writer(int depth) {
        this.depth = depth;
    }

    /** See {@link Form#runFlat}. */
    public static long run(Form<?, ?> form, Output out, long sizes, @Nullable Serialising<?> process, int depth) {
        Action<?> action = Action.reach(process, out);
        if (action.isFor(form) && !Form.tooDeep(depth)) {
            return action.write(out, sizes, depth);
        }
        long lastSlot = writeWhole(form, out, sizes, action, depth);
        return lastSlot != NOT_WRITTEN ? lastSlot : new Writer(depth + LEVELS).write(form, out, sizes, action);
    }

    /** Writes a value part by part. */
    public static long runInParts(Form<?, ?> form, Output out, long sizes, @Nullable Object value, int depth) {
        return new Writer(depth + LEVELS).write(form, out, sizes, new ValueAction<@Nullable Object>(value));
    }

    /** What to do for an action whose bytes are not the destination's. A nullable passes it on to its content. */
    private Action<?> converted(Form<?, ?> form, Action<?> action) {
        if (form.isNullable() && !(action instanceof CopyAction<?> copy && holdsNull(copy))) {
            return action;
        }
        Action<?> stored = action instanceof ViaAction<?> via ? via.inMemory(depth) : action;
        if (!(stored instanceof CopyAction<?> copy) || isRaw(form, copy)) {
            return stored;
        }
        return differsInLayoutOnly(form, copy)
                ? EachAction.ofStored(
                        (StoredValue<?>) copy.pointer, (index, part) -> new CopyAction<>(part), CopyAction::new)
                : new ValueAction<>(copy.pointer.deserialise());
    }

    private static boolean holdsNull(CopyAction<?> copy) {
        return copy.pointer instanceof StoredValue<?> stored && stored.form().isNullable();
    }

    private static boolean differsInLayoutOnly(Form<?, ?> form, CopyAction<?> copy) {
        return copy.pointer instanceof StoredValue<?> stored
                && form.layout().layerCount() == 0
                && form.adapts() == null
                && !form.isNullable()
                && form.encodesLike(stored.form().inLayout(form.isCompact()));
    }

    private static boolean isRaw(Form<?, ?> form, CopyAction<?> copy) {
        return copy.pointer instanceof StoredValue<?> stored && form.encodesLike(stored.form());
    }

    private static long writeWhole(Form<?, ?> form, Output out, long sizes, Action<?> action, int depth) {
        if (action instanceof CopyAction<?> copy && isRaw(form, copy)) {
            return ((StoredValue<?>) copy.pointer).span().copyFlatTo(out, sizes);
        } else if (action.isFor(form) && !Form.tooDeep(depth)) {
            return action.write(out, sizes, depth);
        } else if (!(action instanceof ValueAction<?> heap) || form.writesInParts()) {
            return NOT_WRITTEN;
        } else if (form.isShallow() || (form instanceof DefinedForm<?, ?> && !Form.tooDeep(depth))) {
            out.settle();
            return Unchecked.<Form<@Nullable Object, ?>>cast(form)
                    .writeFlat(out, sizes, heap.value, Form.tooDeep(depth) ? 1 : depth);
        }
        return NOT_WRITTEN;
    }

    private long write(Form<?, ?> form, Output out, long sizes, Action<?> action) {
        Builder builder = new Builder(out, form.layout());
        try {
            if (action instanceof ValueAction<?>) {
                takeApart(form, builder, sizes, action);
            } else {
                begin(form, builder, sizes, action);
            }
            while (!open.isEmpty()) {
                advance(open.element());
            }
        } catch (WriteFault fault) {
            for (Frame frame : open) {
                fault.inStep(
                        frame.keys != null
                                ? frame.keys.segment()
                                : frame.place < 0 ? "" : Cursor.segment(frame.form.layout(), frame.tag, frame.index()));
            }
            throw fault;
        }
        return builder.lastSlot();
    }

    private void advance(Frame frame) {
        // The iterator may run user code.
        frame.builder.out().settle();
        SortedKeys keys = frame.keys;
        if (keys != null && keys.isCollecting()) {
            Output scratch = keys.nextKey(frame.items);
            if (scratch == null) {
                openKeys--;
                frame.items = keys.inOrder(frame.value);
                frame.hasProcesses = true;
            } else {
                Layout type = keys.form().layout();
                begin(keys.form(), new Builder(scratch, type), scratch.reserveSizes(type.sizeCount()), keys.key());
            }
        } else if (frame.items.hasNext()) {
            long sizes = frame.builder.next();
            frame.place = frame.builder.place();
            Object item = frame.items.next();
            Serialising<?> process =
                    frame.hasProcesses ? (Serialising<?>) item : new ValueAction<@Nullable Object>(item);
            begin(frame.form.child(frame.tag, frame.index()), frame.builder, sizes, process);
        } else {
            guard.leave();
            open.pop().builder.close();
            if (frame.onEnd != null) {
                frame.onEnd.accept(frame.builder.lastSlot());
            }
        }
    }

    private void begin(Form<?, ?> destination, Builder builder, long sizes, @Nullable Serialising<?> process) {
        Output out = builder.out();
        long start = out.position();
        Form<?, ?> form = destination;
        Action<?> action = Action.reach(process, out);
        long lastSlot = NOT_WRITTEN;
        LongConsumer onEnd = null;
        while (lastSlot < 0) {
            if (action instanceof ViaAction<?> via && via.fits(form)) {
                form = via.form;
                action = Action.reach(via.process, out);
            } else if (action instanceof OnceAction<?> once) {
                lastSlot = once.repeat(form, out, sizes);
                if (lastSlot < 0) {
                    onEnd = noting(once, form, out, sizes, onEnd);
                    action = Action.reach(once.process, out);
                }
            } else {
                action = converted(form, action);
                lastSlot = writeWhole(form, out, sizes, action, openKeys > 0 ? Depth.MOST + 1 : depth);
                break;
            }
        }
        bytesWritten += out.position() - start;
        if (lastSlot < 0) {
            takeApart(form, builder, sizes, action);
            open.element().onEnd = onEnd;
            return;
        }
        if (onEnd != null) {
            onEnd.accept(lastSlot);
        }
        builder.wrote(lastSlot);
    }

    private static LongConsumer noting(
            OnceAction<?> once, Form<?, ?> form, Output out, long sizes, @Nullable LongConsumer outer) {
        long start = out.position();
        LongConsumer note = lastSlot -> once.note(form, out, sizes, start, lastSlot);
        return outer == null ? note : note.andThen(outer);
    }

    private void takeApart(Form<?, ?> form, Builder builder, long sizes, Action<?> action) {
        builder.out().settle();
        if (action instanceof SpliceAction<?> splice) {
            push(new Frame(form, null, builder, splice.open(builder, form.layout(), sizes)), true);
            return;
        }
        boolean isValue = action instanceof ValueAction<?>;
        Object value = isValue ? ((ValueAction<?>) action).value : null;
        Parts parts =
                isValue ? form.takeApart(value) : form.takeApartProcess(form.isNullable() ? action : action.unfolded());
        Layout type = form.layout();
        builder.open(type, type.kind() == Layout.Kind.OPTIONAL && parts.items().hasNext() ? 1 : parts.tag(), sizes);
        Frame frame = new Frame(form, value, builder, parts);
        if (Keys.areIn(type)) {
            frame.keys = new SortedKeys(form, !isValue, parts.count() == 1);
            openKeys++;
        }
        push(frame, !isValue);
    }

    private void push(Frame frame, boolean hasProcesses) {
        frame.hasProcesses = hasProcesses;
        open.push(frame);
        guard.enter(frame.form, frame.value, bytesWritten);
    }
}
