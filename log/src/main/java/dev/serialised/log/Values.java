package dev.serialised.log;

import dev.serialised.buffer.Bytes;
import dev.serialised.log.frames.Frames;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes through a range of a log's values. It takes the log's lock only to split, and for values that are not mapped. */
final class Values<P> implements Iterator<P>, Spliterator<P> {

    private final Contents<P> contents;
    private final Bytes mapped;
    private final long limit;
    private Index.Run<P> run;
    private long runLimit;

    /** Of the next value to be given. */
    private long index;

    /** Of the frame at {@code position}. Until that is {@link #index}, frames are skipped. */
    private long reached;

    private long position;

    /** The run and the position are those of the first value in the block of {@code from}. */
    Values(Contents<P> contents, Bytes mapped, Index.Run<P> run, long position, long from, long to) {
        this.contents = contents;
        this.mapped = mapped;
        this.limit = to;
        this.run = run;
        this.runLimit = limitOf(run);
        this.index = from;
        this.reached = from - from % Index.BLOCK;
        this.position = position;
    }

    private static long limitOf(Index.Run<?> run) {
        Index.Run<?> next = run.next;
        return next == null ? Long.MAX_VALUE : next.firstIndex;
    }

    @Override
    public boolean hasNext() {
        return index < limit;
    }

    @Override
    public P next() {
        if (index >= limit) {
            throw new NoSuchElementException();
        } else if (reached < index) {
            catchUp();
        }
        long start = advance();
        long end = position;
        long itsIndex = index++;
        Bytes bytes = mapped;
        if (end > mapped.end()) {
            bytes = Bytes.of(contents.frameAt(start, (int) (end - start)));
            start = 0;
            end = bytes.end();
        }
        return run.version.read(bytes, start + Frames.HEAD_BYTES, end - Frames.CHECKSUM_BYTES, itsIndex);
    }

    private void catchUp() {
        while (reached < index) {
            advance();
        }
    }

    /** Passes one frame, and returns where it starts. */
    private long advance() {
        if (reached == runLimit) {
            run = Objects.requireNonNull(run.next);
            runLimit = limitOf(run);
            position = run.position;
        }
        long start = position;
        position = start + (start < mapped.end() ? mapped.getInt(start) : contents.lengthAt(start));
        reached++;
        return start;
    }

    @Override
    public boolean tryAdvance(Consumer<? super P> action) {
        if (!hasNext()) {
            return false;
        }
        action.accept(next());
        return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super P> action) {
        while (hasNext()) {
            action.accept(next());
        }
    }

    @Override
    public @Nullable Spliterator<P> trySplit() {
        if (limit - index < 2) {
            return null;
        }
        long middle = (index + limit) >>> 1;
        Values<P> first = contents.values(index, middle);
        Values<P> rest = contents.values(middle, limit);
        run = rest.run;
        runLimit = rest.runLimit;
        index = rest.index;
        reached = rest.reached;
        position = rest.position;
        return first;
    }

    @Override
    public long estimateSize() {
        return limit - index;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED | IMMUTABLE;
    }
}
