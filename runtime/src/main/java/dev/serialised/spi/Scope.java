package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.support.Unchecked;
import org.jspecify.annotations.Nullable;

/** The bytes of one edit, for as long as it lasts and for the thread that began it. */
public final class Scope {
    /** The scope of an editor that has nothing to edit. */
    public static final Scope ENDED = new Scope(Bytes.of(new byte[0]), null, 0);

    private final Bytes bytes;

    /** Null once the edit has ended. Another thread never sees itself here, so the field need not be volatile. */
    private @Nullable Thread owner;

    /** Inside a fixed optional, which a setter may empty: the scope around it, and the position of its flag. */
    private final @Nullable Scope outer;

    private final long flagAt;

    Scope(Bytes bytes) {
        this(bytes, null, 0);
        this.owner = Thread.currentThread();
    }

    private Scope(Bytes bytes, @Nullable Scope outer, long flagAt) {
        this.bytes = bytes;
        this.outer = outer;
        this.flagAt = flagAt;
    }

    /** A scope that also ends while the optional at this position is empty, since its padding must stay zero. */
    public Scope whilePresent(long optionalStart) {
        return new Scope(bytes, this, optionalStart);
    }

    /**
     * The bytes that are being edited.
     *
     * @throws IllegalStateException after the edit, or on another thread
     */
    @SuppressWarnings("ReferenceEquality") // Threads have identity.
    public Bytes bytes() {
        return owner == Thread.currentThread() ? bytes : bytesInsideOptional();
    }

    private Bytes bytesInsideOptional() {
        if (outer == null) {
            throw new IllegalStateException(
                    "An editor works only inside the edit that made it, and on that edit's thread.");
        }
        if (outer.bytes().getByte(flagAt) == 0) {
            throw new IllegalStateException("This editor's value is gone: the optional that held it was emptied.");
        }
        return bytes;
    }

    /** Overwrites a component of a fixed type. The value is encoded first, so a fault changes nothing. */
    public <T extends @Nullable Object> void set(Form<T, ?> form, long at, @Nullable T value) {
        byte[] encoded = form.body(Step.<@Nullable T>value(value));
        Bytes target = bytes();
        for (int i = 0; i < encoded.length; i++) {
            target.set(at + i, 1, encoded[i]);
        }
    }

    /** The editor of a component, or of the members inside it. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    public <V> V edit(Form<?, ?> form, long sizes, long start, long end) {
        return Unchecked.<V>cast(form.edit(this, sizes, start, end));
    }

    void end() {
        owner = null;
    }
}
