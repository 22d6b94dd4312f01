package dev.serialised.log;

import dev.serialised.Codec;
import dev.serialised.MalformedDataException;
import dev.serialised.Mapped;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.log.frames.FrameReader;
import dev.serialised.log.frames.Frames;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A file of values that is appended to, and survives a crash. Each value has a checksum, and each version of the type has
 * its schema stored once. Thread-safe. An interrupt neither closes an open log nor stops its methods.
 *
 * <pre>{@code
 * try (ValueLog<Event, EventPointer> log = ValueLog.open(path, EventSerialiser.CODEC)) {
 *     long index = log.append(event);
 *     log.sync();
 * }
 * }</pre>
 *
 * <p>Opening checks the whole file, in linear time. It throws {@link DamagedLogException} for damage,
 * {@link MalformedDataException} for a file that is no log, and {@link SchemaMismatchException} if the codec can read no
 * version in it. In each case the file stays as it is.
 *
 * <p>Pointers lie in a mapping of the file, so do not use them after {@link #close()}. A value of another version is migrated
 * each time that it is read. Methods that read throw {@link UncheckedIOException} if the file fails them.
 *
 * @param <T> the type on the heap
 * @param <P> what it reads as
 */
public final class ValueLog<T, P> implements Iterable<P>, Closeable {
    private static final long NOTHING_FORCED = -1;

    private final Form<T, P> form;
    private final LogFile file;
    private final Contents<P> contents;
    private final boolean isWriter;
    private final long sizeAtOpening;

    /** Not the lock of the contents, so that other threads append while one waits for the device. */
    private final Lock forcing = new ReentrantLock();

    private long forcedSize = NOTHING_FORCED;
    private volatile @Nullable IOException failedForce;
    private boolean isClosed;

    private ValueLog(Form<T, P> form, LogFile file, Contents<P> contents, boolean isWriter) {
        this.form = form;
        this.file = file;
        this.contents = contents;
        this.isWriter = isWriter;
        this.sizeAtOpening = contents.size();
    }

    /**
     * Opens a log for appending and reading, and creates it if need be. A torn tail is cut off: see {@link #droppedBytes()}.
     * The lock needs an empty file beside the log, whose name ends in {@code .lock}. That file stays.
     *
     * @throws java.nio.file.FileSystemException if a writer has the log open, in this process or another
     */
    public static <T, P> ValueLog<T, P> open(Path file, Codec<T, P> codec) throws IOException {
        return open(Form.of(codec), new LogFile(file, true), true);
    }

    /** Opens a log for reading, also beside a writer. It never changes the file, and leaves a torn tail out. */
    public static <T, P> ValueLog<T, P> read(Path file, Codec<T, P> codec) throws IOException {
        return open(Form.of(codec), new LogFile(file, false), false);
    }

    static <T, P> ValueLog<T, P> open(Form<T, P> form, LogFile file, boolean isWriter) throws IOException {
        Closeable opened = file;
        try {
            if (isWriter) {
                // A file that is no log gets no lock file beside it.
                new FrameReader(file).readSignature();
                file.lock();
            }
            Contents<P> contents = new Contents<>(file, form);
            opened = contents;
            contents.refresh();
            contents.requireReadable();
            if (isWriter) {
                contents.startAppending();
            }
            return new ValueLog<>(form, file, contents, isWriter);
        } catch (Throwable failure) {
            try {
                opened.close();
            } catch (IOException also) {
                failure.addSuppressed(also);
            }
            throw failure;
        }
    }

    /**
     * Copies every sound value of a damaged log into a new one, atomically. The old file stays as it is. Values keep their
     * versions and their order, but those after a gap get lower indexes.
     *
     * @param known schemas of the log's versions. Without its schema, the values of a version are lost if the schema's own
     *     frame is damaged.
     * @throws java.nio.file.FileAlreadyExistsException if {@code to} exists
     * @throws MalformedDataException if {@code from} is no log
     */
    public static Salvage salvage(Path from, Path to, Schema... known) throws IOException {
        return Salvaging.run(from, to, known);
    }

    /**
     * Appends a value, and returns its index. It may wait in a buffer until {@link #flush()}, {@link #sync()} or
     * {@link #close()}. If this throws, the value is not appended, and the log stays usable.
     *
     * @throws SerialisedException if the value has no encoding, or that is too long for an array
     * @throws IllegalStateException if the log was opened by {@link #read}
     */
    public long append(T value) throws IOException {
        try (OutputLease lease = OutputLease.take()) {
            Output frame = lease.output();
            frame.putZeros(Frames.HEAD_BYTES);
            form.write(frame, value, 0);
            return add(frame);
        } catch (WriteFault fault) {
            throw fault.atRoot(form.schema().layout().toString());
        }
    }

    /** As {@link #append(Object)}, for what a process writes. The process runs into memory, and keeps no other thread waiting. */
    public long append(Serialising<T> process) throws IOException {
        try (OutputLease lease = OutputLease.take()) {
            Output frame = lease.output();
            frame.putZeros(Frames.HEAD_BYTES);
            form.run(frame, process, 0);
            return add(frame);
        } catch (WriteFault fault) {
            throw fault.atRoot(form.schema().layout().toString());
        }
    }

    private long add(Output frame) throws IOException {
        requireTrustedDevice();
        frame.putZeros(Frames.CHECKSUM_BYTES);
        return contents.append(frame);
    }

    /**
     * Hands all that was appended to the operating system. Readers can then see it, and it outlasts this process, but not a
     * loss of power. After a failure the values stay in the buffer, for the next attempt.
     */
    public void flush() throws IOException {
        contents.flush();
    }

    /**
     * Flushes, and makes all that was appended before this call durable. If the device fails, nothing shows what it has kept,
     * so every later {@code append} and {@code sync} fails too. Open the log again to go on.
     */
    public void sync() throws IOException {
        forcing.lock();
        try {
            force(contents.flush());
        } finally {
            forcing.unlock();
        }
    }

    private void force(long size) throws IOException {
        requireTrustedDevice();
        if (size == forcedSize) {
            return;
        }
        try {
            file.force();
        } catch (IOException failure) {
            failedForce = failure;
            throw failure;
        }
        if (forcedSize == NOTHING_FORCED) {
            file.forceName();
        }
        forcedSize = size;
    }

    private void requireTrustedDevice() throws IOException {
        if (failedForce != null) {
            throw new IOException(
                    "A sync has failed, so values may be missing from the device. Open the log again.", failedForce);
        }
    }

    /**
     * Takes in the whole values that a writer has flushed since, and returns the new size. It reads only those. On the writer
     * itself it changes nothing.
     *
     * @throws DamagedLogException if it meets damage; the values before that stay readable
     */
    public long refresh() throws IOException {
        return contents.refresh();
    }

    /** The number of values: for a reader, as of opening or the last {@link #refresh()}. */
    public long size() {
        return contents.size();
    }

    /** The length of the torn tail that {@link #open} cut off, or that a reader left out when it last looked. */
    public long droppedBytes() {
        return contents.droppedBytes();
    }

    /**
     * The value at an index, in constant time.
     *
     * @throws SchemaMismatchException if it is of another version, and does not migrate
     */
    public P get(long index) {
        return contents.values(index, index + 1).next();
    }

    /** The values that the log has now. After one that does not migrate, the iterator can go on. */
    @Override
    public Iterator<P> iterator() {
        long size = size();
        return size == 0 ? Collections.emptyIterator() : contents.values(0, size);
    }

    /** The values that the log has now. It splits into halves, in constant time. */
    @Override
    public Spliterator<P> spliterator() {
        long size = size();
        return size == 0 ? Spliterators.emptySpliterator() : contents.values(0, size);
    }

    /** The values that the log has now, in order. */
    public Stream<P> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /**
     * Syncs what was appended, and lets go of the file and its lock, even if that fails. Pointers then behave as after
     * {@link Mapped#close()}. Closing twice is harmless.
     */
    @Override
    public void close() throws IOException {
        forcing.lock();
        try {
            if (!isClosed) {
                isClosed = true;
                syncAndRelease();
            }
        } finally {
            forcing.unlock();
        }
    }

    private void syncAndRelease() throws IOException {
        try (contents) {
            long size = contents.finish();
            if (isWriter && size > sizeAtOpening) {
                force(size);
            }
        }
    }
}
