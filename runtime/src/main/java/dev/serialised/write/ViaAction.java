package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Span;
import dev.serialised.spi.Form;
import dev.serialised.view.StoredValue;
import org.jspecify.annotations.Nullable;

/** Runs a process by the form that it was made for, which need not be the destination's. */
public final class ViaAction<T> extends Action<T> {
    final Form<?, ?> form;
    final @Nullable Serialising<?> process;
    private final boolean isKnownToFit;

    private ViaAction(Form<?, ?> form, @Nullable Serialising<?> process, boolean isKnownToFit) {
        super(null);
        this.form = form;
        this.process = process;
        this.isKnownToFit = isKnownToFit;
    }

    /** For a destination with this form's bytes, such as one that an adapter stores as this form. */
    public static <T> ViaAction<T> fitting(Form<?, ?> form, @Nullable Serialising<?> process) {
        return new ViaAction<>(form, process, true);
    }

    /** For any destination of the form's Java type. If it has other bytes, the value is converted in memory. */
    public static <T> ViaAction<T> converting(Form<?, ?> form, Serialising<?> process) {
        return new ViaAction<>(form, process, false);
    }

    boolean fits(Form<?, ?> destination) {
        return isKnownToFit || destination.encodesLike(form);
    }

    CopyAction<?> inMemory(int depth) {
        Output out = new Output();
        form.run(out, process, depth);
        return new CopyAction<>(new StoredValue<>(form, Span.of(form.layout(), out.toArray())));
    }
}
