package dev.serialised.form;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.binding.Rules;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import dev.serialised.write.BuiltAction;
import dev.serialised.write.CopyAction;
import dev.serialised.write.EachAction;
import dev.serialised.write.SortedKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Refuses to write one key twice in a set or map that keeps its order. Comparing keys means writing them first, on the Java
 * stack. So where keys can hold such collections to any depth, only the outermost is compared, and the others wait.
 */
final class RepeatedKeys {
    private static final ThreadLocal<Boolean> IS_INSIDE_DEEP_KEY = new ThreadLocal<>();

    private RepeatedKeys() {}

    /** Whether this collection lies in a key that is being compared, and will be checked after that. */
    static boolean mustWait(KeyedForm<?, ?> form) {
        return !form.key.isShallow() && IS_INSIDE_DEEP_KEY.get() != null;
    }

    /** Runs code that writes some keys of a collection that need not wait. */
    static <R extends @Nullable Object> R writingKeys(KeyedForm<?, ?> form, Supplier<R> code) {
        if (form.key.isShallow()) {
            return code.get();
        }
        IS_INSIDE_DEEP_KEY.set(true);
        try {
            return code.get();
        } finally {
            IS_INSIDE_DEEP_KEY.remove();
        }
    }

    /** The process for each item, given a process for each element or an entry of two. The keys are held in memory. */
    static Parts refuseAmong(KeyedForm<?, ?> form, Parts items) {
        boolean isMap = form instanceof MapForm<?, ?>;
        if (items.count() == 1 || mustWait(form)) {
            Iterable<@Nullable Object> lazily = () -> Unchecked.cast(items.items());
            return isMap ? new EachAction<>(lazily, entry -> withKey(form.keyOf(entry), entry)).parts() : items;
        }
        List<Serialising<?>> processes = new ArrayList<>();
        Set<Span> seen = new TreeSet<>(Keys::compare);
        while (items.items().hasNext()) {
            Object item = items.items().next();
            Span key = encode(form, (Serialising<?>) form.keyOf(item), processes.size());
            if (!seen.add(key)) {
                throw SortedKeys.twoKeys(form.key, key);
            }
            Serialising<?> copy = new CopyAction<>(new StoredValue<>(form.key, key));
            processes.add(isMap ? withKey(copy, item) : copy);
        }
        return Parts.of(processes);
    }

    private static Serialising<?> withKey(@Nullable Object key, @Nullable Object entry) {
        return new BuiltAction<>(
                "Entry",
                (Serialising<?>) key,
                Unchecked.<Map.Entry<?, Serialising<?>>>cast(entry).getValue());
    }

    private static Span encode(KeyedForm<?, ?> form, @Nullable Serialising<?> process, int index) {
        try (OutputLease lease = OutputLease.take()) {
            Span key = writingKeys(form, () -> {
                form.key.run(lease.output(), process, 0);
                return Span.of(form.key.layout(), lease.output().toArray());
            });
            if (!form.key.isShallow()) {
                checkThoseThatWaited(form, key);
            }
            return key;
        } catch (WriteFault fault) {
            throw fault.inElement(index);
        }
    }

    private static void checkThoseThatWaited(KeyedForm<?, ?> form, Span key) {
        try {
            Rules.validate(form.key, key);
        } catch (MalformedDataException fault) {
            throw new WriteFault("would be malformed in " + fault.path() + ": " + fault.reason() + ".");
        }
    }
}
