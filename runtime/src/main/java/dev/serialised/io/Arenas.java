package dev.serialised.io;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Shared arenas of {@code java.lang.foreign}, which only Java 22 and later have. This code compiles for Java 17, so it
 * goes through method handles. They start up faster than {@code Method.invoke}, which builds on them.
 */
final class Arenas {
    private static final MethodHandle OPEN;
    private static final MethodHandle MAP;
    private static final MethodHandle AS_BYTE_BUFFER;

    static {
        try {
            Class<?> arena = Class.forName("java.lang.foreign.Arena");
            Class<?> segment = Class.forName("java.lang.foreign.MemorySegment");
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            MethodType map = MethodType.methodType(segment, FileChannel.MapMode.class, long.class, long.class, arena);
            OPEN = lookup.findStatic(arena, "ofShared", MethodType.methodType(arena));
            MAP = lookup.findVirtual(FileChannel.class, "map", map);
            AS_BYTE_BUFFER = lookup.findVirtual(segment, "asByteBuffer", MethodType.methodType(ByteBuffer.class));
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Java 22 and later have java.lang.foreign", missing);
        }
    }

    private Arenas() {}

    static AutoCloseable open() {
        try {
            return (AutoCloseable) OPEN.invoke();
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static ByteBuffer map(FileChannel channel, FileChannel.MapMode mode, long start, long length, AutoCloseable arena)
            throws IOException {
        try {
            return (ByteBuffer) AS_BYTE_BUFFER.invoke(MAP.invoke(channel, mode, start, length, arena));
        } catch (IOException failure) {
            throw failure;
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static void close(AutoCloseable arena) {
        try {
            arena.close();
        } catch (Exception failure) {
            throw unchecked(failure);
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }
}
