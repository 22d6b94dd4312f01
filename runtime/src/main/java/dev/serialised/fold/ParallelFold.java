package dev.serialised.fold;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.engine.Tables;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Elements;
import dev.serialised.spi.Form;
import dev.serialised.spi.MemberFold;
import dev.serialised.support.Unchecked;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Splits a fold where the stored sizes say that both halves are worth a task. */
public final class ParallelFold {
    private static final long LEAST_TASK_BYTES = 16 << 10;
    private static final int TASKS_PER_CORE = 16;

    /** Beyond this a value is lopsided, and looking further for a split would only slow the sequential fold. */
    private static final int MOST_LEVELS = 48;

    private final GroupFold folding;
    private final long taskBytes;

    private ParallelFold(GroupFold folding, long taskBytes) {
        this.folding = folding;
        this.taskBytes = taskBytes;
    }

    public static boolean isWorthIt(long byteSize) {
        return byteSize >= 2 * LEAST_TASK_BYTES;
    }

    public static @Nullable Object over(GroupFold folding, Form<?, ?> form, Span root) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = pool != null ? pool.getParallelism() : ForkJoinPool.getCommonPoolParallelism() + 1;
        long taskBytes = Math.max(LEAST_TASK_BYTES, root.byteSize() / ((long) threads * TASKS_PER_CORE));
        return new ParallelFold(folding, taskBytes).fold(form, root, 0);
    }

    private @Nullable Object fold(Form<?, ?> form, Span value, int level) {
        if (value.byteSize() < 2 * taskBytes || level > MOST_LEVELS) {
            return GroupFold.inside(form, value, folding.directly(form, value.bytes()));
        }
        Cursor cursor = Cursor.inside(value);
        @Nullable Object[] results = new Object[Bytes.arrayLength(cursor.count())];
        // Random access would miss spare bytes, keys out of order, and overlapping elements, which multiply the work.
        checkOutline(cursor, value);
        new Range(form, value, results, 0, results.length, level).foldParts();
        if (folding.keepsKeys(form)) {
            form.requireDistinct(results, value.bytes(), value.start(), value.end());
        }
        return folding.finish(form, cursor.tag(), results);
    }

    private static void checkOutline(Cursor cursor, Span value) {
        if (value.layout().kind() != Layout.Kind.LIST) {
            while (cursor.nextInOrder()) {
                // Moving is the check.
            }
            return;
        }
        int stride = Tables.strideOf(value.layout());
        Elements elements = new Elements(value.bytes(), value.start(), value.end(), stride);
        while (elements.hasNext()) {
            elements.advance(stride);
        }
    }

    /** A fold written in another JVM language can throw a checked exception, which must arrive unchanged too. */
    private static <X extends Throwable> void throwAs(Throwable failure) throws X {
        throw Unchecked.<X>cast(failure);
    }

    /** Some neighbouring parts of one value. */
    private final class Range {
        private final Form<?, ?> form;
        private final Span value;

        private final @Nullable Object[] results;
        private final int from;
        private final int to;
        private final int level;
        private @Nullable Throwable failure;

        Range(Form<?, ?> form, Span value, @Nullable Object[] results, int from, int to, int level) {
            this.form = form;
            this.value = value;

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
            if (to - from > 1 && value.layout().layerCount() == 0) {
                foldElements();
                return;
            }
            Cursor cursor = Cursor.inside(value);
            for (int i = from; i < to; i++) {
                cursor.seek(i);
                Form<?, ?> child = form.child(cursor.tag(), i);
                results[i] = folding.enters(form, i, child)
                        ? fold(child, cursor.span(), level + 1)
                        : Walk.load(child, cursor, 0);
            }
        }

        /** Together they are too small to split, so each goes straight to the fold. */
        private void foldElements() {
            Bytes bytes = value.bytes();
            Form<?, ?> child = form.child(0, 0);
            MemberFold member = folding.directly(form, bytes);
            boolean isMember = child.foldedChild() == null;
            int stride = Tables.strideOf(value.layout());
            int sizeBytes = Long.BYTES * child.layout().sizeCount();
            Elements elements = new Elements(bytes, value.start(), value.end(), stride);
            elements.skipTo(from, stride);
            for (int i = from; i < to; i++) {
                long sizes = elements.advance(stride);
                long end = elements.to();
                long start = end - bytes.room(sizes, end, sizeBytes);
                results[i] = isMember
                        ? member.fold(sizes, start, end)
                        : GroupFold.inside(child, child.span(bytes, sizes, start, end), member);
            }
        }

        private void split(int middle) {
            Range left = new Range(form, value, results, from, middle, level + 1);
            Range right = new Range(form, value, results, middle, to, level + 1);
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
            return value.byteSizeOfParts(from, to);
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
