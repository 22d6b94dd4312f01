package dev.serialised.heap;

import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Piece;
import dev.serialised.schema.Scalar;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Moves arrays of primitives to and from their bytes. */
public final class PrimitiveArrays {
    /** Up to this many elements, a loop is faster than setting up a {@code ByteBuffer}. */
    private static final int FEW = 32;

    private PrimitiveArrays() {}

    public static int intSize(long size) {
        if (size > Integer.MAX_VALUE) {
            throw tooMany(size);
        }
        return (int) size;
    }

    private static SerialisedException tooMany(long size) {
        return new SerialisedException(
                "The array has " + size + " elements, which is more than an int holds. Use longSize().");
    }

    public static Object read(Scalar scalar, Bytes bytes, long start, int length) {
        if (scalar == Scalar.BYTE) {
            return bytes.toArray(start, start + length);
        }
        Object array = switch (scalar) {
            case BOOLEAN -> new boolean[length];
            case SHORT -> new short[length];
            case CHAR -> new char[length];
            case INT -> new int[length];
            case LONG -> new long[length];
            case FLOAT -> new float[length];
            default -> new double[length];
        };
        if (length > 0) {
            copy(bytes, start, array, 0, length);
        }
        return array;
    }

    /** Fills part of an array from the elements that start at {@code from}. */
    public static void copy(Bytes bytes, long from, Object array, int offset, int count) {
        if (array instanceof byte[] target) {
            bytes.copyTo(from, target, offset, count);
        } else if (array instanceof boolean[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getBoolean(from + i);
            }
        } else if (count > FEW) {
            copyInBulk(bytes, from, array, offset, count);
        } else if (array instanceof int[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getInt(from + (long) i * Integer.BYTES);
            }
        } else if (array instanceof long[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getLong(from + (long) i * Long.BYTES);
            }
        } else if (array instanceof float[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getFloat(from + (long) i * Float.BYTES);
            }
        } else if (array instanceof double[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getDouble(from + (long) i * Double.BYTES);
            }
        } else if (array instanceof short[] target) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getShort(from + (long) i * Short.BYTES);
            }
        } else {
            for (int i = 0; i < count; i++) {
                ((char[]) array)[offset + i] = bytes.getChar(from + (long) i * Character.BYTES);
            }
        }
    }

    private static void copyInBulk(Bytes bytes, long from, Object array, int offset, int count) {
        int width = array instanceof long[] || array instanceof double[]
                ? 8
                : array instanceof int[] || array instanceof float[] ? 4 : 2;
        for (int done = 0; done < count; ) {
            ByteBuffer window = bytes.slice(from + (long) done * width, from + (long) count * width);
            int available = window.remaining() / width;
            if (array instanceof int[] target) {
                window.asIntBuffer().get(target, offset + done, available);
            } else if (array instanceof long[] target) {
                window.asLongBuffer().get(target, offset + done, available);
            } else if (array instanceof float[] target) {
                window.asFloatBuffer().get(target, offset + done, available);
            } else if (array instanceof double[] target) {
                window.asDoubleBuffer().get(target, offset + done, available);
            } else if (array instanceof short[] target) {
                window.asShortBuffer().get(target, offset + done, available);
            } else {
                window.asCharBuffer().get((char[]) array, offset + done, available);
            }
            done += available;
        }
    }

    public static void write(Output out, Object array, int length, int width, boolean mayDefer) {
        if (length > FEW) {
            Piece piece = new Whole(array, width, (long) length * width);
            if (mayDefer) {
                out.putPiece(piece);
            } else {
                out.copyPiece(piece);
            }
            return;
        }
        int index = out.claim(length * width);
        if (array instanceof int[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putInt(index + i * Integer.BYTES, source[i]);
            }
        } else if (array instanceof long[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putLong(index + i * Long.BYTES, source[i]);
            }
        } else if (array instanceof byte[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putByte(index + i, source[i]);
            }
        } else if (array instanceof float[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putFloat(index + i * Float.BYTES, source[i]);
            }
        } else if (array instanceof double[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putDouble(index + i * Double.BYTES, source[i]);
            }
        } else if (array instanceof short[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putShort(index + i * Short.BYTES, source[i]);
            }
        } else if (array instanceof char[] source) {
            for (int i = 0; i < source.length; i++) {
                out.putChar(index + i * Character.BYTES, source[i]);
            }
        } else {
            for (int i = 0; i < length; i++) {
                out.putBoolean(index + i, ((boolean[]) array)[i]);
            }
        }
    }

    private record Whole(Object array, int width, long length) implements Piece {
        @Override
        public void copyTo(long from, byte[] target, int offset, int byteCount) {
            int first = (int) (from / width);
            int count = byteCount / width;
            if (array instanceof byte[] source) {
                System.arraycopy(source, first, target, offset, count);
                return;
            }
            ByteBuffer buffer = ByteBuffer.wrap(target, offset, byteCount).order(ByteOrder.LITTLE_ENDIAN);
            if (array instanceof int[] source) {
                buffer.asIntBuffer().put(source, first, count);
            } else if (array instanceof long[] source) {
                buffer.asLongBuffer().put(source, first, count);
            } else if (array instanceof float[] source) {
                buffer.asFloatBuffer().put(source, first, count);
            } else if (array instanceof double[] source) {
                buffer.asDoubleBuffer().put(source, first, count);
            } else if (array instanceof short[] source) {
                buffer.asShortBuffer().put(source, first, count);
            } else if (array instanceof char[] source) {
                buffer.asCharBuffer().put(source, first, count);
            } else {
                for (int i = 0; i < count; i++) {
                    target[offset + i] = ((boolean[]) array)[first + i] ? (byte) 1 : 0;
                }
            }
        }
    }
}
