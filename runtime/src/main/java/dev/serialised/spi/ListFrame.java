package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Writes elements in the order in which they come. */
final class ListFrame extends WriteFrame {
    private final Form<?, ?> element;
    private final Output out;
    private final Iterator<? extends @Nullable Serialising<?>> elements;
    private final boolean hasEnds;
    private long started;

    ListFrame(Form<?, ?> element, Output out, Iterator<? extends @Nullable Serialising<?>> elements) {
        super(out);
        this.element = element;
        this.out = out;
        this.elements = elements;
        this.hasEnds = element.layout().width() <= 0;
    }

    @Override
    @Nullable
    Task advance(long partsLastSlot) {
        if (hasEnds && started > 0) {
            out.markEnd(lastSlot);
        }
        out.settle();
        if (elements.hasNext()) {
            started++;
            return Task.alone(element, out, elements.next());
        }
        if (hasEnds) {
            out.putEnds(started);
        }
        return null;
    }

    @Override
    String step() {
        return "[" + (started - 1) + "]";
    }
}
