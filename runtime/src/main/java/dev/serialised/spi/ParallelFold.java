package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Children;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Splits a fold where the stored sizes say that both halves are worth a task. */
final class ParallelFold {
    private static final long LEAST_TASK_BYTES = 16 << 10;
    private static final int TASKS_PER_CORE = 16;

    /** Beyond this a value is lopsided, and looking further for a split would only slow the sequential fold. */
    private static final int MOST_LEVELS = 48;

    private final Folding<?> folding;
    private final long taskBytes;

    private ParallelFold(Folding<?> folding, long taskBytes) {
        this.folding = folding;
        this.taskBytes = taskBytes;
    }

    static boolean isWorthIt(long byteSize) {
        return byteSize >= 2 * LEAST_TASK_BYTES;
    }

    static @Nullable Object over(Folding<?> folding, Form<?, ?> form, Span root) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = pool != null ? pool.getParallelism() : ForkJoinPool.getCommonPoolParallelism() + 1;
        long taskBytes = Math.max(LEAST_TASK_BYTES, root.byteSize() / ((long) threads * TASKS_PER_CORE));
        return new ParallelFold(folding, taskBytes).fold(form, root, 0);
    }

    private @Nullable Object fold(Form<?, ?> form, Span value, int level) {
        if (value.byteSize() < 2 * taskBytes || level > MOST_LEVELS) {
            return folding.sequentially(form, value);
        }
        Children children = Children.checkingOrder(value);
        @Nullable Object[] results = new Object[Bytes.arrayLength(children.count())];
        checkOutline(value, children);
        new Range(form, value, children, results, 0, results.length, level).foldParts();
        if (form instanceof MapForm<?, ?>) {
            form.requireDistinct(results, value.start());
        }
        return folding.combine(form, children.tag(), results);
    }

    /** Random access would miss spare bytes, keys out of order, and overlapping elements, which multiply the work. */
    private static void checkOutline(Span value, Children children) {
        if (value.layout().kind() == Layout.Kind.LIST) {
            Elements elements = new Elements(
                    value.bytes(),
                    value.start(),
                    value.end(),
                    value.layout().element().width());
            while (elements.hasNext()) {
                elements.advance(value.layout().element().width());
            }
        } else {
            children.forEachRemaining(unused -> {});
        }
    }

    /** A fold written in another JVM language can throw a checked exception, which must arrive unchanged too. */
    private static <X extends Throwable> void throwAs(Throwable failure) throws X {
        throw Form.<X>cast(failure);
    }

    /** Some neighbouring parts of one value. */
    private final class Range {
        private final Form<?, ?> form;
        private final Span value;
        private final Children children;
        private final @Nullable Object[] results;
        private final int from;
        private final int to;
        private final int level;
        private @Nullable Throwable failure;

        Range(Form<?, ?> form, Span value, Children children, @Nullable Object[] results, int from, int to, int level) {
            this.form = form;
            this.value = value;
            this.children = children;
            this.results = results;
            this.from = from;
            this.to = to;
            this.level = level;
        }

        void foldParts() {
            if (to - from > 1 && byteSize() >= 2 * taskBytes) {
                split((from + to) >>> 1);
                return;
            }
            if (to - from > 1 && form instanceof ListForm<?, ?> list && list.element.foldedChild() == null) {
                folding.foldElements(list, value, from, to, results);
                return;
            }
            for (int i = from; i < to; i++) {
                Form<?, ?> child = form.child(children.tag(), i);
                Span part = children.get(i);
                results[i] = folding.folds(form, i, child) ? fold(child, part, level + 1) : child.load(part, 0);
            }
        }

        private void split(int middle) {
            Range left = new Range(form, value, children, results, from, middle, level + 1);
            Range right = new Range(form, value, children, results, middle, to, level + 1);
            if (Math.min(left.byteSize(), right.byteSize()) < LEAST_TASK_BYTES) {
                left.foldParts();
                right.foldParts();
                return;
            }
            ForkJoinTask<?> task = ForkJoinTask.adapt(right::foldKeepingFailure).fork();
            // Always wait, so that no task reads the bytes after the caller has moved on.
            left.foldKeepingFailure();
            task.join();
            left.rethrow();
            right.rethrow();
        }

        private long byteSize() {
            return children.get(to - 1).end() - children.get(from).start();
        }

        /** The pool would replace an exception with a copy. */
        private void foldKeepingFailure() {
            try {
                foldParts();
            } catch (Throwable thrown) {
                failure = thrown;
            }
        }

        private void rethrow() {
            if (failure != null) {
                ParallelFold.<RuntimeException>throwAs(failure);
            }
        }
    }
}
