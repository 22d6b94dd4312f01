package dev.serialised.buffer;

import dev.serialised.support.Pool;

/** The loan of an {@link Output} from a small shared pool, so that writing a message allocates only its result. */
public final class OutputLease implements AutoCloseable {
    private static final Pool<OutputLease> POOL = new Pool<>();

    private final Output output = new Output();
    private boolean lent;

    private OutputLease() {}

    /** An empty output into memory: the pool's if it is free, else a new one. */
    public static OutputLease take() {
        OutputLease pooled = POOL.take();
        OutputLease lease = pooled != null ? pooled : new OutputLease();
        lease.lent = true;
        return lease;
    }

    public Output output() {
        return output;
    }

    @Override
    public void close() {
        if (lent) {
            lent = false;
            output.reset();
            POOL.giveBack(this);
        }
    }
}
