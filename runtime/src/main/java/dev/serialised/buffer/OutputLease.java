package dev.serialised.buffer;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The loan of an {@link Output} from a small shared pool, so that writing a message allocates only its result. The
 * pool is striped by thread, not thread-local, so a million virtual threads do not keep a million buffers.
 */
public final class OutputLease implements AutoCloseable {
    private static final OutputLease[] POOL = new OutputLease[64];

    static {
        for (int i = 0; i < POOL.length; i++) {
            POOL[i] = new OutputLease();
        }
    }

    private final Output output = new Output();

    /** Not a field behind a VarHandle, which finds it by a name that an obfuscator changes. */
    private final AtomicInteger taken = new AtomicInteger();

    private OutputLease() {}

    /** An empty output into memory: the pool's if it is free, else a new one. */
    public static OutputLease take() {
        OutputLease pooled = POOL[(int) Thread.currentThread().getId() & (POOL.length - 1)];
        return pooled.taken.compareAndSet(0, 1) ? pooled : new OutputLease();
    }

    public Output output() {
        return output;
    }

    @Override
    public void close() {
        output.reset();
        taken.setRelease(0);
    }
}
