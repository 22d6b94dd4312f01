package dev.serialised.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stack that grows by chunks, so that a deep one is never copied. */
public final class LongStack {
    private static final int LONGEST_CHUNK = 4096;

    private static final class Chunk {
        final long[] words;
        final @Nullable Chunk below;

        @Nullable
        Chunk above;

        Chunk(int length, @Nullable Chunk below) {
            this.words = new long[length];
            this.below = below;
        }
    }

    private Chunk chunk = new Chunk(16, null);
    private long[] words = chunk.words;
    private int top;
    private long second;

    public boolean isEmpty() {
        return top == 0 && chunk.below == null;
    }

    public void push(long word) {
        if (top == words.length) {
            moveUp();
        }
        words[top++] = word;
    }

    public long pop() {
        if (top == 0) {
            chunk = Objects.requireNonNull(chunk.below);
            words = chunk.words;
            top = words.length;
        }
        return words[--top];
    }

    /** Pushes two numbers as one word where they fit, since fresh memory is most of what a deep stack costs. */
    public void pushPair(long nonNegative, long any) {
        if (nonNegative <= Integer.MAX_VALUE && any == (int) any) {
            push((nonNegative << Integer.SIZE) | (any & 0xffffffffL));
        } else {
            push(any);
            push(~nonNegative);
        }
    }

    /** Pops a pair and returns its first number. Its other is then {@link #second()}. */
    public long popPair() {
        long word = pop();
        second = word >= 0 ? (int) word : pop();
        return word >= 0 ? word >> Integer.SIZE : ~word;
    }

    public long second() {
        return second;
    }

    private void moveUp() {
        if (chunk.above == null) {
            chunk.above = new Chunk(Math.min(4 * words.length, LONGEST_CHUNK), chunk);
        }
        chunk = chunk.above;
        words = chunk.words;
        top = 0;
    }
}
