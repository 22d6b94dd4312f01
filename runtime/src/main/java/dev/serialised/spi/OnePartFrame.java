package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.schema.Layout;
import org.jspecify.annotations.Nullable;

/** Writes at most one part, which a path does not mention: the content of an optional, or what an adapter stores. */
final class OnePartFrame extends WriteFrame {
    private final boolean sharesLastSlot;
    private @Nullable Task part;

    private OnePartFrame(Output out, @Nullable Task part, boolean sharesLastSlot) {
        super(out);
        this.part = part;
        this.sharesLastSlot = sharesLastSlot;
    }

    static WriteFrame absent(Output out, Layout optional) {
        WriteFrame frame = new OnePartFrame(out, null, false);
        out.putZeros(Math.max(optional.width(), 0));
        return frame;
    }

    static WriteFrame present(Output out, Form<?, ?> content, @Nullable Serialising<?> process) {
        OnePartFrame frame = new OnePartFrame(out, null, false);
        out.putBoolean(true);
        frame.part = Task.alone(content, out, process);
        return frame;
    }

    /** A value that is nothing but its part. */
    static WriteFrame standingFor(Task part) {
        return new OnePartFrame(part.out(), part, true);
    }

    @Override
    @Nullable
    Task advance(long partsLastSlot) {
        Task next = part;
        part = null;
        if (sharesLastSlot) {
            lastSlot = partsLastSlot;
        }
        return next;
    }

    @Override
    String step() {
        return "";
    }
}
