package dev.serialised.spi;

import dev.serialised.binding.CycleGuard;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Cursor;
import dev.serialised.support.LongStack;
import org.jspecify.annotations.Nullable;

/**
 * The stack of a generated loop that writes a deep value of one sealed type. A constructor is written in stages, each of
 * which ends where a component of that same type begins.
 */
public final class DeepWrite {
    // A place is this flag, a tag and a component's index.
    private static final long HAS_SIZES = 1 << 24;
    private static final long NO_PLACE = -1;

    private final Form<?, ?> form;
    private final Output out;
    private final long origin;
    private @Nullable Object value;
    private boolean hasEntered = true;
    private int stage;

    // The value that entered a component last. It goes on the stack only if that component enters one too.
    private @Nullable Object parent;
    private long place = NO_PLACE;
    private long sizes;
    private long slot;

    private final CycleGuard open = new CycleGuard();
    private final LongStack words = new LongStack();

    public DeepWrite(Form<?, ?> form, Output out, Object root) {
        this.form = form;
        this.out = out;
        this.origin = out.position();
        this.value = root;
    }

    /** Moves to the component that was entered, or else back to its parent. */
    public boolean next() {
        // An accessor may reuse an array that is not copied yet.
        out.settle();
        if (hasEntered) {
            hasEntered = false;
            stage = 0;
            return true;
        } else if (!findParent()) {
            return false;
        }
        value = parent;
        stage = (short) place + 1;
        place = NO_PLACE;
        return true;
    }

    private boolean findParent() {
        if (place == NO_PLACE && !words.isEmpty()) {
            parent = open.leave();
            place = words.popPair();
            slot = words.second();
            sizes = (place & HAS_SIZES) != 0 ? words.pop() : 0;
        }
        return place != NO_PLACE;
    }

    public @Nullable Object value() {
        return value;
    }

    /** The index of the first component that is not written yet. */
    public int stage() {
        return stage;
    }

    /** After the first stage: where a plain value's sizes go, or where a compact value starts. */
    public long base() {
        return sizes;
    }

    /** Where the component that was just written starts. */
    public long slot() {
        return slot;
    }

    /** Ends a stage: this component of the constructor with this tag comes next. */
    public void enter(int tag, int index, long itsSizes, @Nullable Object component) {
        if (place != NO_PLACE) {
            open.enter(parent, slot - origin);
            if ((place & HAS_SIZES) != 0) {
                words.push(sizes);
            }
            words.pushPair(place, slot);
        }
        parent = value;
        place = (itsSizes != 0 ? HAS_SIZES : 0) | (tag << Short.SIZE) | index;
        sizes = itsSizes;
        slot = out.position();
        value = component;
        hasEntered = true;
    }

    /** The same fault, inside all the open values. */
    public WriteFault locate(WriteFault fault) {
        while (findParent()) {
            fault.inStep(Cursor.segment(form.layout(), (int) (place >> Short.SIZE) & 0xff, (short) place));
            place = NO_PLACE;
        }
        return fault;
    }
}
