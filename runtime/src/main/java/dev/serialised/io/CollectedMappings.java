package dev.serialised.io;

import java.io.IOException;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashSet;
import java.util.Set;

/**
 * Mappings before Java 22, which only the collector can undo without crashing a stale reader. They take too little heap
 * to prompt it, and a JVM dies when the system has no more to give, so this asks for a collection in good time.
 */
final class CollectedMappings {
    /** A quarter of what Linux gives a process by default. */
    private static final int CROWDED = 16 << 10;

    /** A program that does keep so many mappings pays for a collection only this often. */
    private static final int BETWEEN_COLLECTIONS = 4 << 10;

    private static final int LITTER_BYTES = 64 << 10;
    private static final long PATIENCE_MILLIS = 10;

    private static final ReferenceQueue<ByteBuffer> UNMAPPED = new ReferenceQueue<>();
    private static final Set<Reference<ByteBuffer>> MAPPED = new HashSet<>();
    private static long made;

    @SuppressWarnings("UnusedVariable") // The store keeps the JIT from dropping the allocation.
    private static volatile byte[] litter = {};

    private CollectedMappings() {}

    static ByteBuffer map(FileChannel channel, FileChannel.MapMode mode, long start, long length) throws IOException {
        ByteBuffer window = channel.map(mode, start, length);
        count(window);
        return window;
    }

    private static synchronized void count(ByteBuffer window) {
        while (MAPPED.remove(UNMAPPED.poll())) {}
        MAPPED.add(new PhantomReference<>(window, UNMAPPED));
        if (++made % BETWEEN_COLLECTIONS == 0 && MAPPED.size() >= CROWDED) {
            collect();
        }
    }

    private static void collect() {
        Reference<Object> witness = new PhantomReference<>(new Object(), null);
        System.gc();
        // Under -XX:+DisableExplicitGC, only garbage brings the collector.
        for (long left = Runtime.getRuntime().maxMemory(); left > 0 && !witness.refersTo(null); left -= LITTER_BYTES) {
            litter = new byte[LITTER_BYTES];
        }
        try {
            // One thread unmaps and fills the queue, and many that map could outrun it.
            while (MAPPED.remove(UNMAPPED.remove(PATIENCE_MILLIS))) {}
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
