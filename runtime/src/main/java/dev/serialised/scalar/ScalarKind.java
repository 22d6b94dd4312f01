package dev.serialised.scalar;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Encoding;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Scalar;
import java.net.URI;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that the library knows about one {@link Scalar}. It compares values in the order of keys. Each kind is a class of
 * its own, so that a program loads only those that it uses, and generated code calls them directly.
 */
public abstract class ScalarKind<T> implements Encoding<T>, Comparator<T> {
    final Class<T> type;

    ScalarKind(Class<T> type) {
        this.type = type;
    }

    public static ScalarKind<?> of(Scalar scalar) {
        return switch (scalar) {
            case BYTE, BOOLEAN, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE -> PrimitiveKind.boxOf(scalar);
            case STRING -> TextKinds.OfString.KIND;
            case URI -> TextKinds.OfUri.KIND;
            case UUID -> NumberKinds.OfUuid.KIND;
            case BIG_INTEGER -> NumberKinds.OfBigInteger.KIND;
            case BIG_DECIMAL -> NumberKinds.OfBigDecimal.KIND;
            case INSTANT -> TimeKind.OfInstant.KIND;
            case DURATION -> TimeKind.OfDuration.KIND;
            case LOCAL_DATE -> TimeKind.OfLocalDate.KIND;
            case LOCAL_TIME -> TimeKind.OfLocalTime.KIND;
            case LOCAL_DATE_TIME -> TimeKind.OfLocalDateTime.KIND;
            case OFFSET_DATE_TIME -> TimeKind.OfOffsetDateTime.KIND;
            case ZONED_DATE_TIME -> TimeKind.OfZonedDateTime.KIND;
        };
    }

    /** Reads the literal of a default. */
    abstract T parse(String literal);

    /** Compares two stored values where they lie. It need not check them. */
    public abstract int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd);

    @Override
    public void check(Bytes bytes, long start, long end) {
        read(bytes, start, end);
    }

    /** Writes a value, or throws {@link WriteFault} if it is null or of another class. */
    public final void writeAny(Output out, @Nullable Object value) {
        write(out, Require.as(type, value));
    }
}
