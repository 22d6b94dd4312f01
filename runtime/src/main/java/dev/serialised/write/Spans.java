package dev.serialised.write;

import dev.serialised.Pointer;
import dev.serialised.engine.Span;
import dev.serialised.spi.Step;
import dev.serialised.view.StoredValue;

/** Finds where a pointer's value lies. */
public final class Spans {
    private Spans() {}

    public static Span of(Pointer<?> pointer) {
        return ((StoredValue<?>) ((CopyAction<?>) Step.copy(pointer)).pointer).span();
    }
}
