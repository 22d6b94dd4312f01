package dev.serialised.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps scratch objects between uses. It is striped by thread, not thread-local, so a million virtual threads do not
 * keep a million of them.
 */
public final class Pool<T> {
    private static final int STRIPES = 64;

    /** A place for one object, which belongs to whoever has taken the place. */
    public static final class Slot<T> {
        /** A new JVM has this class ready, and would have to build an {@code AtomicBoolean}'s handle. */
        private final AtomicInteger users = new AtomicInteger();

        /** Null until someone has made it. */
        public @Nullable T content;

        public void giveBack() {
            users.setRelease(0);
        }
    }

    private final List<Slot<T>> slots = new ArrayList<>();

    public Pool() {
        for (int i = 0; i < STRIPES; i++) {
            slots.add(new Slot<>());
        }
    }

    /** The thread's slot, or else its second one, since uses nest; or else one that the pool will not keep. */
    public Slot<T> take() {
        int stripe = (int) Thread.currentThread().getId() & (STRIPES - 1);
        Slot<T> slot = slots.get(stripe);
        if (slot.users.compareAndSet(0, 1)) {
            return slot;
        }
        slot = slots.get(stripe ^ (STRIPES / 2));
        return slot.users.compareAndSet(0, 1) ? slot : new Slot<>();
    }
}
