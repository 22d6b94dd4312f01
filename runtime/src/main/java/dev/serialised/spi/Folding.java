package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Children;
import dev.serialised.engine.Span;
import dev.serialised.engine.Tables;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One fold, made ready for the ways of running it that are the same for every type: on the heap, on an explicit
 * stack, and in parallel. The types of the recursive group are its members.
 *
 * @param <R> the result, boxed
 */
public abstract class Folding<R extends @Nullable Object> {
    private final Form<?, ?>[] members;

    /** The member whose fold this is. */
    protected final int root;

    /** A fold of the first member. */
    protected Folding(Form<?, ?>... members) {
        this(0, members);
    }

    /** A fold of any member. It keeps the array. */
    protected Folding(int root, Form<?, ?>[] members) {
        this.root = root;
        this.members = members;
    }

    private Walk walk() {
        return new Walk() {
            @Override
            boolean enters(Form<?, ?> parent, int index, Form<?, ?> child) {
                return folds(parent, index, child);
            }

            @Override
            @Nullable
            Object finish(Form<?, ?> form, int tag, @Nullable Object[] results) {
                return combine(form, tag, results);
            }
        };
    }

    private int indexOf(Form<?, ?> form) {
        return Arrays.asList(members).indexOf(form);
    }

    /** Calls the fold's method for a constructor. */
    protected abstract R apply(int member, int tag, Values values);

    /** Folds a stored member on this thread. Generated code overrides it with its straight line. */
    protected R direct(int member, Bytes bytes, long sizes, long start, long end) {
        return deep(member, bytes, sizes, start, end);
    }

    /** Folds a stored member on an explicit stack. */
    public final R deep(int member, Bytes bytes, long sizes, long start, long end) {
        Form<?, ?> form = members[member];
        return Form.<R>cast(walk().over(form, form.span(bytes, sizes, start, end)));
    }

    /** Folds a stored root on the fork-join pool. */
    public final R inParallel(Bytes bytes, long sizes, long start, long end) {
        return ParallelFold.isWorthIt(end - start)
                ? Form.<R>cast(ParallelFold.over(this, members[root], members[root].span(bytes, sizes, start, end)))
                : direct(root, bytes, sizes, start, end);
    }

    /** Folds a root that is on the heap. */
    public final R onHeap(Object value) {
        try {
            return Form.<R>cast(walk().over(members[root], value));
        } catch (WriteFault fault) {
            throw fault.atRoot("A part of " + members[root].layout());
        }
    }

    /** A stored collection or optional, with each member inside it replaced by its result. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    public static <V> V inside(Form<?, ?> container, Bytes bytes, long start, long end, MemberFold member) {
        if (container instanceof ListForm<?, ?> list && list.element.foldedChild() == null) {
            @Nullable Object[] results = new Elements(bytes, start, end, list.stride()).newArray(list.stride());
            foldElements(list, container.span(bytes, start, start, end), 0, results.length, results, member);
            return Form.<V>cast(Frozen.list(results));
        }
        return Form.<V>cast(inside(container, container.span(bytes, start, start, end), member));
    }

    private static void foldElements(
            ListForm<?, ?> list, Span value, int first, int stop, @Nullable Object[] results, MemberFold member) {
        Bytes bytes = value.bytes();
        int width = list.stride();
        int sizeBytes = Long.BYTES * list.element.layout().sizeCount();
        long table = Tables.find(bytes, value.start(), value.end(), width);
        long from = Tables.startOf(bytes, value.start(), table, width, first);
        for (int i = first; i < stop; i++) {
            long to = Tables.endOf(bytes, value.start(), table, width, i, from);
            results[i] = member.fold(from, to - bytes.room(from, to, sizeBytes), to);
            from = to;
        }
    }

    /** Folds some elements of a stored list of members on this thread. */
    final void foldElements(ListForm<?, ?> list, Span value, int first, int stop, @Nullable Object[] results) {
        foldElements(list, value, first, stop, results, directly(list, value.bytes()));
    }

    private MemberFold directly(Form<?, ?> form, Bytes bytes) {
        int member = indexOf(innermost(form));
        return (sizes, start, end) -> direct(member, bytes, sizes, start, end);
    }

    private static @Nullable Object inside(Form<?, ?> form, Span value, MemberFold member) {
        if (form.foldedChild() == null) {
            return member.fold(value.sizes(), value.start(), value.end());
        }
        Children children = Children.checkingOrder(value);
        @Nullable Object[] results = new Object[Bytes.arrayLength(children.count())];
        for (int i = 0; i < results.length; i++) {
            Form<?, ?> child = form.child(0, i);
            results[i] = isKey(form, i) ? child.load(children.next(), 0) : inside(child, children.next(), member);
        }
        if (form instanceof MapForm<?, ?>) {
            form.requireDistinct(results, value.start());
        }
        return form.gather(results);
    }

    /** Whether a part is a member or holds members. The keys of a map are values all the same. */
    final boolean folds(Form<?, ?> parent, int index, Form<?, ?> child) {
        return indexOf(innermost(child)) >= 0 && !isKey(parent, index);
    }

    private static Form<?, ?> innermost(Form<?, ?> form) {
        Form<?, ?> inner = form.foldedChild();
        return inner == null ? form : innermost(inner);
    }

    private static boolean isKey(Form<?, ?> parent, int index) {
        return index == 0 && parent instanceof EntryForm<?, ?>;
    }

    final @Nullable Object combine(Form<?, ?> form, int tag, @Nullable Object[] results) {
        return form.foldedChild() != null ? form.gather(results) : apply(indexOf(form), tag, new Values(results));
    }

    /** Folds a stored member, or a container of members, on this thread. */
    final @Nullable Object sequentially(Form<?, ?> form, Span value) {
        return inside(form, value, directly(form, value.bytes()));
    }
}
