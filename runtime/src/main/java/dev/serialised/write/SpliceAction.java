package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.engine.Builder;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.view.StoredValue;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a stored value again with some of its parts changed. The parts between the changes are copied as one range. */
public final class SpliceAction<T> extends Action<T> {
    /** What happens at one place: a stored part may go, and a new one may come. */
    public record Change(
            long place,
            boolean removes,
            boolean inserts,
            @Nullable Serialising<?> process) {
        public static Change replace(long place, @Nullable Serialising<?> process) {
            return new Change(place, true, true, process);
        }

        public static Change insert(long place, @Nullable Serialising<?> process) {
            return new Change(place, false, true, process);
        }

        public static Change remove(long place) {
            return new Change(place, true, false, null);
        }
    }

    private final Span source;
    private final Supplier<@Nullable Change> changes;

    /** It runs once, by the form of its source. The changes come in ascending order of their places, and then null. */
    public SpliceAction(Span source, Supplier<@Nullable Change> changes) {
        super(null);
        this.source = source;
        this.changes = changes;
    }

    /** A process that can run any number of times, and wherever its Java type fits. */
    public static <T> Serialising<T> of(StoredValue<T> source, List<Change> changes) {
        return () -> {
            Iterator<Change> remaining = changes.iterator();
            return ViaAction.converting(
                    source.form(),
                    new SpliceAction<>(source.span(), () -> remaining.hasNext() ? remaining.next() : null));
        };
    }

    /** Opens the value, and returns the new parts. Asking for one copies the stored parts before it. */
    Parts open(Builder builder, Layout type, long sizes) {
        Cursor stored = Cursor.inside(source);
        builder.open(type, type.kind() == Layout.Kind.OPTIONAL ? (int) stored.count() : stored.tag(), sizes);
        Iterator<@Nullable Object> inserted = new Iterator<@Nullable Object>() {
            private long copied;
            private @Nullable Change next;

            @Override
            public boolean hasNext() {
                do {
                    next = changes.get();
                    builder.copy(stored, copied, next == null ? stored.count() : next.place());
                    copied = next == null ? stored.count() : next.place() + (next.removes() ? 1 : 0);
                } while (next != null && !next.inserts());
                return next != null;
            }

            @Override
            public @Nullable Object next() {
                return Objects.requireNonNull(next).process();
            }
        };
        return new Parts(stored.tag(), -1, inserted, null);
    }
}
