package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.engine.Cursor;
import dev.serialised.view.StoredValue;
import dev.serialised.write.SpliceAction;
import dev.serialised.write.SpliceAction.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a pointer's {@code with} methods return: a stored value with some components replaced. Immutable. */
public abstract class Replacing<T> implements Serialising<T> {
    private final StoredValue<T> original;

    /** By the index of their components. */
    private final @Nullable Change[] changes;

    protected Replacing(BasePointer<T> pointer) {
        this.original = pointer.stored();
        this.changes = new Change[(int) Cursor.inside(original.span()).count()];
    }

    /** A null process stands for a null value. */
    protected Replacing(Replacing<T> earlier, int index, @Nullable Serialising<?> process) {
        this.original = earlier.original;
        this.changes = earlier.changes.clone();
        changes[index] = Change.replace(original.span().placeOf(index), process);
    }

    @Override
    public final Serialising<T> next() {
        List<Change> inOrder = new ArrayList<>();
        for (Change change : changes) {
            if (change != null) {
                inOrder.add(change);
            }
        }
        inOrder.sort(Comparator.comparingLong(Change::place));
        return SpliceAction.of(original, inOrder);
    }
}
