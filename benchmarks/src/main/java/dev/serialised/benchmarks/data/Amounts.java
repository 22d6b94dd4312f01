package dev.serialised.benchmarks.data;

import dev.serialised.Utf8;
import org.jspecify.annotations.Nullable;

/** What a component adds to a scan's total. Totals are whole, so that no scan waits on a chain of rounded additions. */
final class Amounts {
    private Amounts() {}

    static long of(float number) {
        return Float.floatToRawIntBits(number);
    }

    static long of(double number) {
        return Double.doubleToRawLongBits(number);
    }

    static long of(boolean flag) {
        return flag ? 1 : 0;
    }

    static long of(@Nullable String text) {
        return text == null ? 0 : text.length();
    }

    static long of(@Nullable Utf8 text) {
        return text == null ? 0 : text.byteSize();
    }

    static long orZero(@Nullable Integer number) {
        return number == null ? 0 : number;
    }

    static long orZero(@Nullable Long number) {
        return number == null ? 0 : number;
    }
}
