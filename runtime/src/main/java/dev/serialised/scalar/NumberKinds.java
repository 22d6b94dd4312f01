package dev.serialised.scalar;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.UUID;

/** Numbers wider than a primitive. */
final class NumberKinds {
    private NumberKinds() {}

    static final class OfUuid extends ScalarKind<UUID> {
        static final ScalarKind<UUID> KIND = new OfUuid();

        private OfUuid() {
            super(UUID.class);
        }

        @Override
        public UUID read(Bytes bytes, long start, long end) {
            return new UUID(bytes.getLong(start), bytes.getLong(start + Long.BYTES));
        }

        @Override
        public void write(Output out, UUID id) {
            int index = out.claim(2 * Long.BYTES);
            out.putLong(index, id.getMostSignificantBits());
            out.putLong(index + Long.BYTES, id.getLeastSignificantBits());
        }

        @Override
        public int compare(UUID left, UUID right) {
            int order = Long.compareUnsigned(left.getMostSignificantBits(), right.getMostSignificantBits());
            return order != 0
                    ? order
                    : Long.compareUnsigned(left.getLeastSignificantBits(), right.getLeastSignificantBits());
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            int order = Long.compareUnsigned(bytes.getLong(start), other.getLong(otherStart));
            return order != 0
                    ? order
                    : Long.compareUnsigned(bytes.getLong(start + Long.BYTES), other.getLong(otherStart + Long.BYTES));
        }

        /** The JDK also takes short and overlong groups. */
        @Override
        UUID parse(String literal) {
            UUID id = UUID.fromString(literal);
            if (!id.toString().equalsIgnoreCase(literal)) {
                throw new IllegalArgumentException("expected groups of 8, 4, 4, 4 and 12 hexadecimal digits");
            }
            return id;
        }
    }

    static final class OfBigInteger extends ScalarKind<BigInteger> {
        static final ScalarKind<BigInteger> KIND = new OfBigInteger();

        private OfBigInteger() {
            super(BigInteger.class);
        }

        @Override
        public BigInteger read(Bytes bytes, long start, long end) {
            check(bytes, start, end);
            return new BigInteger(reversed(bytes.toArray(start, end)));
        }

        @Override
        public void check(Bytes bytes, long start, long end) {
            long length = end - start;
            if (length < 1 || length > Limits.NUMBER_BYTES) {
                throw bytes.malformed(
                        start, "expected a number of 1 to " + Limits.NUMBER_BYTES + " bytes, found " + length);
            }
            if (length > 1 && bytes.getByte(end - 1) == bytes.getByte(end - 2) >> 7) {
                throw bytes.malformed(end - 1, "expected a number in its fewest bytes, found a spare sign byte");
            }
        }

        @Override
        public void write(Output out, BigInteger number) {
            int length = number.bitLength() / Byte.SIZE + 1;
            if (length > Limits.NUMBER_BYTES) {
                throw new WriteFault("is a number of more bytes than the limit of " + Limits.NUMBER_BYTES
                        + ". Store it as a byte[].");
            } else if (length > Long.BYTES) {
                out.putBytes(reversed(number.toByteArray()));
                return;
            }
            long bits = number.longValue();
            int index = out.claim(length);
            for (int i = 0; i < length; i++) {
                out.putByte(index + i, (byte) (bits >> (Byte.SIZE * i)));
            }
        }

        private static byte[] reversed(byte[] bytes) {
            for (int low = 0, high = bytes.length - 1; low < high; low++, high--) {
                byte swapped = bytes[low];
                bytes[low] = bytes[high];
                bytes[high] = swapped;
            }
            return bytes;
        }

        @Override
        public int compare(BigInteger left, BigInteger right) {
            return left.compareTo(right);
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            check(bytes, start, end);
            check(other, otherStart, otherEnd);
            // In its fewest bytes, a longer number is further from zero.
            long signedLength = bytes.getByte(end - 1) < 0 ? start - end : end - start;
            int order = Long.compare(
                    signedLength, other.getByte(otherEnd - 1) < 0 ? otherStart - otherEnd : otherEnd - otherStart);
            for (long back = 1; order == 0 && back <= end - start; back++) {
                order = Byte.compareUnsigned(bytes.getByte(end - back), other.getByte(otherEnd - back));
            }
            return order;
        }

        @Override
        BigInteger parse(String literal) {
            return new BigInteger(literal);
        }
    }

    static final class OfBigDecimal extends ScalarKind<BigDecimal> {
        static final ScalarKind<BigDecimal> KIND = new OfBigDecimal();

        private OfBigDecimal() {
            super(BigDecimal.class);
        }

        @Override
        public BigDecimal read(Bytes bytes, long start, long end) {
            check(bytes, start, end);
            long digits = start + Integer.BYTES;
            if (end - digits > Long.BYTES) {
                return new BigDecimal(OfBigInteger.KIND.read(bytes, digits, end), bytes.getInt(start));
            }
            long unscaled = bytes.getByte(end - 1);
            for (long at = end - 2; at >= digits; at--) {
                unscaled = (unscaled << Byte.SIZE) | (bytes.getByte(at) & 0xff);
            }
            return BigDecimal.valueOf(unscaled, bytes.getInt(start));
        }

        @Override
        public void check(Bytes bytes, long start, long end) {
            bytes.room(start, end, Integer.BYTES + 1);
            OfBigInteger.KIND.check(bytes, start + Integer.BYTES, end);
        }

        @Override
        public void write(Output out, BigDecimal number) {
            out.putInt(number.scale());
            OfBigInteger.KIND.write(out, number.unscaledValue());
        }

        /** The scale breaks ties, since 1.0 and 1.00 are different keys. */
        @Override
        public int compare(BigDecimal left, BigDecimal right) {
            int order = left.compareTo(right);
            return order != 0 ? order : Integer.compare(left.scale(), right.scale());
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            check(bytes, start, end);
            check(other, otherStart, otherEnd);
            return bytes.getInt(start) == other.getInt(otherStart)
                    ? OfBigInteger.KIND.compare(
                            bytes, start + Integer.BYTES, end, other, otherStart + Integer.BYTES, otherEnd)
                    : compare(read(bytes, start, end), read(other, otherStart, otherEnd));
        }

        @Override
        BigDecimal parse(String literal) {
            return new BigDecimal(literal);
        }
    }
}
