package dev.serialised.log;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.io.MappedFile;
import dev.serialised.log.frames.FrameReader;
import dev.serialised.log.frames.Source;
import dev.serialised.log.frames.Window;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The values of an open log, and the way to their bytes. Thread-safe.
 *
 * <p>A mapping cannot grow, and must last as long as its pointers. So the file is mapped again only once it has grown by
 * a share of its length, and until then the newest values are copied.
 */
final class Contents<P> implements Closeable {
    private static final int LEAST_GROWTH = 1 << 20;
    private static final int GROWTH_SHARE = 8;
    private static final int TAIL_WINDOW_BYTES = 16 << 10;

    private final Lock lock = new ReentrantLock();
    private final LogFile file;
    private final Schema schema;
    private final FrameReader frames;
    private final Index<P> index;
    private final Window tail = new Window(new SoundBytes(), TAIL_WINDOW_BYTES);
    private final List<MappedFile> mappings = new ArrayList<>();
    private Bytes mapped = Bytes.of(new byte[0]);
    private @Nullable Appender appender;
    private long droppedBytes;
    private boolean isClosed;

    /** Has no values before the first {@link #refresh()}. */
    Contents(LogFile file, Form<?, P> form) throws IOException {
        this.file = file;
        this.schema = form.schema();
        this.frames = new FrameReader(file);
        this.index = new Index<>(form);
    }

    /** Work that needs the lock, on an open log. */
    private interface Work<R> {
        R run() throws IOException;
    }

    private <R> R locked(Work<R> work) throws IOException {
        lock.lock();
        try {
            requireOpen();
            return work.run();
        } finally {
            lock.unlock();
        }
    }

    private <R> R reading(Work<R> work) {
        try {
            return locked(work);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void requireOpen() {
        if (isClosed) {
            throw new IllegalStateException("The log is closed.");
        }
    }

    private Appender appender() {
        if (appender == null) {
            throw new IllegalStateException("The log was opened by ValueLog.read. To append, use ValueLog.open.");
        }
        return appender;
    }

    /** Takes in the values that are new in the file, and returns how many there are in all. */
    long refresh() throws IOException {
        return locked(() -> {
            if (appender == null) {
                frames.refresh();
                while (frames.next()) {
                    index.add(frames.start(), frames.end(), frames.key(), frames.schema());
                }
                droppedBytes = frames.size() - frames.end();
            }
            return index.size();
        });
    }

    /** Refuses a log of another type. Reading the first value gives the reasons. */
    void requireReadable() {
        if (reading(() -> index.size() > 0 && !index.anyVersionMigrates())) {
            values(0, 1).next();
        }
    }

    /** Makes this the log's writer, before any other thread has it. */
    void startAppending() throws IOException {
        appender = new Appender(file, frames, schema);
    }

    long append(Output frame) throws IOException {
        lock.lock();
        try {
            requireOpen();
            Appender writer = appender();
            long start = writer.append(frame);
            index.add(start, writer.size(), writer.key(), schema);
            return index.size() - 1;
        } finally {
            lock.unlock();
        }
    }

    /** Returns how many values the file then holds. */
    long flush() throws IOException {
        return locked(() -> {
            appender().flush();
            return index.size();
        });
    }

    long size() {
        return reading(index::size);
    }

    long droppedBytes() {
        return reading(() -> droppedBytes);
    }

    /** The values in a range that is not empty. */
    Values<P> values(long from, long to) {
        return reading(() -> {
            Objects.checkIndex(from, index.size());
            return new Values<>(this, mapping(), index.blockRun(from), index.blockPosition(from), from, to);
        });
    }

    private Bytes mapping() throws IOException {
        long end = appender == null ? index.end() : appender.written();
        if (mappings.isEmpty() || end - mapped.end() >= Math.max(LEAST_GROWTH, mapped.end() / GROWTH_SHARE)) {
            MappedFile longer = file.map(end);
            mappings.add(longer);
            mapped = longer.bytes();
        }
        return mapped;
    }

    /** The length of a frame that is not mapped. */
    int lengthAt(long position) {
        return reading(() -> tailAt(position).getInt(position));
    }

    /** A copy of a frame that is not mapped. */
    byte[] frameAt(long position, int length) {
        return reading(() -> tailAt(position).toArray(position, length));
    }

    private Window tailAt(long frame) throws IOException {
        if (frame >= tail.size()) {
            tail.reset();
        }
        return tail;
    }

    /** The bytes up to the end of the last value, which never change. */
    private final class SoundBytes implements Source {
        @Override
        public long size() {
            return index.end();
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) throws IOException {
            Source source = appender == null ? file : appender;
            if (source.read(position, target, offset, length) < length) {
                throw new EOFException("The log's file has shrunk while it was open.");
            }
            return length;
        }
    }

    /** Makes a writer's last flush, and returns how many values the file then holds. Nothing can be appended after it. */
    long finish() throws IOException {
        lock.lock();
        try {
            isClosed = true;
            if (appender != null) {
                appender.flush();
            }
            return index.size();
        } finally {
            lock.unlock();
        }
    }

    /** Comes after {@link #finish()}, unless no other thread has had the log. */
    @Override
    public void close() throws IOException {
        try (file) {
            mappings.forEach(MappedFile::close);
        }
    }
}
