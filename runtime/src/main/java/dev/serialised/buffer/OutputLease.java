package dev.serialised.buffer;

import dev.serialised.support.Pool;

/** The loan of an {@link Output} from a small shared pool, so that writing a message allocates only its result. */
public final class OutputLease implements AutoCloseable {
    private static final Pool<OutputLease> POOL = new Pool<>();

    private final Output output = new Output();
    private final Pool.Slot<OutputLease> slot;

    private OutputLease(Pool.Slot<OutputLease> slot) {
        this.slot = slot;
    }

    /** An empty output into memory: the pool's if it is free, else a new one. */
    public static OutputLease take() {
        Pool.Slot<OutputLease> slot = POOL.take();
        OutputLease lease = slot.content;
        if (lease == null) {
            lease = new OutputLease(slot);
            slot.content = lease;
        }
        return lease;
    }

    public Output output() {
        return output;
    }

    @Override
    public void close() {
        output.reset();
        slot.giveBack();
    }
}
