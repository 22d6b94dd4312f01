package dev.serialised.scalar;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.schema.Scalar;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The eight primitives, as their boxes. Generated code reads and writes them itself. */
final class PrimitiveKind<T extends Comparable<T>> extends ScalarKind<T> {
    private static final Map<Scalar, ScalarKind<?>> KINDS = new HashMap<>();

    static {
        add(Scalar.BYTE, Byte.class);
        add(Scalar.BOOLEAN, Boolean.class);
        add(Scalar.SHORT, Short.class);
        add(Scalar.CHAR, Character.class);
        add(Scalar.INT, Integer.class);
        add(Scalar.LONG, Long.class);
        add(Scalar.FLOAT, Float.class);
        add(Scalar.DOUBLE, Double.class);
    }

    private final Scalar scalar;

    private PrimitiveKind(Scalar scalar, Class<T> box) {
        super(box);
        this.scalar = scalar;
    }

    private static <T extends Comparable<T>> void add(Scalar scalar, Class<T> box) {
        KINDS.put(scalar, new PrimitiveKind<>(scalar, box));
    }

    static ScalarKind<?> boxOf(Scalar primitive) {
        return Objects.requireNonNull(KINDS.get(primitive));
    }

    @Override
    public T read(Bytes bytes, long start, long end) {
        Object box = switch (scalar) {
            case BYTE -> bytes.getByte(start);
            case BOOLEAN -> bytes.getBoolean(start);
            case SHORT -> bytes.getShort(start);
            case CHAR -> bytes.getChar(start);
            case INT -> bytes.getInt(start);
            case LONG -> bytes.getLong(start);
            case FLOAT -> bytes.getFloat(start);
            default -> bytes.getDouble(start);
        };
        return type.cast(box);
    }

    @Override
    public void check(Bytes bytes, long start, long end) {
        if (scalar == Scalar.BOOLEAN) {
            bytes.getBoolean(start);
        }
    }

    @Override
    public void write(Output out, T value) {
        Object box = value;
        switch (scalar) {
            case BYTE -> out.putByte((Byte) box);
            case BOOLEAN -> out.putBoolean((Boolean) box);
            case SHORT -> out.putShort((Short) box);
            case CHAR -> out.putChar((Character) box);
            case INT -> out.putInt((Integer) box);
            case LONG -> out.putLong((Long) box);
            case FLOAT -> out.putFloat((Float) box);
            default -> out.putDouble((Double) box);
        }
    }

    @Override
    public int compare(T left, T right) {
        return left.compareTo(right);
    }

    @Override
    public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
        return switch (scalar) {
            case BYTE, BOOLEAN -> Byte.compare(bytes.getByte(start), other.getByte(otherStart));
            case SHORT -> Short.compare(bytes.getShort(start), other.getShort(otherStart));
            case CHAR -> Character.compare(bytes.getChar(start), other.getChar(otherStart));
            case INT -> Integer.compare(bytes.getInt(start), other.getInt(otherStart));
            case LONG -> Long.compare(bytes.getLong(start), other.getLong(otherStart));
            case FLOAT -> Float.compare(bytes.getFloat(start), other.getFloat(otherStart));
            default -> Double.compare(bytes.getDouble(start), other.getDouble(otherStart));
        };
    }

    @Override
    T parse(String literal) {
        Object box = switch (scalar) {
            case BYTE -> Byte.valueOf(literal);
            case BOOLEAN -> parseBoolean(literal);
            case SHORT -> Short.valueOf(literal);
            case CHAR -> parseChar(literal);
            case INT -> Integer.valueOf(literal);
            case LONG -> Long.valueOf(literal);
            case FLOAT -> inRange(Float.valueOf(literal), literal);
            default -> inRange(Double.valueOf(literal), literal);
        };
        return type.cast(box);
    }

    private static boolean parseBoolean(String text) {
        return switch (text) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException("expected true or false");
        };
    }

    private static char parseChar(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("expected exactly one char");
        }
        return text.charAt(0);
    }

    /** The JDK turns a number that is too large into infinity. */
    private static Number inRange(Number parsed, String text) {
        if (Double.isInfinite(parsed.doubleValue()) && !text.contains("Infinity")) {
            throw new IllegalArgumentException("out of range");
        }
        return parsed;
    }
}
