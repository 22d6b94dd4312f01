package dev.serialised.jackson.dump;

import dev.serialised.engine.Span;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where JSON goes. A stored string comes as its span, since it may be larger than the heap. */
interface JsonOutput {
    void begin(boolean isArray) throws IOException;

    void end(boolean isArray) throws IOException;

    /** Comes before each element of an array. */
    void element() throws IOException;

    void member(String name) throws IOException;

    void member(Span name) throws IOException;

    void string(String text) throws IOException;

    void string(Span text) throws IOException;

    /** A boolean, a boxed number that is finite, or null. */
    void literal(@Nullable Object value) throws IOException;
}
