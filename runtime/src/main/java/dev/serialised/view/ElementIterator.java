package dev.serialised.view;

import dev.serialised.buffer.Bytes;
import dev.serialised.spi.Elements;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The iterator of a collection that has no generated one. */
public final class ElementIterator<P extends @Nullable Object> extends Elements implements Iterator<P> {
    public interface Reader<P extends @Nullable Object> {
        P read(long from, long to);
    }

    private final int stride;
    private final Reader<P> reader;

    public ElementIterator(Bytes bytes, long start, long end, int stride, Reader<P> reader) {
        super(bytes, start, end, stride);
        this.stride = stride;
        this.reader = reader;
    }

    @Override
    public P next() {
        long from = advance(stride);
        return reader.read(from, to());
    }
}
