package dev.serialised.processor.random;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** "The body" in docs/format.md. It follows that page alone, and shares no code with the library. */
final class ReferenceBody {
    static final int VARIABLE = -1;

    private record Slot(Type type, Object value) {}

    private final Buffer out = new Buffer();

    /** The layout of the type that declares the value, which its collections take. */
    private final boolean inCompactType;

    private ReferenceBody(boolean inCompactType) {
        this.inCompactType = inCompactType;
    }

    static byte[] of(Type type, Object value, boolean inCompactType) {
        ReferenceBody body = new ReferenceBody(inCompactType);
        body.write(type, value);
        return body.out.toArray();
    }

    static int width(Type type) {
        return width(type, new HashSet<>());
    }

    private static int width(Type type, Set<Type> enclosing) {
        if (type instanceof Type.Scalar scalar) {
            return scalar.kind().width;
        } else if (type instanceof Type.Maybe maybe) {
            return sum(1, width(maybe.content(), enclosing));
        } else if (type instanceof Type.Declared declared && declared.kind() == Declaration.Kind.ENUM) {
            return declared.declaration().constructors.size() <= 256 ? 1 : 2;
        } else if (type.isRecord() && enclosing.add(type)) {
            int width = 0;
            for (Type component : ((Type.Declared) type).components(0)) {
                width = width == VARIABLE ? VARIABLE : sum(width, width(component, enclosing));
            }
            enclosing.remove(type);
            return width;
        }
        return VARIABLE;
    }

    private static int sum(int fixed, int width) {
        return width == VARIABLE ? VARIABLE : fixed + width;
    }

    private void write(Type type, Object value) {
        if (type instanceof Type.Scalar scalar) {
            scalar(scalar.kind(), value);
        } else if (type instanceof Type.Maybe maybe) {
            optional(maybe, (Optional<?>) value);
        } else if (type instanceof Type.Many many) {
            list(many.element(), (List<?>) value);
        } else {
            Type.Declared declared = (Type.Declared) type;
            Type.Made made = (Type.Made) value;
            if (!declared.isRecord()) {
                out.number(declared.kind() == Declaration.Kind.ENUM ? width(type) : 1, made.tag());
            }
            if (isCompact(declared)) {
                compactLayer(declared, made);
            } else {
                layer(declared, made);
            }
        }
    }

    private void optional(Type.Maybe type, Optional<?> value) {
        if (value.isPresent()) {
            out.number(1, 1);
            out.bytes(of(type.content(), value.get(), inCompactType));
        } else if (width(type) != VARIABLE) {
            out.bytes(new byte[width(type)]);
        }
    }

    private boolean isCompact(Type.Declared type) {
        return type.declaration() == Declaration.ENTRY ? inCompactType : type.declaration().isCompact;
    }

    private void list(Type element, List<?> values) {
        List<Integer> ends = new ArrayList<>();
        for (Object value : values) {
            out.bytes(of(element, value, inCompactType));
            ends.add(out.size());
        }
        if (width(element) > 0) {
            return;
        }
        if (inCompactType) {
            compactTable(ends);
        } else {
            ends.forEach(end -> out.number(8, end));
        }
    }

    private void compactLayer(Type.Declared type, Type.Made value) {
        List<Type> components = type.components(value.tag());
        List<Integer> ends = new ArrayList<>();
        for (boolean isVariable : new boolean[] {false, true}) {
            ends.clear();
            for (int i = 0; i < components.size(); i++) {
                if ((width(components.get(i)) == VARIABLE) == isVariable) {
                    out.bytes(of(components.get(i), value.components().get(i), true));
                    ends.add(out.size());
                }
            }
        }
        compactTable(ends.subList(0, Math.max(ends.size() - 1, 0)));
    }

    private void compactTable(List<Integer> ends) {
        int width = 1;
        while (out.size() + (long) width * ends.size() >= 1L << (8 * width)) {
            width *= 2;
        }
        for (int end : ends) {
            out.number(width, end);
        }
    }

    private void layer(Type.Declared type, Type.Made value) {
        List<Slot> slots = new ArrayList<>();
        flatten(type, value, slots);
        Buffer contents = new Buffer();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            byte[] bytes = of(slot.type(), slot.value(), false);
            if (width(slot.type()) == VARIABLE && i < slots.size() - 1) {
                out.number(8, bytes.length);
            }
            contents.bytes(bytes);
        }
        out.bytes(contents.toArray());
    }

    private static void flatten(Type.Declared type, Type.Made value, List<Slot> slots) {
        List<Type> components = type.components(value.tag());
        for (int i = 0; i < components.size(); i++) {
            Object part = value.components().get(i);
            if (components.get(i) instanceof Type.Declared inner
                    && inner.isRecord()
                    && !inner.components(0).isEmpty()
                    && (!inner.declaration().isCompact || width(inner) != VARIABLE)) {
                flatten(inner, (Type.Made) part, slots);
            } else {
                slots.add(new Slot(components.get(i), part));
            }
        }
    }

    private void scalar(ScalarKind kind, Object value) {
        switch (kind) {
            case BYTE, SHORT, INT, LONG -> out.number(kind.width, ((Number) value).longValue());
            case BOOLEAN -> out.number(1, (Boolean) value ? 1 : 0);
            case CHAR -> out.number(2, (Character) value);
            case FLOAT -> out.number(4, Float.floatToRawIntBits((Float) value));
            case DOUBLE -> out.number(8, Double.doubleToRawLongBits((Double) value));
            case STRING, URI -> out.utf8(value.toString());
            case UUID -> {
                out.number(8, ((UUID) value).getMostSignificantBits());
                out.number(8, ((UUID) value).getLeastSignificantBits());
            }
            case BIG_INTEGER -> {
                byte[] highFirst = ((BigInteger) value).toByteArray();
                for (int i = highFirst.length - 1; i >= 0; i--) {
                    out.number(1, highFirst[i]);
                }
            }
            case BIG_DECIMAL -> {
                out.number(4, ((BigDecimal) value).scale());
                scalar(ScalarKind.BIG_INTEGER, ((BigDecimal) value).unscaledValue());
            }
            case INSTANT -> {
                Instant instant = (Instant) value;
                out.number(8, instant.getEpochSecond());
                out.number(4, instant.getNano());
            }
            case DURATION -> {
                Duration duration = (Duration) value;
                out.number(8, duration.toSeconds());
                out.number(4, duration.toNanosPart());
            }
            case LOCAL_DATE -> out.number(8, ((LocalDate) value).toEpochDay());
            case LOCAL_TIME -> out.number(8, ((LocalTime) value).toNanoOfDay());
            case LOCAL_DATE_TIME -> {
                scalar(ScalarKind.LOCAL_DATE, ((LocalDateTime) value).toLocalDate());
                scalar(ScalarKind.LOCAL_TIME, ((LocalDateTime) value).toLocalTime());
            }
            case OFFSET_DATE_TIME -> {
                scalar(ScalarKind.LOCAL_DATE_TIME, ((OffsetDateTime) value).toLocalDateTime());
                out.number(4, ((OffsetDateTime) value).getOffset().getTotalSeconds());
            }
            case ZONED_DATE_TIME -> {
                scalar(ScalarKind.INSTANT, ((ZonedDateTime) value).toInstant());
                out.utf8(((ZonedDateTime) value).getZone().getId());
            }
        }
    }
}
