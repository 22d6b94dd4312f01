package dev.serialised.support;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A new, hidden file beside another. An interrupt fails the next read or write, unless it came before the writing began:
 * a thread that is shutting down must be able to save its work.
 */
public final class ScratchFile implements Closeable {
    private final Path path;
    private final FileChannel channel;
    private final boolean disposable;
    private final boolean ignoresInterrupt;

    ScratchFile(Path sibling, boolean disposable, boolean ignoresInterrupt, FileAttribute<?>... attributes)
            throws IOException {
        Set<StandardOpenOption> options =
                EnumSet.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        // On a disk, this also cleans up after a killed process. Others ignore the option, or fail on it.
        if (disposable && sibling.getFileSystem().equals(FileSystems.getDefault())) {
            options.add(StandardOpenOption.DELETE_ON_CLOSE);
        }
        this.path = sibling.resolveSibling(
                ".serialised-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        this.channel = FileChannel.open(path, options, attributes);
        this.disposable = disposable;
        this.ignoresInterrupt = ignoresInterrupt;
    }

    /** A file beside this one, which is deleted when it is closed. */
    public ScratchFile another() throws IOException {
        return new ScratchFile(path, true, ignoresInterrupt);
    }

    Path path() {
        return path;
    }

    /** Writes all the remaining bytes. */
    public void write(ByteBuffer source, long position) throws IOException {
        boolean hidden = hideInterrupt();
        try {
            for (long at = position; source.hasRemaining(); ) {
                at += channel.write(source, at);
            }
        } finally {
            restoreInterrupt(hidden);
        }
    }

    /** Fills all the remaining bytes. */
    public void read(ByteBuffer target, long position) throws IOException {
        boolean hidden = hideInterrupt();
        try {
            for (long origin = position - target.position(); target.hasRemaining(); ) {
                if (channel.read(target, origin + target.position()) < 0) {
                    throw new EOFException("the scratch file " + path + " was cut short");
                }
            }
        } finally {
            restoreInterrupt(hidden);
        }
    }

    void force() throws IOException {
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (disposable) {
            Files.deleteIfExists(path);
        }
    }

    boolean hideInterrupt() {
        return ignoresInterrupt && Thread.interrupted();
    }

    static void restoreInterrupt(boolean hidden) {
        if (hidden) {
            Thread.currentThread().interrupt();
        }
    }
}
