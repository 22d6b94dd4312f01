package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.fold.GroupFold;
import dev.serialised.fold.ParallelFold;
import dev.serialised.support.Unchecked;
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

    private GroupFold group() {
        return new GroupFold(members, new GroupFold.Members() {
            @Override
            public R apply(int member, int tag, @Nullable Object[] components) {
                return Folding.this.apply(member, tag, new Values(components));
            }

            @Override
            public R fold(int member, Bytes bytes, long sizes, long start, long end) {
                return direct(member, bytes, sizes, start, end);
            }
        });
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
        return Unchecked.<R>cast(group().overStored(form, form.span(bytes, sizes, start, end)));
    }

    /** Folds a stored root on the fork-join pool. */
    public final R inParallel(Bytes bytes, long sizes, long start, long end) {
        return ParallelFold.isWorthIt(end - start)
                ? Unchecked.<R>cast(
                        ParallelFold.over(group(), members[root], members[root].span(bytes, sizes, start, end)))
                : direct(root, bytes, sizes, start, end);
    }

    /** Folds a root that is on the heap. */
    public final R onHeap(Object value) {
        return Unchecked.<R>cast(group().onHeap(members[root], value));
    }

    /** A stored collection or optional, with each member inside it replaced by its result. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    public static <V> V inside(Form<?, ?> container, Bytes bytes, long start, long end, MemberFold member) {
        return Unchecked.<V>cast(GroupFold.inside(container, container.span(bytes, start, start, end), member));
    }
}
