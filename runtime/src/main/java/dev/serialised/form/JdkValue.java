package dev.serialised.form;

import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The JDK's value types that have the bytes of another type, and how each becomes that type and back. */
@SuppressWarnings("JavaUtilDate") // Users' records have dates.
public enum JdkValue {
    YEAR(Year.class, Scalar.INT),
    YEAR_MONTH(YearMonth.class, Scalar.STRING),
    MONTH_DAY(MonthDay.class, Scalar.STRING),
    PERIOD(Period.class, Scalar.STRING),
    OFFSET_TIME(OffsetTime.class, Scalar.STRING),
    ZONE_ID(ZoneId.class, Scalar.STRING),
    ZONE_OFFSET(ZoneOffset.class, Scalar.STRING),
    DATE(Date.class, Scalar.INSTANT),
    LOCALE(Locale.class, Scalar.STRING),
    CURRENCY(Currency.class, Scalar.STRING),
    BIT_SET(BitSet.class, new Desc.ListOf(Scalar.LONG)),
    OPTIONAL_INT(OptionalInt.class, new Desc.OptionalOf(Scalar.INT)),
    OPTIONAL_LONG(OptionalLong.class, new Desc.OptionalOf(Scalar.LONG)),
    OPTIONAL_DOUBLE(OptionalDouble.class, new Desc.OptionalOf(Scalar.DOUBLE));

    public final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // Every Desc is immutable.
    public final Desc stored;

    JdkValue(Class<?> type, Desc stored) {
        this.type = type;
        this.stored = stored;
    }

    public static @Nullable JdkValue named(String className) {
        for (JdkValue each : values()) {
            if (each.type.getName().equals(className)) {
                return each;
            }
        }
        return null;
    }

    Object toStored(Object value) {
        return switch (this) {
            case YEAR -> ((Year) value).getValue();
            case YEAR_MONTH -> {
                // Its own text lacks the plus sign that ISO 8601 gives a year after 9999.
                String firstDay = ((YearMonth) value).atDay(1).toString();
                yield firstDay.substring(0, firstDay.length() - "-01".length());
            }
            case MONTH_DAY, PERIOD, OFFSET_TIME, ZONE_ID, ZONE_OFFSET, CURRENCY -> value.toString();
            case DATE -> Instant.ofEpochMilli(((Date) value).getTime());
            case LOCALE -> ((Locale) value).toLanguageTag();
            case BIT_SET -> ((BitSet) value).toLongArray();
            case OPTIONAL_INT -> {
                OptionalInt optional = (OptionalInt) value;
                yield optional.isPresent() ? Optional.of(optional.getAsInt()) : Optional.empty();
            }
            case OPTIONAL_LONG -> {
                OptionalLong optional = (OptionalLong) value;
                yield optional.isPresent() ? Optional.of(optional.getAsLong()) : Optional.empty();
            }
            case OPTIONAL_DOUBLE -> {
                OptionalDouble optional = (OptionalDouble) value;
                yield optional.isPresent() ? Optional.of(optional.getAsDouble()) : Optional.empty();
            }
        };
    }

    /** It may take other spellings than {@link #toStored} gives, and throws what the JDK does. */
    Object fromStored(Object value) {
        Object content = value instanceof Optional<?> optional ? optional.orElse(null) : null;
        return switch (this) {
            case YEAR -> Year.of((Integer) value);
            case YEAR_MONTH -> YearMonth.of(firstNumber((String) value, 0), lastNumber((String) value));
            case MONTH_DAY -> MonthDay.of(firstNumber((String) value, "--".length()), lastNumber((String) value));
            case PERIOD -> Period.parse((String) value);
            case OFFSET_TIME -> OffsetTime.parse((String) value);
            case ZONE_ID -> ZoneId.of((String) value);
            case ZONE_OFFSET -> ZoneOffset.of((String) value);
            case DATE -> Date.from((Instant) value);
            case LOCALE -> Locale.forLanguageTag((String) value);
            case CURRENCY -> Currency.getInstance((String) value);
            case BIT_SET -> BitSet.valueOf((long[]) value);
            case OPTIONAL_INT -> content instanceof Integer number ? OptionalInt.of(number) : OptionalInt.empty();
            case OPTIONAL_LONG -> content instanceof Long number ? OptionalLong.of(number) : OptionalLong.empty();
            case OPTIONAL_DOUBLE ->
                content instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
        };
    }

    private static int firstNumber(String text, int start) {
        return Integer.parseInt(text, start, text.length() - "-01".length(), 10);
    }

    private static int lastNumber(String text) {
        return Integer.parseInt(text, text.length() - "01".length(), text.length(), 10);
    }
}
