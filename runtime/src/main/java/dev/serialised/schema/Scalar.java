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
    BYTE(0x01, 1, Byte.class),
    BOOLEAN(0x10, 1, Boolean.class),
    SHORT(0x11, 2, Short.class),
    CHAR(0x12, 2, Character.class),
    INT(0x13, 4, Integer.class),
    LONG(0x14, 8, Long.class),
    FLOAT(0x15, 4, Float.class),
    DOUBLE(0x16, 8, Double.class),
    STRING(0x17, Layout.VARIABLE, String.class),
    UUID(0x20, 16, java.util.UUID.class),
    BIG_INTEGER(0x21, Layout.VARIABLE, BigInteger.class),
    BIG_DECIMAL(0x22, Layout.VARIABLE, BigDecimal.class),
    INSTANT(0x23, 12, Instant.class),
    DURATION(0x24, 12, Duration.class),
    LOCAL_DATE(0x25, 8, LocalDate.class),
    LOCAL_TIME(0x26, 8, LocalTime.class),
    LOCAL_DATE_TIME(0x27, 16, LocalDateTime.class),
    OFFSET_DATE_TIME(0x28, 20, OffsetDateTime.class),
    ZONED_DATE_TIME(0x29, Layout.VARIABLE, ZonedDateTime.class),
    URI(0x2a, Layout.VARIABLE, java.net.URI.class);

    final int code;
    final int width;
    final boolean acceptsAnyBits;
    private final Class<?> javaType;

    Scalar(int code, int width, Class<?> javaType) {
        this.code = code;
        this.width = width;
        this.javaType = javaType;
        // Of the fixed types, booleans, dates and times have bits that are no value.
        this.acceptsAnyBits = width > 0
                && (Number.class.isAssignableFrom(javaType)
                        || javaType == Character.class
                        || javaType == java.util.UUID.class);
    }

    /** The class of this type's values; the box, for a primitive. */
    public Class<?> javaType() {
        return javaType;
    }

    /** The type's name in Java: {@code int}, {@code String}, {@code LocalDate}. */
    public String javaName() {
        return MethodType.methodType(javaType).unwrap().returnType().getSimpleName();
    }
}
