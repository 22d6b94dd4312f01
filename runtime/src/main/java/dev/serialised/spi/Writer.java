package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Writes what generated code has no straight line for: by recursion while that is safe, then on an explicit stack. */
final class Writer {
    private static final long NOT_COPIED = -1;

    private Writer() {}

    /** See {@link Form#runFlat}. */
    static long run(Form<?, ?> form, Output out, long sizes, Step<?> step, int depth) {
        if (Form.tooDeep(depth)) {
            return runDeep(form, out, sizes, step);
        }
        long copied = copy(form, out, sizes, step);
        if (copied != NOT_COPIED) {
            return copied;
        }
        Step<?> converted = converted(form, step);
        return converted instanceof Step.Value<?> value
                ? writeValue(form, out, sizes, value, depth)
                : runInParts(form, out, sizes, converted, depth);
    }

    /** Writes a value part by part, through its frame. */
    static long runInParts(Form<?, ?> form, Output out, long sizes, Serialising<?> process, int depth) {
        if (Form.tooDeep(depth)
                || (process instanceof Step.Value<?> heap
                        && heap.value != null
                        && form instanceof GenericForm<?, ?>
                        && !form.isShallow()
                        && out.tooDeep(heap.value, depth))) {
            return runDeep(form, out, sizes, process);
        }
        WriteFrame frame = form.frame(out, sizes, Step.reach(process, out));
        WriteFrame.Task part = frame.advance(0);
        while (part != null) {
            long lastSlot;
            try {
                // A level here takes about twice the stack of a generated one.
                lastSlot = part.form().runFlat(part.out(), part.sizes(), part.process(), depth + 2);
            } catch (WriteFault fault) {
                throw fault.inStep(frame.step());
            }
            part = frame.advance(lastSlot);
        }
        return frame.lastSlot;
    }

    static long runDeep(Form<?, ?> form, Output out, long sizes, Serialising<?> process) {
        Deque<WriteFrame> open = new ArrayDeque<>();
        CycleGuard guard = new CycleGuard();
        try {
            long lastSlot = begin(new WriteFrame.Task(form, out, sizes, process), open, guard);
            while (!open.isEmpty()) {
                // Off the stack while it advances, so that its own fault does not get the step of its last part.
                WriteFrame frame = open.pop();
                WriteFrame.Task part = frame.advance(lastSlot);
                if (part == null) {
                    lastSlot = frame.lastSlot;
                } else {
                    open.push(frame);
                    lastSlot = begin(part, open, guard);
                }
            }
            return lastSlot;
        } catch (WriteFault fault) {
            open.forEach(frame -> fault.inStep(frame.step()));
            throw fault;
        }
    }

    /** Writes a part whole and returns its last slot, or else opens a frame for it. */
    private static long begin(WriteFrame.Task task, Deque<WriteFrame> open, CycleGuard guard) {
        Form<?, ?> form = task.form();
        Step<?> step = Step.reach(task.process(), task.out());
        long copied = copy(form, task.out(), task.sizes(), step);
        if (copied != NOT_COPIED) {
            return copied;
        }
        Step<?> converted = converted(form, step);
        if (converted instanceof Step.Value<?> value && form.isShallow()) {
            return writeValue(form, task.out(), task.sizes(), value, 1);
        }
        guard.enter(form, converted instanceof Step.Value<?> heap ? heap.value : null, open.size());
        open.push(form.frame(task.out(), task.sizes(), converted));
        return 0;
    }

    private static long copy(Form<?, ?> form, Output out, long sizes, Step<?> step) {
        Source<?> source = step instanceof Step.Copy<?> copy ? Source.behind(copy.pointer) : null;
        return source != null && form.encodesLike(source.form()) ? source.span().copyFlatTo(out, sizes) : NOT_COPIED;
    }

    /** A copy between layouts goes by way of the heap, except that a nullable passes it on to its content. */
    private static Step<?> converted(Form<?, ?> form, Step<?> step) {
        return step instanceof Step.Copy<?> copy && !form.isNullable()
                ? new Step.Value<>(copy.pointer.deserialise())
                : step;
    }

    private static <T extends @Nullable Object> long writeValue(
            Form<T, ?> form, Output out, long sizes, Step.Value<?> step, int depth) {
        out.settle();
        return form.writeFlat(out, sizes, Form.<T>cast(step.value), depth);
    }
}
