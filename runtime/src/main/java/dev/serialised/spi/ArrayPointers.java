package dev.serialised.spi;

import dev.serialised.ArrayPointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.heap.PrimitiveArrays;
import java.util.Objects;

/** The pointers to arrays of primitives. Java has no way to write the eight as one. */
public final class ArrayPointers {
    private ArrayPointers() {}

    public static ArrayPointer.OfBoolean ofBoolean(Bytes bytes, long start, long end) {
        return new OfBoolean(bytes, start, end);
    }

    public static ArrayPointer.OfByte ofByte(Bytes bytes, long start, long end) {
        return new OfByte(bytes, start, end);
    }

    public static ArrayPointer.OfShort ofShort(Bytes bytes, long start, long end) {
        return new OfShort(bytes, start, end);
    }

    public static ArrayPointer.OfChar ofChar(Bytes bytes, long start, long end) {
        return new OfChar(bytes, start, end);
    }

    public static ArrayPointer.OfInt ofInt(Bytes bytes, long start, long end) {
        return new OfInt(bytes, start, end);
    }

    public static ArrayPointer.OfLong ofLong(Bytes bytes, long start, long end) {
        return new OfLong(bytes, start, end);
    }

    public static ArrayPointer.OfFloat ofFloat(Bytes bytes, long start, long end) {
        return new OfFloat(bytes, start, end);
    }

    public static ArrayPointer.OfDouble ofDouble(Bytes bytes, long start, long end) {
        return new OfDouble(bytes, start, end);
    }

    abstract static class Base<A> extends BasePointer<A> implements ArrayPointer.OfPrimitive<A> {
        private final Form<A, ?> form;
        private final int width;
        private final long size;

        Base(Form<A, ?> form, int width, Bytes bytes, long start, long end) {
            super(bytes, start, end);
            this.form = form;
            this.width = width;
            this.size = Tables.countPrimitives(bytes, start, end, width);
        }

        /** The width comes as a constant, to spare a multiplication. */
        final long at(long index, int elementWidth) {
            // In a loop up to size(), the JIT proves the test on ints. One on longs would stay, and slow the loop.
            int small = (int) index;
            if (small == index && small >= 0 && small < (int) size && end - start <= Integer.MAX_VALUE) {
                int offset = small * elementWidth;
                return start + offset;
            }
            return start + Objects.checkIndex(index, size) * elementWidth;
        }

        @Override
        public final int size() {
            return PrimitiveArrays.intSize(size);
        }

        @Override
        public final long longSize() {
            return size;
        }

        @Override
        public final A toArray() {
            return deserialise();
        }

        @Override
        public final void copyTo(long from, A target, int offset, int count) {
            Objects.checkFromIndexSize(from, count, size);
            Objects.checkFromIndexSize(offset, count, java.lang.reflect.Array.getLength(target));
            PrimitiveArrays.copy(bytes, start + from * width, target, offset, count);
        }

        @Override
        protected final Form<A, ?> serialisedForm() {
            return form;
        }
    }

    static final class OfBoolean extends Base<boolean[]> implements ArrayPointer.OfBoolean {
        OfBoolean(Bytes bytes, long start, long end) {
            super(Forms.BOOLEAN_ARRAY, 1, bytes, start, end);
        }

        @Override
        public boolean get(long index) {
            return bytes.getBoolean(at(index, 1));
        }
    }

    static final class OfByte extends Base<byte[]> implements ArrayPointer.OfByte {
        OfByte(Bytes bytes, long start, long end) {
            super(Forms.BYTE_ARRAY, 1, bytes, start, end);
        }

        @Override
        public byte get(long index) {
            return bytes.getByte(at(index, 1));
        }
    }

    static final class OfShort extends Base<short[]> implements ArrayPointer.OfShort {
        OfShort(Bytes bytes, long start, long end) {
            super(Forms.SHORT_ARRAY, 2, bytes, start, end);
        }

        @Override
        public short get(long index) {
            return bytes.getShort(at(index, 2));
        }
    }

    static final class OfChar extends Base<char[]> implements ArrayPointer.OfChar {
        OfChar(Bytes bytes, long start, long end) {
            super(Forms.CHAR_ARRAY, 2, bytes, start, end);
        }

        @Override
        public char get(long index) {
            return bytes.getChar(at(index, 2));
        }
    }

    static final class OfInt extends Base<int[]> implements ArrayPointer.OfInt {
        OfInt(Bytes bytes, long start, long end) {
            super(Forms.INT_ARRAY, 4, bytes, start, end);
        }

        @Override
        public int get(long index) {
            return bytes.getInt(at(index, 4));
        }
    }

    static final class OfLong extends Base<long[]> implements ArrayPointer.OfLong {
        OfLong(Bytes bytes, long start, long end) {
            super(Forms.LONG_ARRAY, 8, bytes, start, end);
        }

        @Override
        public long get(long index) {
            return bytes.getLong(at(index, 8));
        }
    }

    static final class OfFloat extends Base<float[]> implements ArrayPointer.OfFloat {
        OfFloat(Bytes bytes, long start, long end) {
            super(Forms.FLOAT_ARRAY, 4, bytes, start, end);
        }

        @Override
        public float get(long index) {
            return bytes.getFloat(at(index, 4));
        }
    }

    static final class OfDouble extends Base<double[]> implements ArrayPointer.OfDouble {
        OfDouble(Bytes bytes, long start, long end) {
            super(Forms.DOUBLE_ARRAY, 8, bytes, start, end);
        }

        @Override
        public double get(long index) {
            return bytes.getDouble(at(index, 8));
        }
    }
}
