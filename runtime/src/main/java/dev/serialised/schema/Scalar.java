package dev.serialised.schema;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;

/** The types that have no parts: primitives, strings and the standard value types. */
public enum Scalar implements Desc {
    BYTE(0x01, 1, true),
    BOOLEAN(0x10, 1, false),
    SHORT(0x11, 2, true),
    CHAR(0x12, 2, true),
    INT(0x13, 4, true),
    LONG(0x14, 8, true),
    FLOAT(0x15, 4, true),
    DOUBLE(0x16, 8, true),
    STRING(0x17, Layout.VARIABLE, false),
    UUID(0x20, 16, true),
    BIG_INTEGER(0x21, Layout.VARIABLE, false),
    BIG_DECIMAL(0x22, Layout.VARIABLE, false),
    INSTANT(0x23, 12, false),
    DURATION(0x24, 12, false),
    LOCAL_DATE(0x25, 8, false),
    LOCAL_TIME(0x26, 8, false),
    LOCAL_DATE_TIME(0x27, 16, false),
    OFFSET_DATE_TIME(0x28, 20, false),
    ZONED_DATE_TIME(0x29, Layout.VARIABLE, false),
    URI(0x2a, Layout.VARIABLE, false);

    final int code;
    final int width;
    final boolean acceptsAnyBits;

    Scalar(int code, int width, boolean acceptsAnyBits) {
        this.code = code;
        this.width = width;
        this.acceptsAnyBits = acceptsAnyBits;
    }

    /** The class of this type's values; the box, for a primitive. */
    public Class<?> javaType() {
        // As fields, these would be loaded for every program.
        return switch (this) {
            case BYTE -> Byte.class;
            case BOOLEAN -> Boolean.class;
            case SHORT -> Short.class;
            case CHAR -> Character.class;
            case INT -> Integer.class;
            case LONG -> Long.class;
            case FLOAT -> Float.class;
            case DOUBLE -> Double.class;
            case STRING -> String.class;
            case UUID -> java.util.UUID.class;
            case BIG_INTEGER -> BigInteger.class;
            case BIG_DECIMAL -> BigDecimal.class;
            case INSTANT -> Instant.class;
            case DURATION -> Duration.class;
            case LOCAL_DATE -> LocalDate.class;
            case LOCAL_TIME -> LocalTime.class;
            case LOCAL_DATE_TIME -> LocalDateTime.class;
            case OFFSET_DATE_TIME -> OffsetDateTime.class;
            case ZONED_DATE_TIME -> ZonedDateTime.class;
            case URI -> java.net.URI.class;
        };
    }

    /** The type's name in Java: {@code int}, {@code String}, {@code LocalDate}. */
    public String javaName() {
        return MethodType.methodType(javaType()).unwrap().returnType().getSimpleName();
    }
}
