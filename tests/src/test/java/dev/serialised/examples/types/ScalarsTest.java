package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.examples.types.Shared.Colour;
import dev.serialised.examples.types.Shared.Point;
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
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Primitives, boxes, enums, strings and value types, from the least value of each to the greatest. */
class ScalarsTest {
    @Serialised(name = "Primitives")
    record Primitives(boolean z, byte b, short s, char c, int i, long j, float f, double d, Colour colour) {}

    @Serialised(name = "Boxes")
    record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long j, Float f, Double d) {}

    @Serialised(name = "Values")
    record Values(
            String text,
            UUID id,
            BigInteger integer,
            BigDecimal decimal,
            Instant instant,
            Duration duration,
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            URI uri) {}

    @Serialised(name = "Floats")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Floats(float f, double d, List<Float> boxed, double[] bulk) {}

    static IntStream ranks() {
        return IntStream.range(0, Ascending.LONGEST);
    }

    @ParameterizedTest
    @MethodSource("ranks")
    void primitives(int rank) {
        Primitives value = new Primitives(
                Ascending.BOOLEANS.at(rank),
                Ascending.BYTES.at(rank),
                Ascending.SHORTS.at(rank),
                Ascending.CHARS.at(rank),
                Ascending.INTS.at(rank),
                Ascending.LONGS.at(rank),
                Ascending.FLOATS.at(rank),
                Ascending.DOUBLES.at(rank),
                Ascending.COLOURS.at(rank));

        PrimitivesPointer p = RoundTrip.check(PrimitivesSerialiser.CODEC, value);
        PrimitivesView v = p.view();

        assertThat(new Primitives(p.z(), p.b(), p.s(), p.c(), p.i(), p.j(), p.f(), p.d(), p.colour()))
                .isEqualTo(value);
        assertThat(new Primitives(v.z(), v.b(), v.s(), v.c(), v.i(), v.j(), v.f(), v.d(), v.colour()))
                .isEqualTo(value);
        assertThat(p.<Primitives>fold(Primitives::new)).isEqualTo(value);
        assertThat(PrimitivesSerialiser.<Primitives>fold(value, Primitives::new))
                .isEqualTo(value);
        assertThat(PrimitivesSerialiser.run(p.fold(PrimitivesSerialiser::primitives)))
                .isEqualTo(p);
        assertThat(p.byteSize()).isEqualTo(31);
    }

    @ParameterizedTest
    @MethodSource("ranks")
    void boxes(int rank) {
        Boxes value = new Boxes(
                Ascending.BOOLEANS.at(rank),
                Ascending.BYTES.at(rank),
                Ascending.SHORTS.at(rank),
                Ascending.CHARS.at(rank),
                Ascending.INTS.at(rank),
                Ascending.LONGS.at(rank),
                Ascending.FLOATS.at(rank),
                Ascending.DOUBLES.at(rank));

        BoxesPointer p = RoundTrip.check(BoxesSerialiser.CODEC, value);
        BoxesView v = p.view();

        assertThat(new Boxes(p.z(), p.b(), p.s(), p.c(), p.i(), p.j(), p.f(), p.d()))
                .isEqualTo(value);
        assertThat(new Boxes(v.z(), v.b(), v.s(), v.c(), v.i(), v.j(), v.f(), v.d()))
                .isEqualTo(value);
        assertThat(p.<Boxes>fold(Boxes::new)).isEqualTo(value);
        assertThat(BoxesSerialiser.run(p.fold(BoxesSerialiser::boxes))).isEqualTo(p);
        assertThat(p).hasToString(value.toString());
    }

    @ParameterizedTest
    @MethodSource("ranks")
    void valueTypes(int rank) {
        Values value = new Values(
                Ascending.STRINGS.at(rank),
                Ascending.UUIDS.at(rank),
                Ascending.BIG_INTEGERS.at(rank),
                Ascending.BIG_DECIMALS.at(rank),
                Ascending.INSTANTS.at(rank),
                Ascending.DURATIONS.at(rank),
                Ascending.DATES.at(rank),
                Ascending.TIMES.at(rank),
                Ascending.LOCAL_DATE_TIMES.at(rank),
                Ascending.OFFSET_DATE_TIMES.at(rank),
                Ascending.ZONED_DATE_TIMES.at(rank),
                Ascending.URIS.at(rank));

        ValuesPointer p = RoundTrip.check(ValuesSerialiser.CODEC, value);
        ValuesView v = p.view();

        assertThat(new Values(
                        p.text(),
                        p.id(),
                        p.integer(),
                        p.decimal(),
                        p.instant(),
                        p.duration(),
                        p.date(),
                        p.time(),
                        p.local(),
                        p.offset(),
                        p.zoned(),
                        p.uri()))
                .isEqualTo(value);
        assertThat(new Values(
                        v.text(),
                        v.id(),
                        v.integer(),
                        v.decimal(),
                        v.instant(),
                        v.duration(),
                        v.date(),
                        v.time(),
                        v.local(),
                        v.offset(),
                        v.zoned(),
                        v.uri()))
                .isEqualTo(value);
        assertThat(p.<Values>fold(Values::new)).isEqualTo(value);
        assertThat(ValuesSerialiser.run(p.fold(ValuesSerialiser::values))).isEqualTo(p);
        assertThat(p).hasToString(value.toString());
    }

    @Test
    void aNanKeepsItsBits() {
        float f = Float.intBitsToFloat(0xffc12345);
        double d = Double.longBitsToDouble(0xfff8000000012345L);

        Floats read = FloatsSerialiser.serialise(new Floats(f, d, List.of(f), new double[] {d}))
                .deserialise();

        assertThat(Float.floatToRawIntBits(read.f())).isEqualTo(0xffc12345);
        assertThat(Float.floatToRawIntBits(read.boxed().get(0))).isEqualTo(0xffc12345);
        assertThat(Double.doubleToRawLongBits(read.d())).isEqualTo(0xfff8000000012345L);
        assertThat(Double.doubleToRawLongBits(read.bulk()[0])).isEqualTo(0xfff8000000012345L);
    }

    @Test
    void anIntegerMayTakeUpTo64KiB() {
        BigInteger least = BigInteger.ONE.shiftLeft(8 * 65_536 - 1).negate();

        assertThat(Codecs.BIG_INTEGER.serialise(least).subtract(least)).isZero();
        assertThatThrownBy(() -> Codecs.BIG_INTEGER.serialise(least.negate()))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("65536");
    }

    @Test
    void aBareHeaderIsRefusedForATypeBeyondThePaper() {
        assertThatThrownBy(() -> PointSerialiser.toBytes(new Point(1, 2), Header.BARE))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("BARE");
    }
}
