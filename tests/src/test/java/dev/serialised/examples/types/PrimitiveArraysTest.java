package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.assertSameBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.ArrayPointer;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.layouts.PlainOnly;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitiveArraysTest {
    /** The odd byte leaves every array unaligned. */
    @Serialised(name = "Vectors")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Vectors(byte odd, boolean[] z, byte[] b, short[] s, char[] c, int[] i, long[] j, float[] f, double[] d) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 511, 512, 4097, 70_001})
    void elementsAndBulkCopiesAgree(int length) {
        Vectors v = vectors(length);
        VectorsPointer p = VectorsSerialiser.serialise(v);

        p.validate();
        assertThat(Objects.deepEquals(
                        new Object[] {
                            p.z().toArray(),
                            p.b().toArray(),
                            p.s().toArray(),
                            p.c().toArray(),
                            p.i().toArray(),
                            p.j().toArray(),
                            p.f().toArray(),
                            p.d().toArray()
                        },
                        new Object[] {v.z(), v.b(), v.s(), v.c(), v.i(), v.j(), v.f(), v.d()}))
                .isTrue();
        assertThat(List.of(p.z(), p.b(), p.s(), p.c(), p.i(), p.j(), p.f(), p.d()))
                .allMatch(array -> array.size() == length && array.longSize() == length);
        for (int k = length - 1; k >= 0; k -= 257) {
            assertThat(List.<Object>of(
                            p.z().get(k),
                            p.b().get(k),
                            p.s().get(k),
                            p.c().get(k),
                            p.i().get(k),
                            p.j().get(k),
                            p.f().get(k),
                            p.d().get(k)))
                    .containsExactly(v.z()[k], v.b()[k], v.s()[k], v.c()[k], v.i()[k], v.j()[k], v.f()[k], v.d()[k]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 70_001})
    void everyWayOfWritingGivesTheSameBytes(int length, @TempDir Path directory) throws IOException {
        Vectors v = vectors(length);
        byte[] bytes = VectorsSerialiser.toBytes(v);
        Path file = directory.resolve("vectors");
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length);

        VectorsSerialiser.run(Serialising.of(v), file);
        VectorsSerialiser.CODEC.writeInto(v, Header.NAMED, direct);
        VectorsView view = VectorsPointer.from(direct.flip()).view();

        assertSameBytes(Files.readAllBytes(file), bytes);
        assertSameBytes(VectorsSerialiser.toBytes(VectorsPointer.from(direct).<Vectors>fold(Vectors::new)), bytes);
        assertSameBytes(
                VectorsSerialiser.run(VectorsSerialiser.vectors(
                                view.odd(),
                                Serialising.copy(view.z()),
                                Serialising.copy(view.b()),
                                Serialising.copy(view.s()),
                                Serialising.copy(view.c()),
                                Serialising.copy(view.i()),
                                Serialising.copy(view.j()),
                                Serialising.copy(view.f()),
                                Serialising.copy(view.d())))
                        .toBytes(),
                bytes);
    }

    @Test
    @PlainOnly
    void theyPassThroughHeadersAndTheGenericLayer() {
        assertThat(RoundTrip.check(VectorsSerialiser.CODEC, vectors(5)).byteSize())
                .isEqualTo(7 * 8 + 1 + 5 * 30);
    }

    @Test
    void aRangeIsCopiedIntoPartOfAnArray() {
        ArrayPointer.OfInt ints = Codecs.INT_ARRAY.serialise(new int[] {1, 2, 3, 4});
        int[] target = {9, 9, 9, 9};

        ints.copyTo(1, target, 2, 2);

        assertThat(target).containsExactly(9, 9, 2, 3);
    }

    @Test
    void anIndexOutsideTheArrayIsRefused() {
        ArrayPointer.OfInt ints = VectorsSerialiser.serialise(vectors(4)).i();

        for (long index : new long[] {-1, 4, 1L << 32, 1L << 62, Long.MIN_VALUE}) {
            assertThatThrownBy(() -> ints.get(index)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> ints.copyTo(index, new int[1], 0, 1))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThatThrownBy(() -> ints.copyTo(0, new int[1], 0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void changingAnArrayLaterLeavesThePointerAlone() {
        byte[] source = new byte[100_000];
        ArrayPointer.OfByte bytes = Codecs.BYTE_ARRAY.serialise(source);

        source[0] = 1;
        bytes.toArray()[1] = 1;

        assertSameBytes(bytes.toArray(), new byte[100_000]);
    }

    private static Vectors vectors(int n) {
        Vectors v = new Vectors(
                (byte) 1,
                new boolean[n],
                new byte[n],
                new short[n],
                new char[n],
                new int[n],
                new long[n],
                new float[n],
                new double[n]);
        Random random = new Random(n);
        for (int k = 0; k < n; k++) {
            v.z()[k] = random.nextBoolean();
            v.b()[k] = (byte) random.nextInt();
            v.s()[k] = (short) random.nextInt();
            v.c()[k] = (char) random.nextInt();
            v.i()[k] = random.nextInt();
            v.j()[k] = random.nextLong();
            v.f()[k] = random.nextFloat();
            v.d()[k] = random.nextGaussian();
        }
        return v;
    }
}
