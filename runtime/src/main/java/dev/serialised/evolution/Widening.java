package dev.serialised.evolution;

import dev.serialised.buffer.Output;
import dev.serialised.engine.Span;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The conversions between numbers that keep every value exactly, and so keep the order of keys too. */
final class Widening {
    private Widening() {}

    static boolean isLossless(Scalar from, Scalar to) {
        boolean upTo16Bits = from == Scalar.BYTE || from == Scalar.SHORT || from == Scalar.CHAR;
        boolean upTo32Bits = upTo16Bits || from == Scalar.INT;
        boolean upTo64Bits = upTo32Bits || from == Scalar.LONG;
        return switch (to) {
            case SHORT -> from == Scalar.BYTE;
            case INT, FLOAT -> upTo16Bits;
            case LONG -> upTo32Bits;
            case DOUBLE -> upTo32Bits || from == Scalar.FLOAT;
            case BIG_INTEGER -> upTo64Bits;
            case BIG_DECIMAL -> upTo64Bits || from == Scalar.BIG_INTEGER;
            default -> false;
        };
    }

    static void write(Span value, Scalar to, Output out) {
        if (to == Scalar.LONG && value.layout().scalar() == Scalar.INT) {
            // By far the commonest, and so worth doing without a box.
            out.putLong(value.bytes().getInt(value.start()));
            return;
        }
        Object stored = value.scalar();
        Number number = stored instanceof Character unit ? Integer.valueOf(unit.charValue()) : (Number) stored;
        switch (to) {
            case SHORT -> out.putShort(number.shortValue());
            case INT -> out.putInt(number.intValue());
            case LONG -> out.putLong(number.longValue());
            case FLOAT -> out.putFloat(number.floatValue());
            case DOUBLE -> out.putDouble(number.doubleValue());
            default -> {
                BigInteger whole = number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue());
                ScalarKind.of(to).writeAny(out, to == Scalar.BIG_DECIMAL ? new BigDecimal(whole) : whole);
            }
        }
    }
}
