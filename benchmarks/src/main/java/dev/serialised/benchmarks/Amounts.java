package dev.serialised.benchmarks;

import dev.serialised.Utf8;
import org.jspecify.annotations.Nullable;

/** What a component adds to a scan's total. Totals are whole, so that no scan waits on a chain of rounded additions. */
public final class Amounts {
    private Amounts() {}

    public static long amount(float number) {
        return Float.floatToRawIntBits(number);
    }

    public static long amount(double number) {
        return Double.doubleToRawLongBits(number);
    }

    public static long amount(boolean flag) {
        return flag ? 1 : 0;
    }

    public static long amount(@Nullable String text) {
        return text == null ? 0 : text.length();
    }

    public static long amount(@Nullable Utf8 text) {
        return text == null ? 0 : text.byteSize();
    }

    public static long orZero(@Nullable Integer number) {
        return number == null ? 0 : number;
    }

    public static long orZero(@Nullable Long number) {
        return number == null ? 0 : number;
    }
}
