package dev.serialised.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Replaces a file all at once: a temporary file beside it, forced to the device, then renamed over it. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** Writes the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(ScratchFile temporary) throws IOException;
    }

    private AtomicFile() {}

    public static void replace(Path file, byte[] content) throws IOException {
        replace(file, temporary -> temporary.write(ByteBuffer.wrap(content), 0));
    }

    /** Follows symbolic links, and keeps the permissions of a file that exists. A failure leaves nothing behind. */
    public static void replace(Path file, Content content) throws IOException {
        // A channel closes itself if it finds the flag set, and a zip file system uses one even for attributes.
        boolean interrupted = Thread.interrupted();
        try {
            replace(file, content, interrupted);
        } finally {
            ScratchFile.restoreInterrupt(interrupted);
        }
    }

    private static void replace(Path file, Content content, boolean interrupted) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        Path directory = target.getParent();
        if (directory == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new FileSystemException(file.toString(), null, "not a regular file, so it cannot be replaced");
        }
        if (Files.notExists(directory) || Files.isRegularFile(directory)) {
            throw new NoSuchFileException(file.toString(), null, "its directory does not exist");
        }
        if (target.getFileSystem().isReadOnly() || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
        PosixFileAttributes kept = posixAttributes(target);
        ScratchFile temporary = create(file, target, kept, interrupted);
        try {
            boolean listed = Files.exists(temporary.path());
            try (temporary) {
                // The user's code runs here, and must see the flag.
                ScratchFile.restoreInterrupt(interrupted);
                try {
                    content.writeTo(temporary);
                } finally {
                    temporary.hideInterrupt();
                }
                if (kept != null && listed) {
                    restore(temporary.path(), kept);
                }
                temporary.force();
            }
            // An entry of a zip archive exists only once it is closed.
            if (kept != null && !listed) {
                restore(temporary.path(), kept);
            }
            rename(file, temporary.path(), target);
        } catch (Throwable failure) {
            try {
                Files.deleteIfExists(temporary.path());
            } catch (IOException undeletable) {
                failure.addSuppressed(undeletable);
            }
            throw failure;
        }
        forceName(file, directory);
    }

    /** Makes the name of a new file in this directory durable, where the platform allows. */
    public static void forceName(Path file, Path directory) throws IOException {
        try {
            force(directory);
        } catch (IOException failure) {
            if (!meansUnsupported(String.valueOf(failure.getMessage()))) {
                throw explained(
                        file, "it is written, but a crash may undo that: forcing its directory failed", failure);
            }
        }
    }

    /** Unlike {@code toRealPath}, this follows a link whose target does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.exists(file)
                ? Files.readAttributes(file, PosixFileAttributes.class)
                : null;
    }

    /** The replacement of a file stays private until it is whole, since the file may be. */
    private static ScratchFile create(Path file, Path target, @Nullable PosixFileAttributes kept, boolean interrupted)
            throws IOException {
        try {
            return kept == null
                    ? new ScratchFile(target, false, interrupted)
                    : new ScratchFile(
                            target,
                            false,
                            interrupted,
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } catch (FileSystemException | UnsupportedOperationException failure) {
            throw explained(
                    file,
                    "writing it atomically needs a temporary file in its directory, " + target.getParent()
                            + ", and none can be created there",
                    failure);
        }
    }

    private static void restore(Path temporary, PosixFileAttributes kept) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        try {
            view.setGroup(kept.group());
            view.setOwner(kept.owner());
        } catch (FileSystemException unprivileged) {
            // Only a privileged process may give a file away. The file is then the writer's, as any new file is.
        }
        view.setPermissions(kept.permissions());
    }

    private static void rename(Path file, Path temporary, Path target) throws IOException {
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (FileSystemException failure) {
            throw explained(file, "writing it atomically needs a rename in its directory, which failed", failure);
        }
    }

    /** Makes a rename durable. It is too late to cancel, so an interrupt waits. */
    private static void force(Path directory) throws IOException {
        boolean interrupted = Thread.interrupted();
        boolean opened = false;
        try (FileChannel channel = FileChannel.open(directory)) {
            opened = true;
            channel.force(true);
        } catch (ClosedByInterruptException again) {
            force(directory);
        } catch (AccessDeniedException | UnsupportedOperationException impossible) {
            // Windows opens no directory, and other systems none that the user cannot list.
        } catch (IOException failure) {
            // Archives and file systems in memory open none either, and each says so in its own way.
            if (opened || directory.getFileSystem().equals(FileSystems.getDefault())) {
                throw failure;
            }
        } finally {
            ScratchFile.restoreInterrupt(interrupted);
        }
    }

    /**
     * Some network file systems cannot force a directory. Java gives no error number, only a message in the user's
     * language, so this learns the words from a device that cannot be forced either.
     */
    private static boolean meansUnsupported(String message) {
        try (FileChannel device = FileChannel.open(Path.of("/dev/null"))) {
            device.force(true);
        } catch (IOException unsupported) {
            if (message.equals(unsupported.getMessage())) {
                return true;
            }
        }
        return message.matches(".*(Invalid argument|Bad file|not supported|not implemented).*");
    }

    /** A failure in terms of the user's file, not the temporary one. */
    private static IOException explained(Path file, String reason, Exception cause) {
        String detail = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        IOException failure = cause instanceof AccessDeniedException
                ? new AccessDeniedException(file.toString(), null, reason + " (permission denied)")
                : new FileSystemException(
                        file.toString(), null, detail == null ? reason : reason + " (" + detail + ")");
        failure.initCause(cause);
        return failure;
    }
}
