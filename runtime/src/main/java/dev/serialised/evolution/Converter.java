package dev.serialised.evolution;

import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's conversion: what it gives, and which stored components it reads. */
public abstract class Converter {
    protected static final int WHOLE = -1;

    /** @param type null for a generic pointer */
    record Parameter(String name, @Nullable Form<?, ?> type) {}

    final String method;

    /** The stored constructor that it replaces, unless it goes by the current {@link #tag}. */
    final @Nullable String constructor;

    final int tag;

    /** The component that it gives, or {@link #WHOLE}. */
    final int index;

    final List<Parameter> parameters = new ArrayList<>();

    protected Converter(String method, @Nullable String constructor, int tag, int index) {
        this.method = method;
        this.constructor = constructor;
        this.tag = tag;
        this.index = index;
    }

    protected final void addParameter(String name, @Nullable Form<?, ?> type) {
        parameters.add(new Parameter(name, type));
    }

    protected abstract @Nullable Object convert(@Nullable Object[] arguments) throws Exception;
}
