package dev.serialised.edit;

import dev.serialised.ArrayEditor;
import dev.serialised.heap.PrimitiveArrays;
import dev.serialised.spi.Scope;
import java.util.Objects;

/** The editors of arrays of primitives. */
public final class ArrayEditors {
    private ArrayEditors() {}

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

    public static final class OfBoolean extends Base implements ArrayEditor.OfBoolean {
        public OfBoolean(Scope scope, long start, long end) {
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

    public static final class OfByte extends Base implements ArrayEditor.OfByte {
        public OfByte(Scope scope, long start, long end) {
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

    public static final class OfShort extends Base implements ArrayEditor.OfShort {
        public OfShort(Scope scope, long start, long end) {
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

    public static final class OfChar extends Base implements ArrayEditor.OfChar {
        public OfChar(Scope scope, long start, long end) {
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

    public static final class OfInt extends Base implements ArrayEditor.OfInt {
        public OfInt(Scope scope, long start, long end) {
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

    public static final class OfLong extends Base implements ArrayEditor.OfLong {
        public OfLong(Scope scope, long start, long end) {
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

    public static final class OfFloat extends Base implements ArrayEditor.OfFloat {
        public OfFloat(Scope scope, long start, long end) {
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

    public static final class OfDouble extends Base implements ArrayEditor.OfDouble {
        public OfDouble(Scope scope, long start, long end) {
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
