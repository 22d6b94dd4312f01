package dev.serialised.edit;

import dev.serialised.ArrayEditor;
import dev.serialised.heap.PrimitiveArrays;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Scope;
import java.util.Objects;

/** The editors of arrays of primitives. */
public final class ArrayEditors {
    private ArrayEditors() {}

    /** To verify this method, the JVM loads every editor. In a form, it would do so at the start of every program. */
    public static Object of(Scalar scalar, Scope scope, long start, long end) {
        return switch (scalar) {
            case BOOLEAN -> new OfBoolean(scope, start, end);
            case BYTE -> new OfByte(scope, start, end);
            case SHORT -> new OfShort(scope, start, end);
            case CHAR -> new OfChar(scope, start, end);
            case INT -> new OfInt(scope, start, end);
            case LONG -> new OfLong(scope, start, end);
            case FLOAT -> new OfFloat(scope, start, end);
            default -> new OfDouble(scope, start, end);
        };
    }

    abstract static class Base implements ArrayEditor {
        final Scope scope;
        private final int width;
        private final long start;
        private final long size;

        Base(int width, Scope scope, long start, long end) {
            this.scope = scope;
            this.width = width;
            this.start = start;
            this.size = (end - start) / width;
        }

        final long at(long index) {
            return start + Objects.checkIndex(index, size) * width;
        }

        final void setBits(long index, long bits) {
            scope.bytes().set(at(index), width, bits);
        }

        @Override
        public final int size() {
            return PrimitiveArrays.intSize(size);
        }

        @Override
        public final long longSize() {
            return size;
        }
    }

    private static final class OfBoolean extends Base implements ArrayEditor.OfBoolean {
        OfBoolean(Scope scope, long start, long end) {
            super(1, scope, start, end);
        }

        @Override
        public boolean get(long index) {
            return scope.bytes().getBoolean(at(index));
        }

        @Override
        public void set(long index, boolean value) {
            setBits(index, value ? 1 : 0);
        }
    }

    private static final class OfByte extends Base implements ArrayEditor.OfByte {
        OfByte(Scope scope, long start, long end) {
            super(1, scope, start, end);
        }

        @Override
        public byte get(long index) {
            return scope.bytes().getByte(at(index));
        }

        @Override
        public void set(long index, byte value) {
            setBits(index, value);
        }
    }

    private static final class OfShort extends Base implements ArrayEditor.OfShort {
        OfShort(Scope scope, long start, long end) {
            super(2, scope, start, end);
        }

        @Override
        public short get(long index) {
            return scope.bytes().getShort(at(index));
        }

        @Override
        public void set(long index, short value) {
            setBits(index, value);
        }
    }

    private static final class OfChar extends Base implements ArrayEditor.OfChar {
        OfChar(Scope scope, long start, long end) {
            super(2, scope, start, end);
        }

        @Override
        public char get(long index) {
            return scope.bytes().getChar(at(index));
        }

        @Override
        public void set(long index, char value) {
            setBits(index, value);
        }
    }

    private static final class OfInt extends Base implements ArrayEditor.OfInt {
        OfInt(Scope scope, long start, long end) {
            super(4, scope, start, end);
        }

        @Override
        public int get(long index) {
            return scope.bytes().getInt(at(index));
        }

        @Override
        public void set(long index, int value) {
            setBits(index, value);
        }
    }

    private static final class OfLong extends Base implements ArrayEditor.OfLong {
        OfLong(Scope scope, long start, long end) {
            super(8, scope, start, end);
        }

        @Override
        public long get(long index) {
            return scope.bytes().getLong(at(index));
        }

        @Override
        public void set(long index, long value) {
            setBits(index, value);
        }
    }

    private static final class OfFloat extends Base implements ArrayEditor.OfFloat {
        OfFloat(Scope scope, long start, long end) {
            super(4, scope, start, end);
        }

        @Override
        public float get(long index) {
            return scope.bytes().getFloat(at(index));
        }

        @Override
        public void set(long index, float value) {
            setBits(index, Float.floatToRawIntBits(value));
        }
    }

    private static final class OfDouble extends Base implements ArrayEditor.OfDouble {
        OfDouble(Scope scope, long start, long end) {
            super(8, scope, start, end);
        }

        @Override
        public double get(long index) {
            return scope.bytes().getDouble(at(index));
        }

        @Override
        public void set(long index, double value) {
            setBits(index, Double.doubleToRawLongBits(value));
        }
    }
}
