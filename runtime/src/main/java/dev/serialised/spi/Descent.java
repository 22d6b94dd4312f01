package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.support.LongStack;
import dev.serialised.support.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack of a generated loop that reads a deep value of one sealed type. It holds the ranges that are still to be
 * visited, and the results that their parents have not yet taken.
 */
public final class Descent {
    /** Each level has a tag, so no more bytes than this can be too deep for recursion. */
    private static final int SHORT = 64;

    private final LongStack ranges = new LongStack();
    private final LongStack numbers = new LongStack();
    private final List<@Nullable Object> objects = new ArrayList<>();
    private long start;
    private long end;
    private boolean isBack;

    /** Whether {@code start} and {@code end} hold the top of the stack, which spares most ranges a push. */
    private boolean hasTop = true;

    public Descent(long start, long end) {
        this.start = start;
        this.end = end;
    }

    /** Moves to the range that was added last, if there is one. */
    public boolean next() {
        if (hasTop) {
            hasTop = false;
        } else if (ranges.isEmpty()) {
            return false;
        } else {
            start = ranges.popPair();
            end = ranges.second();
        }
        isBack = end < 0;
        end = isBack ? ~end : end;
        return true;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** The value's tag, or -1 if the value is short enough for recursion. */
    public int tagUnlessShort(Bytes bytes) {
        return end - start <= SHORT ? -1 : bytes.tag(start, end);
    }

    /** Whether this is the second visit, when the parts have given their results. */
    public boolean isBack() {
        return isBack;
    }

    /** Asks for a second visit, after the ranges that are added next. */
    public void comeBack() {
        ranges.pushPair(start, ~end);
    }

    public void visit(long from, long to) {
        if (hasTop) {
            ranges.pushPair(start, end);
        }
        start = from;
        end = to;
        hasTop = true;
    }

    public void give(@Nullable Object result) {
        objects.add(result);
    }

    public void giveLong(long result) {
        numbers.push(result);
    }

    public void giveDouble(double result) {
        numbers.push(Double.doubleToRawLongBits(result));
    }

    /** The result that was given last. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    public <R extends @Nullable Object> R take() {
        return Unchecked.<R>cast(objects.remove(objects.size() - 1));
    }

    public long takeLong() {
        return numbers.pop();
    }

    public double takeDouble() {
        return Double.longBitsToDouble(numbers.pop());
    }
}
