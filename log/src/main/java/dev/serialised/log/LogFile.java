package dev.serialised.log;

import dev.serialised.io.MappedFile;
import dev.serialised.log.frames.Source;
import dev.serialised.support.AtomicFile;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * An open file that no interrupt closes. A channel would close, and so lose its lock, which is why this uses
 * {@code java.io}. Reading and writing are for one thread at a time. Tests extend this class to make them fail.
 */
class LogFile implements Source, Closeable {
    /** Java copies each transfer through native memory of its length. */
    private static final int LONGEST_TRANSFER = 1 << 20;

    private final Path path;
    private final RandomAccessFile file;
    private @Nullable RandomAccessFile lockFile;
    private @Nullable Path directory;

    /** A writable file is created if need be. */
    LogFile(Path path, boolean writable) throws IOException {
        this.path = path;
        this.file = open(path, writable);
    }

    private static RandomAccessFile open(Path path, boolean writable) throws IOException {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            throw new FileSystemException(path.toString(), null, "a log must be on the default file system");
        } else if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new FileSystemException(path.toString(), null, "not a regular file, so it cannot be a log");
        }
        try {
            return new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
        } catch (FileNotFoundException anyReason) {
            // This tells a missing file or directory from one that is forbidden.
            Path needed =
                    writable && Files.notExists(path) ? path.toAbsolutePath().resolveSibling("") : path;
            path.getFileSystem().provider().checkAccess(needed, writable ? AccessMode.WRITE : AccessMode.READ);
            throw anyReason;
        }
    }

    /**
     * Keeps other writers out. POSIX drops a process's lock when it closes any descriptor of the file, as a reader or a
     * backup does, so the lock that counts is on a file beside the log. The lock on the log itself stops a second writer
     * in this JVM before it opens that file, since Java keeps its own table.
     */
    void lock() throws IOException {
        lock(file);
        Path real = path.toRealPath();
        directory = real.getParent();
        lockFile = open(real.resolveSibling(real.getFileName() + ".lock"), true);
        lock(lockFile);
    }

    private void lock(RandomAccessFile target) throws IOException {
        try {
            // Windows keeps readers out of a locked range, so this one lies beyond all data.
            if (target.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
                throw taken("another process");
            }
        } catch (OverlappingFileLockException inThisJvm) {
            throw taken("this process");
        }
    }

    private IOException taken(String holder) {
        return new FileSystemException(
                path.toString(), null, "a writer in " + holder + " has the log open. ValueLog.read works beside it.");
    }

    @Override
    public long size() throws IOException {
        return file.length();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        file.seek(position);
        int done = 0;
        while (done < length) {
            int count = file.read(target, offset + done, Math.min(length - done, LONGEST_TRANSFER));
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    /** A failure may leave any number of the first bytes written. */
    void write(long position, byte[] bytes, int length) throws IOException {
        file.seek(position);
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, LONGEST_TRANSFER);
            file.write(bytes, done, count);
            done += count;
        }
    }

    void truncate(long size) throws IOException {
        file.setLength(size);
    }

    void force() throws IOException {
        file.getFD().sync();
    }

    void forceName() throws IOException {
        if (directory != null) {
            AtomicFile.forceName(path, directory);
        }
    }

    /** Only the channel can map, so this uses it on a thread that nobody interrupts. */
    MappedFile map(long size) throws IOException {
        CompletableFuture<MappedFile> mapping = new CompletableFuture<>();
        Runnable task = () -> {
            try {
                mapping.complete(MappedFile.map(path, file.getChannel(), size, false));
            } catch (Throwable failure) {
                mapping.completeExceptionally(failure);
            }
        };
        new Thread(task, "serialised-log-map").start();
        try {
            return mapping.join();
        } catch (CompletionException failure) {
            throw new IOException(String.valueOf(failure.getMessage()), failure.getCause());
        }
    }

    /** The lock on the log goes last, so that a writer in this JVM never meets the other one. */
    @Override
    public void close() throws IOException {
        try (file) {
            if (lockFile != null) {
                lockFile.close();
            }
        }
    }
}
