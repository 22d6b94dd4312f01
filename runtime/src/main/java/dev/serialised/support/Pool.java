package dev.serialised.support;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps scratch objects between uses. It is striped by thread, not thread-local, so a million virtual threads do not
 * keep a million of them.
 */
public final class Pool<T> {
    private static final int STRIPES = 64;

    /** Each stripe has a cache line to itself. */
    private static final int SPACING = 16;

    private final AtomicReferenceArray<@Nullable T> slots = new AtomicReferenceArray<>(STRIPES * SPACING);

    /** An object that no one else has, or null if the caller must make one. */
    public @Nullable T take() {
        return slots.getAndSet(slot(), null);
    }

    public void giveBack(T object) {
        slots.setRelease(slot(), object);
    }

    private static int slot() {
        return ((int) Thread.currentThread().getId() & (STRIPES - 1)) * SPACING;
    }
}
