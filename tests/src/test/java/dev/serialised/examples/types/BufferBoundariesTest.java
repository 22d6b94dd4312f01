package dev.serialised.examples.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.layouts.PlainOnly;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer changes buffers as a result grows, and reuses them for the next. The bytes must not show it. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
@PlainOnly
class BufferBoundariesTest {
    @Serialised(name = "Parcel")
    record Parcel(byte[] raw, String text, long[] numbers, int seal) {}

    @Serialised(name = "Parcels")
    record Parcels(List<Parcel> parcels) {}

    private static final int KIB = 1024;
    private static final byte[] NOISE = new byte[(16 << 20) + 128 * KIB];

    static {
        new Random(1).nextBytes(NOISE);
    }

    private static Parcel parcel(int raw, int text, int numbers) {
        long[] longs = new long[numbers];
        ByteBuffer.wrap(NOISE).asLongBuffer().get(longs);
        return new Parcel(Arrays.copyOfRange(NOISE, numbers, numbers + raw), "aé€😀".repeat(text), longs, ~raw);
    }

    /** The body of a list of parcels, from the format's rules. */
    private static byte[] expected(List<Parcel> parcels) {
        int length = parcels.stream()
                .mapToInt(each -> 36 + each.raw().length + 2 * each.text().length() + 8 * each.numbers().length)
                .sum();
        ByteBuffer body = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        int table = length - 8 * parcels.size();
        for (Parcel parcel : parcels) {
            byte[] text = parcel.text().getBytes(UTF_8);
            body.putLong(parcel.raw().length).putLong(text.length).putLong(8L * parcel.numbers().length);
            body.put(parcel.raw()).put(text);
            Arrays.stream(parcel.numbers()).forEach(body::putLong);
            body.putInt(parcel.seal()).putLong(table, body.position());
            table += 8;
        }
        return body.array();
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 4 * KIB, 64 * KIB, 128 * KIB, 448 * KIB, 512 * KIB, 896 * KIB})
    void aRecordThatStraddlesABoundary(int boundary) {
        for (int raw = boundary - 130; raw <= boundary + 10; raw += 7) {
            assertWrites(List.of(parcel(raw, 0, 0), parcel(3, 2, 2)), 2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-64 * KIB - 60, -330, -60, 1})
    void aResultAroundTheLargestBufferThatIsKept(int excess) {
        assertWrites(List.of(parcel((16 << 20) + excess, 0, 0), parcel(3, 2, 2)), 3);
    }

    @Test
    void resultsOfChangingSizesWithLongCopiesAmongThem() {
        Random random = new Random(2);
        for (int round = 0; round < 40; round++) {
            List<Parcel> parcels = new ArrayList<>();
            for (int count = random.nextInt(1, 24); count > 0; count--) {
                parcels.add(parcel(size(random, 18), size(random, 13), size(random, 14)));
            }
            byte[] expected = expected(parcels);
            assertWrites(parcels, 1 + round % 3);
            for (int time = 0; time < 2; time++) {
                assertBody(
                        ParcelsSerialiser.run(ParcelsSerialiser.parcels(
                                        Serialising.list(parcels, parcel -> someProcess(parcel, random))))
                                .toBytes(),
                        expected);
            }
        }
    }

    private static int size(Random random, int bits) {
        return random.nextInt(1 << random.nextInt(bits + 1));
    }

    private static Serialising<Parcel> someProcess(Parcel parcel, Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> Serialising.of(parcel);
            case 1 -> Serialising.copy(ParcelSerialiser.serialise(parcel));
            default ->
                ParcelSerialiser.parcel(
                        Serialising.copy(Codecs.BYTE_ARRAY.serialise(parcel.raw())),
                        parcel.text(),
                        Serialising.of(parcel.numbers()),
                        parcel.seal());
        };
    }

    @Test
    void aResultIsNotChangedByLaterWritesEvenFailedOnes() {
        List<Parcel> parcels = List.of(parcel(300 * KIB, 100, 100));
        List<Parcel> failing = List.of(parcel(200 * KIB, 0, 7), new Parcel(new byte[0], "\ud800", new long[0], 0));
        List<ParcelsPointer> results = new ArrayList<>();

        for (int time = 0; time < 3; time++) {
            results.add(ParcelsSerialiser.serialise(new Parcels(parcels)));
            assertThatThrownBy(() -> ParcelsSerialiser.serialise(new Parcels(failing)))
                    .isInstanceOf(SerialisedException.class);
        }

        results.forEach(result -> assertBody(result.toBytes(), expected(parcels)));
    }

    /** The first large result is gathered in chunks, the second gets one buffer, and the third reuses it. */
    private static void assertWrites(List<Parcel> parcels, int times) {
        byte[] expected = expected(parcels);
        for (int time = 0; time < times; time++) {
            assertBody(ParcelsSerialiser.toBytes(new Parcels(parcels)), expected);
        }
        byte[] target = new byte[ParcelsSerialiser.toBytes(new Parcels(List.of())).length + expected.length];
        ParcelsSerialiser.CODEC.writeInto(new Parcels(parcels), Header.NAMED, target, 0);
        assertBody(target, expected);
    }

    private static void assertBody(byte[] message, byte[] expected) {
        assertThat(ParcelsPointer.from(message).byteSize()).isEqualTo(expected.length);
        assertThat(Arrays.mismatch(
                        message, message.length - expected.length, message.length, expected, 0, expected.length))
                .as("the first of %d bytes that differs", expected.length)
                .isEqualTo(-1);
    }
}
