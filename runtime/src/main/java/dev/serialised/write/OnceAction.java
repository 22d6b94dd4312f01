package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.spi.Form;
import org.jspecify.annotations.Nullable;

/** Runs a process where an output first meets it, and copies those bytes wherever it comes again. */
public final class OnceAction<T extends @Nullable Object> extends Action<T> {
    /** Where a value went. It must not refer to its action, which the output holds weakly. */
    private record Written(Form<?, ?> form, long sizes, long start, long lastSlot, long end) {}

    final Serialising<T> process;

    public OnceAction(Serialising<T> process) {
        super(null);
        this.process = process;
    }

    /** Notes the value that has just ended, if it is the first. */
    void note(Form<?, ?> form, Output out, long sizes, long start, long lastSlot) {
        out.notes().putIfAbsent(this, new Written(form, sizes, start, lastSlot, out.position()));
    }

    /** Copies the value if it can, and returns where its last slot starts; else a negative number. */
    long repeat(Form<?, ?> form, Output out, long sizes) {
        if (!(out.notes().get(this) instanceof Written first) || !form.encodesLike(first.form())) {
            return -1;
        }
        for (long offset = 0; offset < (long) Long.BYTES * form.layout().sizeCount(); offset += Long.BYTES) {
            out.setLong(sizes + offset, out.getLong(first.sizes() + offset));
        }
        out.repeat(first.start(), first.end());
        return out.position() - (first.end() - first.lastSlot());
    }
}
